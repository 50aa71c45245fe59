import type { Measure } from '@/geometry/assembly';
import { cleaned } from '@/geometry/measure';
import type { ChoiceField, Field, NumberField } from '@/model/fields';
import { message } from '@/model/message';
import { valueAt, withValueAt } from '@/model/path';
import { refused, type Parsed } from '@/model/problems';
import { assemble } from '@/project/assemble';
import { withChoice } from '@/project/form';
import type { Joint } from '@/project/joint';
import { onStep } from './survey';
import { parseEditedJoint } from './trials';

/** A measure of a joint, and the field that sets it. */
export interface Driver {
  joint: Joint;
  measure: Measure;
  field: NumberField | ChoiceField;
  /** The field's value, which need not be the measure's. */
  value: number;
}

const listedValues = ({ options }: ChoiceField): number[] =>
  options
    .map(({ value }) => value)
    .filter((value) => typeof value === 'number')
    .sort((a, b) => a - b);

/** Undefined where none of the fields sets the measure. */
export function driverOf(joint: Joint, fields: Field[], measure: Measure): Driver | undefined {
  const field = fields.find(({ path }) => path === measure.drivenBy);
  if (field?.kind !== 'number' && field?.kind !== 'choice') return undefined;
  const held = valueAt(joint, field.path) ?? (field.kind === 'number' && field.whenEmpty);
  return { joint, measure, field, value: typeof held === 'number' ? held : measure.value };
}

/** The nearest value on the field's steps, or in its list. */
export const snapped = ({ field }: Driver, value: number): number =>
  field.kind === 'number'
    ? onStep(value, field.step)
    : listedValues(field).reduce((best, next) =>
        Math.abs(next - value) < Math.abs(best - value) ? next : best,
      );

/** The value that lies some steps, or some places in the list, from another. */
export function steppedFrom({ field }: Driver, from: number, steps: number): number {
  if (field.kind === 'number') return cleaned(from + steps * field.step);
  const values = listedValues(field);
  const next = steps > 0 ? values.find((v) => v > from) : values.findLast((v) => v < from);
  return next ?? from;
}

/** The joint with a value in the field, or why that cannot be built. */
export function withDriven({ joint, field }: Driver, value: number): Parsed<Joint> {
  if (field.kind === 'choice' && !listedValues(field).includes(value)) {
    return refused(message('editing.notListed', { values: listedValues(field).join(', ') }));
  }
  return parseEditedJoint(
    field.kind === 'choice'
      ? withChoice(joint, field, { value })
      : withValueAt(joint, field.path, value),
  );
}

const measureOn = (joint: Joint, { id }: Measure): Measure | undefined =>
  assemble(joint).measures.find((measure) => measure.id === id);

export interface Nudge {
  /** What was added to the field. */
  by: number;
  measure: Measure;
}

/** The measure after a step of its field: up, or down where up changes nothing. */
export function nudged(driver: Driver): Nudge | undefined {
  for (const steps of [1, -1]) {
    const value = steppedFrom(driver, driver.value, steps);
    const parsed = withDriven(driver, value);
    const measure = parsed.ok && measureOn(parsed.value, driver.measure);
    if (measure && measure.value !== driver.measure.value) {
      return { by: value - driver.value, measure };
    }
  }
  return undefined;
}

const TOLERANCE = 1e-6;

/** The joint on which the measure itself has a value, or why there is none. */
export function withMeasured(driver: Driver, wanted: number): Parsed<Joint> {
  const { measure, value } = driver;
  const nudge = nudged(driver);
  const rate = nudge && cleaned((nudge.measure.value - measure.value) / nudge.by);
  // A measure follows its field in a straight line, or else has been capped or folded by the model.
  const estimate = rate ? [Number((value + (wanted - measure.value) / rate).toFixed(6))] : [];
  const tried = [...estimate, wanted].map((guess) => withDriven(driver, guess));
  const meets = (parsed: Parsed<Joint>): boolean =>
    parsed.ok && Math.abs((measureOn(parsed.value, measure)?.value ?? 0) - wanted) < TOLERANCE;
  const refusal = tried.at(-1);
  return (
    tried.find(meets) ??
    (refusal?.ok === false
      ? refusal
      : refused(message('editing.outOfReach', { symbol: measure.symbol, value: wanted })))
  );
}

/** The value nearest to `wanted` that can be built, on the way there from one that can. */
export function furthestBuilt(driver: Driver, built: number, wanted: number): number {
  if (withDriven(driver, wanted).ok) return wanted;
  const middle = snapped(driver, (built + wanted) / 2);
  if ((middle - built) * (wanted - middle) <= 0) return built;
  return withDriven(driver, middle).ok
    ? furthestBuilt(driver, middle, wanted)
    : furthestBuilt(driver, built, middle);
}
