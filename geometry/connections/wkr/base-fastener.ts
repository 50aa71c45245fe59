import { widened } from '@/catalog/bolts';
import { BRACKET_BOLT as d } from '@/catalog/connections/bracket/plate';
import { WKR_BRACKETS } from '@/catalog/connections/wkr/brackets';
import {
  WKR_BASE_SCREWS,
  WKR_WASHER,
  type WkrBaseScrewName,
} from '@/catalog/connections/wkr/fasteners';
import { VGS_UNTHREADED } from '@/catalog/screws';
import { washer } from '@/geometry/hardware';
import { negate, Z } from '@/geometry/vector';
import { anchorOf, rodOf } from '@/model/connections/wkr/products';
import type { ConcreteBase, Wkr } from '@/model/connections/wkr/schema';
import { message } from '@/model/message';
import {
  above,
  boltThroughSteel,
  headed,
  onAxis,
  stud,
  withNutBelow,
  type Foot,
  type HoldDown,
} from '../bracket/hold-down';

const footOf = (joint: Wkr): Foot => ({
  level: joint.gap,
  thickness: WKR_BRACKETS[joint.model].thickness,
  washer: joint.washer ? WKR_WASHER : undefined,
});

function anchor(joint: Wkr, base: ConcreteBase): HoldDown {
  const { article, kind, embedment } = anchorOf(base);
  const naming = { name: message('part.anchor'), article };
  return kind === 'screw'
    ? headed(footOf(joint), naming, 'screw', -embedment)
    : stud(footOf(joint), naming, -embedment);
}

function timberScrew(joint: Wkr, name: WkrBaseScrewName): HoldDown {
  const { screw, length, thread, washer: turned } = WKR_BASE_SCREWS[name];
  const footTop = joint.gap + footOf(joint).thickness;
  // A countersunk head lies in its turned washer, so that the thread starts under the bracket.
  const top = turned ? joint.gap + VGS_UNTHREADED : footTop;
  const size = { hole: 1.8 * screw.d, diameter: 3 * screw.d, thickness: top - footTop };
  return {
    fastener: {
      id: 'base-fastener',
      name: message('part.screw'),
      article: name,
      kind: 'screw',
      head: onAxis(top),
      axis: negate(Z),
      d: screw.d,
      length,
      thread,
      headShape: turned ? 'countersunk' : 'round',
      headDiameter: (turned ? 1.8 : 1.7) * screw.d,
    },
    hardware: turned ? [washer('washer', above(footTop), size, turned)] : [],
  };
}

export function holdDown(joint: Wkr): HoldDown {
  const { base } = joint;
  if (base.kind === 'concrete') return anchor(joint, base);
  if (base.kind === 'steel') {
    const naming = { name: message('part.bolt'), article: `M${d} ${base.bolt}` };
    return boltThroughSteel(footOf(joint), naming, base.h);
  }
  if (base.screw) return timberScrew(joint, base.screw);
  const { steel, washer: diameter } = rodOf(base);
  const naming = { name: message('part.rod'), article: `M${d} ${steel}` };
  return withNutBelow(
    (bottom) => stud(footOf(joint), naming, bottom),
    -base.h,
    widened(d, diameter),
  );
}
