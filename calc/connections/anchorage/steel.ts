import {
  ANCHOR_STEEL_COMBINED,
  ANCHOR_STEEL_IN_TENSION,
  steelInteraction,
} from '@/calc/codes/ec2/anchors';
import { countOf } from '@/calc/codes/ec2/group';
import {
  hasLeverArm,
  HOLE_CLEARANCE,
  LEVER_ARM,
  leverArm,
  NO_LEVER_ARM,
  shearWithLeverArm,
  widestHole,
} from '@/calc/codes/ec2/shear';
import { capacity, interaction, notCovered, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { steelDesignValue } from '@/calc/engine/level';
import { message } from '@/model/message';
import type { AnchorForces } from './actions';
import { ofSteel, type Setting } from './setting';

/** Undefined where the shear has none. */
export function leverOf({ d, fixture }: Setting): Quantity | undefined {
  const { gap, thickness, isGrouted = false } = fixture;
  return gap && hasLeverArm(gap.value, d.value, isGrouted)
    ? leverArm(d, gap, thickness)
    : undefined;
}

const BRITTLE = assuming(
  given('k_7', 0.8, '', NO_LEVER_ARM),
  message('anchorage.assumption.brittle'),
  'base.anchor.approval.k7',
);

function inShear({ figures, group }: Setting): Quantity | undefined {
  const { VRks, gammaMsV, k7 } = figures;
  if (!VRks || !gammaMsV) return undefined;
  const characteristic = countOf(group) > 1 ? product('V_Rk,s', 'kN', [k7 ?? BRITTLE, VRks]) : VRks;
  return steelDesignValue(characteristic, gammaMsV, 'V_Rd,s');
}

/** The checks of one anchor's steel, given its forces. */
export function steelChecks(setting: Setting): (forces: AnchorForces) => Findings {
  const { figures, fixture, nominal } = setting;
  const { NRks, gammaMsN, leastSteel, MRks: moment, gammaMsV } = figures;
  const FtRd = NRks && gammaMsN ? steelDesignValue(NRks, gammaMsN) : leastSteel;
  const FvRd = inShear(setting);
  const lever = leverOf(setting);
  const widest = widestHole(nominal);

  function bent(lever: Quantity, Fv: Quantity, Ft?: Quantity): Findings {
    const tension = Ft && FtRd && derive('β_N,s', '')`${Ft} / ${FtRd}`;
    if (!moment || !gammaMsV || (Ft && !tension)) return [];
    const resistance = steelDesignValue(shearWithLeverArm({ moment, lever, tension }), gammaMsV);
    return capacity(ofSteel(setting, 'anchor-shear', LEVER_ARM), Fv, resistance);
  }

  function sheared(Fv: Quantity, Ft?: Quantity): Findings {
    if (fixture.hole > widest) {
      const reason = message('anchorage.scope.hole', { hole: fixture.hole, widest });
      return notCovered(ofSteel(setting, 'anchor-shear', HOLE_CLEARANCE), reason);
    }
    if (lever) return bent(lever, Fv, Ft);
    return (
      FvRd && [
        capacity(ofSteel(setting, 'anchor-shear', NO_LEVER_ARM), Fv, FvRd),
        Ft &&
          FtRd &&
          interaction(
            ofSteel(setting, 'anchor-steel-combined', ANCHOR_STEEL_COMBINED),
            steelInteraction({ Ft, FtRd, Fv, FvRd }),
          ),
      ]
    );
  }

  const about = ofSteel(setting, 'anchor-steel', ANCHOR_STEEL_IN_TENSION);
  return ({ tension, shear }) => [
    tension && FtRd && capacity(about, tension, FtRd),
    shear && sheared(shear, tension),
  ];
}
