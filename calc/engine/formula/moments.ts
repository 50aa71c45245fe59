import type { Quantity } from './quantity';
import type { Term } from './term';

/* The engine and the JSON keep a moment in kNmm, and a person reads it in kNm. */

const THOUSAND = 1000;

/** A term whose moments are in kNm. Times 1000 ^ `thousands`, it gives what it gave before. */
interface Scaled {
  term: Term;
  thousands: number;
}

const number = (value: number): Term => ({ kind: 'number', value });

const powerOfThousand = (power: number): Term =>
  power === 1
    ? number(THOUSAND)
    : { kind: 'operation', operator: '^', left: number(10), right: number(3 * power) };

/** Writes 10^6 for a factor 1000 that is there already, rather than 1000 · 1000. */
function withFactorRaised(term: Term, thousands: number): Term | undefined {
  if (term.kind === 'number' && term.value === THOUSAND) return powerOfThousand(thousands + 1);
  if (term.kind !== 'operation' || !['*', '/'].includes(term.operator)) return undefined;
  const left = withFactorRaised(term.left, thousands);
  if (left) return { ...term, left };
  const right = term.operator === '*' ? withFactorRaised(term.right, thousands) : undefined;
  return right && { ...term, right };
}

function writtenOut({ term, thousands }: Scaled): Term {
  if (thousands === 0) return term;
  const factor = powerOfThousand(Math.abs(thousands));
  if (thousands < 0) return { kind: 'operation', operator: '/', left: term, right: factor };
  return (
    withFactorRaised(term, thousands) ?? {
      kind: 'operation',
      operator: '*',
      left: factor,
      right: term,
    }
  );
}

/** Terms that are added or compared need one scale. */
function alike(parts: Scaled[], join: (terms: Term[]) => Term): Scaled {
  const thousands = Math.min(...parts.map((part) => part.thousands));
  const terms = parts.map((part) => writtenOut({ ...part, thousands: part.thousands - thousands }));
  return { term: join(terms), thousands };
}

function scaled(term: Term, inputs: Quantity[]): Scaled {
  if (term.kind === 'input') {
    return { term, thousands: inputs[term.index]?.unit === 'kNmm' ? 1 : 0 };
  }
  if (term.kind === 'call') {
    const args = term.args.map((arg) => scaled(arg, inputs));
    return ['min', 'max', 'abs'].includes(term.name)
      ? alike(args, (terms) => ({ ...term, args: terms }))
      : { term: { ...term, args: args.map(writtenOut) }, thousands: 0 };
  }
  if (term.kind !== 'operation') return { term, thousands: 0 };

  const [a, b] = [scaled(term.left, inputs), scaled(term.right, inputs)];
  const joined = ([left = a.term, right = b.term]: Term[]): Term => ({ ...term, left, right });
  switch (term.operator) {
    case '*':
      return { term: joined([a.term, b.term]), thousands: a.thousands + b.thousands };
    case '/':
      return { term: joined([a.term, b.term]), thousands: a.thousands - b.thousands };
    case '^':
      return { term: joined([a, b].map(writtenOut)), thousands: 0 };
    default:
      return alike([a, b], joined);
  }
}

/** For a figure that is printed without its formula. */
export const inReadingUnit = (quantity: Quantity): Quantity =>
  quantity.unit === 'kNmm'
    ? { ...quantity, unit: 'kNm', value: quantity.value / THOUSAND }
    : quantity;

/**
 * A quantity as a person reads it. Where it is a moment or comes from one, its formula gains the
 * 1000 with which it still comes out.
 */
export function asRead(quantity: Quantity): Quantity {
  const { formula, unit } = quantity;
  if (!formula) return inReadingUnit(quantity);
  const { term, thousands } = scaled(formula.term, formula.inputs);
  return {
    ...inReadingUnit(quantity),
    formula: {
      term: writtenOut({ term, thousands: unit === 'kNmm' ? thousands - 1 : thousands }),
      inputs: formula.inputs.map(inReadingUnit),
    },
  };
}
