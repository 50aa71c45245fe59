import type { AxialAndLateral } from '@/calc/codes/ec5/interaction';
import { capacity, interaction, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { steelDesignValue } from '@/calc/engine/level';
import type { Link, LoadPath } from '@/calc/engine/load-path';
import type { Forces, LoadCase, Situation } from '@/calc/engine/verifier';
import { WKR_BOLT_HEAD, wkrSheet } from '@/catalog/connections/wkr/brackets';
import type { Source } from '@/catalog/source';
import { patternOf } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import type { Message } from '@/model/message';
import type { Ground } from '../bracket/contact';

export type Load = LoadCase<'F1' | 'F45'>;

export const isSheared = (load: Forces<'F1' | 'F45'>): boolean => load.acts('F45');

/** F_5 pries the foot up. */
export const isPulled = (load: Forces<'F1' | 'F45'>): boolean =>
  load.sign('F1') > 0 || load.sign('F45') < 0;

/** The forces on the anchor, screw, rod or bolt. */
export interface BaseForces {
  tension: Quantity;
  shear: Quantity;
}

/** What one kind of base adds to the verification of the bracket. */
export interface Base {
  always: Findings;
  /** Why the sheet has no uplift resistance for it. */
  uncovered?: Message;
  /** The design resistances that limit F_1, each already divided by k_t where that applies. */
  upliftLimits: (load: Load) => Quantity[];
  /** The checks that the uplift limits do not hold, such as those under F_4 or F_5. */
  underForces: (forces: BaseForces, load: Load) => Findings;
  /** From the bracket's foot into the base. */
  path: (forces: BaseForces, load: Forces<'F1' | 'F45'>) => LoadPath;
  ground: Ground;
}

export interface FastenerResistance extends BaseForces {
  source: Source;
  combine: (forces: AxialAndLateral) => Quantity;
}

const PARTS = ['base-fastener'];

export function fastenerChecks(forces: BaseForces, resistance: FastenerResistance): Findings {
  const { source, tension, shear, combine } = resistance;
  const total = combine({ Ft: forces.tension, FtRd: tension, Fv: forces.shear, FvRd: shear });
  return [
    capacity(subject('base-tension', source, PARTS), forces.tension, tension),
    capacity(subject('base-shear', source, PARTS), forces.shear, shear),
    interaction(subject('base-combined', source, PARTS), total),
  ];
}

/** A screw, rod or bolt whose tension under F_1 alone is one of the uplift limits. */
export const fastenerLink = ({ tension, shear }: BaseForces): Link => ({
  id: 'base-fastener',
  parts: PARTS,
  inputs: ['base'],
  forces: [tension, shear],
  checks: ['uplift', 'base-tension', 'base-shear'],
});

/** The bolt's head or nut punching through the foot of the bracket. */
export function boltHead({ joint, factors }: Situation<Wkr>): Quantity {
  const table = (joint.gap > 0 && patternOf(joint).headWithGap) || WKR_BOLT_HEAD;
  const value = joint.washer ? table.washer : table.plain;
  const Rk = given('R_1,k,bolt,head', value, 'kN', wkrSheet('R_1,k,bolt,head'));
  return steelDesignValue(Rk, factors.gammaM2, 'R_1,d,head');
}

/** The uplift at which the fastener, pulled by k_t times as much, reaches a resistance. */
export const asUplift = (symbol: string, resistance: Quantity, kt: Quantity): Quantity =>
  derive(symbol, 'kN', wkrSheet('k_t'))`${resistance} / ${kt}`;
