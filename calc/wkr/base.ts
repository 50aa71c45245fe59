import type { Source } from '@/catalog/source';
import { WKR_BOLT_HEAD, wkrSheet } from '@/catalog/wkr/brackets';
import type { Message } from '@/model/message';
import { patternOf } from '@/model/wkr/products';
import type { Wkr } from '@/model/wkr/schema';
import type { AxialAndLateral } from '../ec5/interaction';
import { capacity, interaction, subject, type Findings } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { derive, given, type Quantity } from '../formula/quantity';
import { steelDesignValue, type Level } from '../level';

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
  upliftLimits: (design: Level) => Quantity[];
  /** `isSheared` where F_4 or F_5 acts, which the uplift limits do not cover. */
  underForces: (forces: BaseForces, design: Level, isSheared: boolean) => Findings;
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
