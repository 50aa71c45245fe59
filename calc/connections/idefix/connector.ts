import { thickPlateShear } from '@/calc/codes/ec5/dowels';
import { NET_SECTION, THICKEST_WITHOUT_HOLE } from '@/calc/codes/ec5/net-section';
import { screwData, screwEmbedment } from '@/calc/codes/ec5/screws';
import { densityOf, meanDensityOf } from '@/calc/codes/ec5/timber';
import { derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import type { Resistance } from '@/calc/engine/level';
import { goFix, idefixEta } from '@/catalog/connections/gofix/screws';
import {
  IDEFIX_SCREW_ANGLE,
  IDEFIX_SIZES,
  SCREWS_IN_A_RING,
  type IdefixModel,
} from '@/catalog/connections/idefix/connectors';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { ScrewFigures } from '@/model/screws';
import { axialCapacity } from '../gofix/screws';

/* One IdeFix IF, IFK or IFD in the timber that holds its screws. */

export const TENSION_CLAUSE = idefixEta('A.1.1');
export const SHEAR_CLAUSE = idefixEta('A.1.2');

const SHEARED_IN_A_RING = 5;
const END_GRAIN_FACTOR = 0.65;

export interface ConnectorInput {
  model: IdefixModel;
  stainless: boolean;
  timber: Timber;
  /** The measures `lef` and `screw-angle`. */
  lef: Quantity;
  angle: Quantity;
  /** The screw's figures that the user entered under `maker`. */
  maker: ScrewFigures;
  /** What the bolt's washer bears on timber. It limits the rope effect. */
  washer?: Quantity;
  /** Given in side grain only, where k_h falls away. */
  k1?: Quantity;
}

export interface ConnectorResistances {
  tension: Resistance;
  /** F_ax, of which a quarter is the rope effect. */
  anchorage: Resistance;
  /** The body's share of mode a. */
  embedment: Quantity;
  /** Mode a. */
  shear: Resistance;
  tensionStiffness: Quantity;
  shearStiffness: Quantity;
}

interface Ring {
  rhok: Quantity;
  dc: Quantity;
  depth: Quantity;
  /** k_h in end grain, k_1 in side grain. */
  factor: Quantity;
  k3Symbol?: string;
}

/** The body as a ring connector that is loaded across the grain, with k_2 = k_4 = 1. */
export function bodyEmbedment(symbol: string, ring: Ring): Quantity {
  const { rhok, dc, depth, factor, k3Symbol = 'k_3' } = ring;
  const k3 = derive(k3Symbol, '', ec5('8.9 (8.65)'))`min(1.75, ${rhok} / 350)`;
  const k90 = derive('k_90,c', '', ec5('8.9 (8.68)'))`1.3 + 0.001 * ${dc}`;
  return derive(symbol, 'kN', SHEAR_CLAUSE)`${factor} / ${k90}
    * min(${k3} * 35 * ${dc} ^ 1.5, ${k3} * ${depth} * 31.5 * ${dc}) / 1000`;
}

function tensionStiffness(n: Quantity, d: Quantity, { timber, lef }: ConnectorInput): Quantity {
  // Table 1 comes out with ρ_k, not with the mean density.
  const Kla = derive(
    'K_la',
    'kN/mm',
    TENSION_CLAUSE,
  )`${densityOf(timber)} ^ 1.5 * ${d} / 23 / 1000`;
  const Kax = derive('K_ax', 'kN/mm', TENSION_CLAUSE)`780 * ${d} ^ 0.2 * ${lef} ^ 0.4 / 1000`;
  return derive('K_t,ser,1', 'kN/mm', TENSION_CLAUSE)`${n} * ${Kax} * ${Kla}
    * sqrt(8 / (${Kax} ^ 2 + ${Kla} ^ 2))`;
}

export function connectorResistances(input: ConnectorInput): ConnectorResistances {
  const { model, stainless, timber, lef, angle, maker, washer, k1 } = input;
  const size = IDEFIX_SIZES[model];
  const screw = screwData(goFix(size.screwDiameter, stainless), maker, 'maker');
  const n = given('n', SCREWS_IN_A_RING * size.screwRings, '', idefixEta('Tab. 1', 'derived'));
  const nv = given('n_v', SHEARED_IN_A_RING * size.screwRings, '', SHEAR_CLAUSE);
  const dc = given('d_c', size.diameter, 'mm');

  const axial = axialCapacity({ screw, timber, lef, angle }, stainless);
  // A screw that is steeper to the grain than those of table 1 gains nothing.
  const counted = derive('α_ef', '°')`min(${angle}, ${IDEFIX_SCREW_ANGLE})`;
  const fhk = screwEmbedment(timber, screw.d, counted);
  const lateral = thickPlateShear({ fhk, t: lef, d: screw.d, Myk: screw.figure('Myk') }, 'F_la,Rk');
  const embedment = bodyEmbedment(k1 ? 'F_Rk,sidegrain' : 'F_Rk,endgrain', {
    rhok: densityOf(timber),
    dc,
    depth: given('l_e', size.embedment, 'mm', idefixEta('Tab. 2')),
    factor: k1 ?? given('k_h', END_GRAIN_FACTOR, '', SHEAR_CLAUSE),
  });

  const tension: Resistance = (level) =>
    derive(`F_t,R${level.suffix},1`, 'kN', TENSION_CLAUSE)`${n}
      * (${axial(level)} + ${level.timber(lateral)}) * cos(45)`;
  const anchorage: Resistance = (level) => {
    const { suffix } = level;
    const pullOut = derive(`F_ax,screws,R${suffix}`, 'kN', SHEAR_CLAUSE)`${n}
      * ${axial(level)} * cos(45)`;
    if (!washer) return pullOut;
    return least(`F_ax,rope,R${suffix}`, 'kN', [pullOut, level.timber(washer)], SHEAR_CLAUSE);
  };
  const bearing = derive('F_a,Rk', 'kN', SHEAR_CLAUSE)`${embedment} + ${nv} * ${lateral}`;

  return {
    tension,
    anchorage,
    embedment,
    shear: withRopeEffect('a', bearing, anchorage),
    tensionStiffness: tensionStiffness(n, screw.d, input),
    shearStiffness: derive('K_v,ser,1', 'kN/mm', SHEAR_CLAUSE)`1.2 * ${meanDensityOf(timber)}
      * ${dc} / 2 / 1000`,
  };
}

/** A shear mode: what the timber bears, and the rope effect once for the connector. */
export const withRopeEffect =
  (mode: 'a' | 'b', bearing: Quantity, anchorage: Resistance): Resistance =>
  (level) =>
    derive(`F_v,R${level.suffix},${mode}`, 'kN', SHEAR_CLAUSE)`${level.timber(bearing)}
      + ${anchorage(level)} / 4`;

/** What one connector takes out of a section across its axis: its bore, and the holes of thick screws. */
export function areaTakenBy(model: IdefixModel): Quantity {
  const { diameter, screwDiameter, screwRings } = IDEFIX_SIZES[model];
  const dc = given('d_c', diameter, 'mm');
  const taken = derive('A_bore', 'mm²', NET_SECTION);
  if (screwDiameter <= THICKEST_WITHOUT_HOLE) return taken`pi / 4 * ${dc} ^ 2`;
  return taken`pi / 4 * (${dc} ^ 2 + ${SCREWS_IN_A_RING * screwRings}
    * ${given('d', screwDiameter, 'mm')} ^ 2 / cos(${IDEFIX_SCREW_ANGLE}))`;
}
