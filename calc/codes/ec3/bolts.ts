import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import {
  BOLT_STEEL,
  METRIC_SIZES,
  type BoltClass,
  type BoltDiameter,
  type MetricDiameter,
} from '@/catalog/bolts';
import { citing, ec3Joints } from '@/catalog/source';
import type { AxialAndLateral } from '../ec5/interaction';

export interface Bolt {
  d: MetricDiameter;
  boltClass: BoltClass;
}

export const BOLT_RESISTANCES = ec3Joints('Tab. 3.4');

export const stressArea = (d: BoltDiameter): Quantity =>
  given('A_s', METRIC_SIZES[d].stressArea, 'mm²', citing('ISO 898-1')());

export const boltFigures = ({ d, boltClass }: Bolt): Record<'As' | 'fub' | 'fyb', Quantity> => ({
  As: stressArea(d),
  fub: given('f_ub', BOLT_STEEL[boltClass].fub, 'N/mm²', ec3Joints('Tab. 3.1')),
  fyb: given('f_yb', BOLT_STEEL[boltClass].fyb, 'N/mm²', ec3Joints('Tab. 3.1')),
});

export function boltTension(bolt: Bolt, gammaM2: Quantity): Quantity {
  const { As, fub } = boltFigures(bolt);
  return derive('F_t,Rd', 'kN', BOLT_RESISTANCES)`0.9 * ${fub} * ${As} / ${gammaM2} / 1000`;
}

/** One shear plane, through the thread. */
export function boltShear(bolt: Bolt, gammaM2: Quantity): Quantity {
  const { As, fub } = boltFigures(bolt);
  const alphaV = given('α_v', BOLT_STEEL[bolt.boltClass].alphaV, '', BOLT_RESISTANCES);
  return derive('F_v,Rd', 'kN', BOLT_RESISTANCES)`${alphaV} * ${fub} * ${As} / ${gammaM2} / 1000`;
}

export const boltInteraction = ({ Ft, FtRd, Fv, FvRd }: AxialAndLateral): Quantity =>
  derive('η', '', BOLT_RESISTANCES)`${Fv} / ${FvRd} + ${Ft} / (1.4 * ${FtRd})`;

/** Of S235. It is below f_ub of every bolt class, so f_ub / f_u never limits a plate's bearing. */
export const WEAKEST_PLATE = given('f_u', 360, 'N/mm²', citing('EN 1993-1-1')('Tab. 3.1'));

/** The head or nut of a bolt punching through a plate of thickness `t`. */
export function platePunching({ d }: Pick<Bolt, 'd'>, t: Quantity, gammaM2: Quantity): Quantity {
  const head = given('d_m', METRIC_SIZES[d].acrossFlats, 'mm');
  return derive('B_p,Rd', 'kN', BOLT_RESISTANCES)`0.6 * pi * ${head} * ${t} * ${WEAKEST_PLATE}
    / ${gammaM2} / 1000`;
}
