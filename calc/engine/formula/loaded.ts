import { copyOf, type Quantity } from './quantity';
import { evaluate } from './term';
import { KMOD } from './follows';

export type PutIn = (quantity: Quantity) => Quantity;

/**
 * Returns a function that puts the numbers of one row into quantities, keeping shared steps shared.
 * What follows k_mod alone may be left to that of an earlier row with the same k_mod.
 */
export function underRow(numberAt: (place: number) => number, alike?: PutIn): PutIn {
  const known = new Map<Quantity, Quantity>();
  const putIn = (quantity: Quantity): Quantity => {
    const { follows, formula, column = -1 } = quantity;
    if (!follows) return quantity;
    if (alike && follows === KMOD) return alike(quantity);
    let loaded = known.get(quantity);
    if (loaded) return loaded;
    known.set(quantity, (loaded = copyOf(quantity)));
    loaded.follows = 0;
    if (formula) {
      const { term, assumptions, measures } = formula;
      loaded.formula = { term, inputs: formula.inputs.map(putIn), assumptions, measures };
      loaded.value = evaluate(term, loaded.formula.inputs);
    } else {
      loaded.value = numberAt(column);
    }
    return loaded;
  };
  return putIn;
}
