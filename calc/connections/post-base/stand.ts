import { boltFigures } from '@/calc/codes/ec3/bolts';
import { roundBarBuckling, STOCKY, type Buckling } from '@/calc/codes/ec3/buckling';
import { values, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured, unlessEntered } from '@/calc/engine/inputs';
import { steelDesignValue } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import {
  ASSUMED_ROD_CLASS,
  POST_BASES,
  TUBE_YIELD,
} from '@/catalog/connections/post-base/products';
import { nutHeight } from '@/geometry/hardware';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';

export const BENDING_CLAUSE = idefixEta('D.1.2');
export const COMPRESSION_CLAUSE = idefixEta('D.1.3');
const PARTS_CLAUSE = idefixEta('D.2');

/** The design resistances of the steel, which depend on no load row. */
export interface Stand {
  height: Quantity;
  /** In compression and in tension. */
  rod: Quantity;
  tube: Quantity;
  /** Absent where the rod is too stocky to buckle. */
  buckling?: Quantity;
  bending: Quantity;
  figures: Findings;
}

function rodFigures({ model, maker }: PostBase): Record<'As' | 'fub' | 'fyb', Quantity> {
  const figures = boltFigures({ d: POST_BASES[model].series.rod, boltClass: ASSUMED_ROD_CLASS });
  const strength = (name: 'fub' | 'fyb'): Quantity =>
    unlessEntered(
      { ...figures[name], source: idefixEta('D.1.3', 'assumed') },
      { field: `maker.${name}`, value: maker[name] },
    );
  return { As: figures.As, fub: strength('fub'), fyb: strength('fyb') };
}

function tubeResistance({ model }: PostBase): Quantity {
  const { diameter, wall } = POST_BASES[model].series.tube;
  const d = given('d_tube', diameter, 'mm', PARTS_CLAUSE);
  const t = given('t_tube', wall, 'mm', PARTS_CLAUSE);
  const area = derive('A_tube', 'mm²')`pi * (${d} - ${t}) * ${t}`;
  const fy = given('f_y', TUBE_YIELD, 'N/mm²', idefixEta('1', 'derived'));
  return derive('F_c,Rk,tube', 'kN', COMPRESSION_CLAUSE)`${fy} * ${area} / 1000`;
}

/** The rod is taken over the whole height, as D.1.3 allows; the tube is stiffer. */
function rodBuckling(held: boolean, height: Quantity, As: Quantity, fy: Quantity): Buckling {
  const text = message(held ? 'postBase.assumption.held' : 'postBase.assumption.free');
  const beta = assuming(given('β', held ? 1 : 2, ''), text, 'held');
  const Lcr = derive('L_cr', 'mm', idefixEta('Fig. 23', 'assumed'))`${beta} * ${height}`;
  return roundBarBuckling({ A: As, fy, Lcr });
}

/** The range of adjustment is not at hand, but no stand is lower than its head plate and its nuts. */
export function leastHeight({ model }: PostBase): Quantity {
  const { series, pretensionNut } = POST_BASES[model];
  const plate = given('t_plate', series.plate.thickness, 'mm', PARTS_CLAUSE);
  const nut = given('m_nut', nutHeight(series.rod), 'mm');
  const counterNut = given('m_counter', series.rod / 2, 'mm');
  return derive('h_base,min', 'mm')`${plate} + ${pretensionNut ? 2 : 1} * ${nut} + ${counterNut}`;
}

export function standOf({ joint, assembly, factors }: Situation<PostBase>): Stand {
  const height = measured(assembly, 'height');
  const { As, fub, fyb } = rodFigures(joint);
  const rod = derive('F_Rk,rod', 'kN', COMPRESSION_CLAUSE)`0.9 * ${fub} * ${As} / 1000`;
  const tube = tubeResistance(joint);
  const { slenderness, chi } = rodBuckling(joint.held, height, As, fyb);
  const buckling = derive('F_b,Rk', 'kN', COMPRESSION_CLAUSE)`${chi} * ${As} * ${fyb} / 1000`;
  const { rodMoment } = POST_BASES[joint.model].series;
  const Mk = given('M_k,rod', rodMoment, 'kNmm', idefixEta('Tab. 8'));
  const buckles = slenderness.value > STOCKY;
  return {
    height,
    rod: steelDesignValue(rod, factors.gammaM2),
    tube: steelDesignValue(tube, factors.gammaM0),
    buckling: buckles ? steelDesignValue(buckling, factors.gammaM1) : undefined,
    bending: steelDesignValue(Mk, factors.gammaM2, 'M_c,Rd'),
    figures: values({
      Fc_rod: rod,
      Fc_tube: tube,
      Fc_buckling: buckling,
      lambda: slenderness,
      chi,
      Mk_rod: Mk,
    }),
  };
}
