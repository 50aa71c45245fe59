import {
  BOLT_RESISTANCES,
  boltInteraction,
  boltShear,
  boltTension,
  platePunching,
  type Bolt,
} from '@/calc/codes/ec3/bolts';
import { assumption, capacity, subject } from '@/calc/engine/findings';
import { assuming, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { BRACKET_BOLT } from '@/catalog/connections/bracket/plate';
import type { SteelBase, Wkr } from '@/model/connections/wkr/schema';
import { message } from '@/model/message';
import { steelBaseLink } from '../bracket/path';
import {
  asUplift,
  boltHead,
  fastenerChecks,
  fastenerLink,
  isPulled,
  isSheared,
  type Base,
  type FastenerResistance,
} from './base';

export function steelBase(situation: Situation<Wkr>, base: SteelBase, kt: Quantity): Base {
  const { gammaM2 } = situation.factors;
  const bolt: Bolt = { d: BRACKET_BOLT, boltClass: base.bolt };
  const resistance: FastenerResistance = {
    source: BOLT_RESISTANCES,
    tension: boltTension(bolt, gammaM2),
    shear: boltShear(bolt, gammaM2),
    combine: boltInteraction,
  };
  const punching = assuming(
    platePunching(bolt, measured(situation.assembly, 'base-h'), gammaM2),
    message('wkr.assumption.steel'),
  );
  return {
    always: assumption(message('wkr.assumption.boltHead')),
    upliftLimits: () => [boltHead(situation), asUplift('R_1,d,bolt', resistance.tension, kt)],
    underForces: (forces, load) => [
      isSheared(load) && fastenerChecks(forces, resistance),
      isPulled(load) &&
        capacity(subject('plate-punching', BOLT_RESISTANCES, ['base']), forces.tension, punching),
    ],
    path: (forces, load) => [
      fastenerLink(forces),
      steelBaseLink(load, [forces.tension, forces.shear]),
    ],
    ground: { kind: 'steel' },
  };
}
