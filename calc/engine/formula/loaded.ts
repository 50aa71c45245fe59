import { amended, type Quantity } from './quantity';
import { evaluate } from './term';

/** Returns a function that puts one row's forces into quantities, keeping shared steps shared. */
export function underForces(forces: readonly number[]): (quantity: Quantity) => Quantity {
  const known = new Map<Quantity, Quantity>();
  const putIn = (quantity: Quantity): Quantity => {
    if (!quantity.dependsOnLoad) return quantity;
    let loaded = known.get(quantity);
    if (!loaded) {
      const formula = quantity.formula && {
        term: quantity.formula.term,
        inputs: quantity.formula.inputs.map(putIn),
        assumptions: undefined,
        measures: undefined,
      };
      const value = formula
        ? evaluate(formula.term, formula.inputs)
        : (forces[quantity.figure ?? quantity.force ?? -1] ?? NaN);
      loaded = amended(quantity, { formula, value, dependsOnLoad: false });
      known.set(quantity, loaded);
    }
    return loaded;
  };
  return putIn;
}
