import type { Datum, Source } from '@/catalog/source';
import { measureNamed, type Assembly } from '@/geometry/assembly';
import { message, type Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { Unit } from '@/model/units';
import { assuming, given, type Quantity } from './formula/quantity';

/* The ways in which a figure enters a calculation: from the model, a document or the user. */

export function measured(assembly: Assembly, id: string): Quantity {
  const { kind, symbol, value } = measureNamed(assembly, id);
  return Object.assign(given(symbol, value, kind === 'angle' ? '°' : 'mm'), { measure: id });
}

/** A limit that has no name of its own. */
export const limit = (value: number, unit: Unit = 'mm'): Quantity => given('', value, unit);

const figureOf = ({ value, unit }: Quantity): Message | number =>
  unit ? message('figure', { value, unit }) : value;

function caveat(quantity: Quantity, { standing, document }: Source): Message | undefined {
  const stated = { symbol: quantity.symbol, figure: figureOf(quantity) };
  if (standing === 'assumed') return message('assumption.assumed', stated);
  if (standing === 'second-hand') return message('assumption.secondHand', { ...stated, document });
  return undefined;
}

/** A figure that is listed with every result that rests on it, unless a document confirms it. */
export function withStanding(ours: Quantity, field?: Path): Quantity {
  const text = ours.assumption?.text ?? (ours.source && caveat(ours, ours.source));
  return text ? assuming(ours, text, field) : ours;
}

export interface Entry {
  field: Path;
  value: number | undefined;
}

/**
 * The figure that the user entered, if any, else ours. Either is listed with every result that
 * rests on it, unless it is ours and a document at hand confirms it.
 */
export function unlessEntered(ours: Quantity, { field, value }: Entry): Quantity {
  if (value !== undefined) {
    const entered = given(ours.symbol, value, ours.unit);
    const text = message('assumption.entered', { symbol: ours.symbol, figure: figureOf(entered) });
    return assuming(entered, text, field);
  }
  return withStanding(ours, field);
}

export const fromDatum = (symbol: string, { value, source }: Datum, unit: Unit): Quantity =>
  given(symbol, value, unit, source);
