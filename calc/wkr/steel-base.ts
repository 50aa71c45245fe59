import { BRACKET_BOLT } from '@/catalog/bracket';
import { message } from '@/model/message';
import type { SteelBase, Wkr } from '@/model/wkr/schema';
import { BOLT_RESISTANCES, boltInteraction, boltShear, boltTension, type Bolt } from '../ec3/bolts';
import { assumption, external } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import type { Quantity } from '../formula/quantity';
import { asUplift, boltHead, fastenerChecks, type Base, type FastenerResistance } from './base';

export function steelBase(situation: Situation<Wkr>, base: SteelBase, kt: Quantity): Base {
  const { gammaM2 } = situation.factors;
  const bolt: Bolt = { d: BRACKET_BOLT, boltClass: base.bolt };
  const resistance: FastenerResistance = {
    source: BOLT_RESISTANCES,
    tension: boltTension(bolt, gammaM2),
    shear: boltShear(bolt, gammaM2),
    combine: boltInteraction,
  };
  return {
    always: assumption(message('wkr.assumption.boltHead')),
    upliftLimits: () => [boltHead(situation), asUplift('R_1,d,bolt', resistance.tension, kt)],
    underForces: (forces, _, isSheared) => [
      isSheared && fastenerChecks(forces, resistance),
      external(message('bracket.external.steel'), forces.tension, isSheared && forces.shear),
    ],
  };
}
