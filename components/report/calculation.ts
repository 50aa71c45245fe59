import type { Quantity } from '@/calc/engine/formula/quantity';
import { quantitiesOf, type Check, type JointResult } from '@/calc/engine/result';
import { isCapacity } from '@/components/results/cause';

export interface NumberedCheck {
  /** Such as 2.3: the third check of the second joint. */
  number: string;
  check: Check;
}

/** A check as it is worked out on paper. */
export interface Working extends NumberedCheck {
  given: Quantity[];
  /** The results that it takes over, under the number of the check that has printed them. */
  earlier: Map<string, Quantity[]>;
  steps: Quantity[];
}

const rankOf = (check: Check): number =>
  check.comparison.kind === 'scope' ? 0 : isCapacity(check) ? 1 : 2;

/** What is not covered, then the capacities, then the rules. */
export const numberedChecks = ({ checks }: JointResult, joint: number): NumberedCheck[] =>
  checks
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((check, index) => ({ number: `${joint}.${index + 1}`, check }));

/** Equal for two steps only if all that lies behind them is equal too. */
function identifier(): (quantity: Quantity) => number {
  const known = new Map<Quantity, number>();
  const ids = new Map<string, number>();
  return function idOf(quantity: Quantity): number {
    const { symbol, value, source, property, formula } = quantity;
    const found = known.get(quantity);
    if (found !== undefined) return found;
    const key = JSON.stringify([
      symbol,
      value,
      source,
      property,
      formula?.term,
      formula?.inputs.map(idOf),
    ]);
    const id = ids.get(key) ?? ids.size;
    ids.set(key, id);
    known.set(quantity, id);
    return id;
  };
}

/** No step is printed twice. A check that compares given figures alone needs no working. */
export function workingsOf(checks: NumberedCheck[]): Working[] {
  const idOf = identifier();
  const printedIn = new Map<number, string>();

  function workOut({ number, check }: NumberedCheck): Working {
    const working: Working = { number, check, given: [], earlier: new Map(), steps: [] };
    const seen = new Set<number>();
    function visit(quantity: Quantity): void {
      const id = idOf(quantity);
      if (seen.has(id)) return;
      seen.add(id);
      const place = printedIn.get(id);
      if (place) {
        working.earlier.set(place, [...(working.earlier.get(place) ?? []), quantity]);
        return;
      }
      quantity.formula?.inputs.forEach(visit);
      if (!quantity.symbol) return;
      (quantity.formula ? working.steps : working.given).push(quantity);
      if (quantity.formula) printedIn.set(id, number);
    }
    quantitiesOf(check.comparison).forEach(visit);
    return working;
  }

  return checks
    .map(workOut)
    .filter(({ check, steps, earlier }) => isCapacity(check) || steps.length + earlier.size > 0);
}
