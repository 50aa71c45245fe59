import type { AxialAndLateral } from '@/calc/codes/ec5/interaction';
import type { Findings } from '@/calc/engine/findings';
import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Resistance } from '@/calc/engine/level';
import type { Source } from '@/catalog/source';

/** The connector in the end of the column: an IdeFix IF or a ZaFix. */
export interface Head {
  clauses: Record<'tension' | 'shear' | 'combined', Source>;
  tension: Resistance;
  /** Its embedment; splitting of the column is the same for both. */
  shear: Resistance;
  /** Of the uplift and the horizontal force, each with its design resistance. */
  combined: (forces: AxialAndLateral) => Quantity;
  /** The diameter that mode d takes out of the area under the column. */
  hole?: Quantity;
  /** The area that it takes out of the column's section. */
  bore: Quantity;
  leastEdge: Quantity;
  /** Its own values, rules and assumptions. */
  always: Findings;
}
