import { ANCHOR_SCOPE } from '@/calc/codes/ec2/anchors';
import {
  assumption,
  notCovered,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Link, LoadPath } from '@/calc/engine/load-path';
import type { AnchorTable, Forces, Situation, Verification } from '@/calc/engine/verifier';
import { idsStarting } from '@/geometry/assembly';
import { isDescribed } from '@/model/connections/anchorage/concrete';
import { baseOf, footOf } from '@/model/connections/post-base/foot';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { anchorageOf } from '../anchorage/anchorage';
import { groupOf, measuredIfAny } from '../anchorage/fastening';
import { ANCHOR_INPUTS } from '../anchorage/path';
import { clearanceRule, slabConditions, unknownAnchorRules } from '../anchorage/rules';
import { column } from '../anchorage/table';
import { actionsUnderFoot, leversOf } from './anchor-forces';
import { bearingOf } from './bearing';
import { footPlateOf, standsOnNuts, type Footing } from './foot-plate';

/* The foot plate, its anchors and the concrete. The post base's approval ends above them. */

type Load = Forces<'N' | 'H'>;
type Foot = Verification<'N' | 'H'> & { anchorTable: AnchorTable<'N' | 'H'> };

const INPUTS = ['model', 'plate'];

export function footMoment({ assembly }: Situation<PostBase>, load: Load): Quantity {
  const moment = derive('M_d', 'kNmm')`${load.size('H')} * ${measured(assembly, 'height')}`;
  return load.acts('H') ? assuming(moment, message('postBase.assumption.moment')) : moment;
}

const forcesAt = (
  situation: Situation<PostBase>,
  load: Load,
): Record<'pressing' | 'uplift' | 'H' | 'M', Quantity> => ({
  pressing: load.positive('N', 'N_c,d'),
  uplift: load.negative('N', 'N_t,d'),
  H: load.size('H'),
  M: footMoment(situation, load),
});

/** The links as they are while nothing verifies them. */
function openLinks(situation: Situation<PostBase>, load: Load): Record<'plate' | 'anchors', Link> {
  const { pressing, uplift, H, M } = forcesAt(situation, load);
  const common = { parts: ['foot-plate'], inputs: [...INPUTS, ...ANCHOR_INPUTS] };
  const [ofPlate, ofAnchors] = [
    message('postBase.open.footPlate'),
    message('postBase.open.anchors'),
  ];
  return {
    plate: { ...common, id: 'foot-plate', forces: [pressing, uplift, H, M], text: ofPlate },
    anchors: {
      ...common,
      parts: idsStarting(situation.assembly, 'foot-plate', 'base-fastener'),
      id: 'anchors',
      forces: [uplift, H, M],
      text: ofAnchors,
    },
  };
}

/** As an anchor maker's program takes them: on the plate, with tension positive. */
function forcesOnPlate(situation: Situation<PostBase>, load: Load): Quantity[] {
  const { pressing, uplift, H, M } = forcesAt(situation, load);
  return [
    derive('N_Ed', 'kN')`${uplift} - ${pressing}`,
    column('V_Ed', H),
    { ...M, symbol: 'M_Ed' },
  ];
}

const onUnknownBase = (situation: Situation<PostBase>): Foot => ({
  always: [],
  underLoad: () => [],
  path: (load) => Object.values(openLinks(situation, load)),
  anchorTable: {
    legend: message('postBase.table.plate'),
    columns: (load) => forcesOnPlate(situation, load),
  },
});

function platePath(situation: Situation<PostBase>, load: Load): LoadPath {
  const { pressing, uplift, H, M } = forcesAt(situation, load);
  const { plate } = openLinks(situation, load);
  const text = standsOnNuts(situation.joint) ? message('postBase.open.onNuts') : undefined;
  return [
    { ...plate, text, forces: [uplift, M], checks: ['foot-plate-bending'] },
    { ...plate, text, forces: [H], checks: ['foot-plate-holes'] },
    { ...plate, text, forces: [pressing, M], checks: ['foot-plate-bearing'] },
  ];
}

/** Down to the concrete, through any gap under the plate. Undefined where no H acts. */
function momentOnConcrete(situation: Situation<PostBase>, load: Load): Quantity | undefined {
  if (!load.acts('H')) return undefined;
  const onPlate = footMoment(situation, load);
  const gap = measuredIfAny(situation.assembly, 'stand-off');
  const below = derive('M_c,d', 'kNmm');
  return assuming(
    gap ? below`${onPlate} + ${load.size('H')} * ${gap}` : below`${onPlate}`,
    message('postBase.assumption.shared'),
  );
}

const unsizedPlate = (joint: PostBase): Findings =>
  assumption(message('postBase.assumption.stiffPlate', { t: footOf(joint).t }), 'plate.t');

/** Where the anchors' pattern is not entered in full. */
function usualGroup(joint: PostBase): Findings {
  const { columns, rows, s1, s2 } = footOf(joint);
  const entered = joint.base?.group;
  const isKnown = (columns === 1 || entered?.s1) && (rows === 1 || entered?.s2);
  return !isKnown && siteCondition(message('postBase.assumption.group', { columns, rows, s1, s2 }));
}

const ON_NUTS = notCovered(
  subject('anchor-compression', ANCHOR_SCOPE, ['foot-plate']),
  message('postBase.scope.onNuts'),
);

/** Nothing under the foot depends on the sign of H, or on k_mod. */
const bySigns = <Answer>(workOut: (load: Load) => Answer): ((load: Load) => Answer) =>
  remembering(workOut, ({ acts, sign }) => `${sign('N')} ${acts('H')}`);

function onConcrete(situation: Situation<PostBase>): Foot {
  const { joint, assembly } = situation;
  const [base, { hole, grouted }] = [baseOf(joint), footOf(joint)];
  const [group, bearing] = [groupOf(assembly), bearingOf(situation)];
  const footing: Footing = { group, bearing, levers: leversOf(group, bearing.lever) };
  // The maker's own plate is not known, so only one that the user has sized is verified.
  const plate = joint.plate?.t === undefined ? undefined : footPlateOf(situation, footing);
  const gap = measuredIfAny(assembly, 'stand-off');
  const fixture = { thickness: bearing.plate.t, hole, gap, isGrouted: grouted };
  const anchorage = anchorageOf({ base, assembly, fixture, inputs: INPUTS });

  const actionsOf = bySigns((load) =>
    actionsUnderFoot(group, footing.levers, {
      uplift: load.sign('N') < 0 ? forcesAt(situation, load).uplift : undefined,
      H: load.acts('H') ? load.size('H') : undefined,
      moment: momentOnConcrete(situation, load),
    }),
  );
  const plateChecks = bySigns((load) => {
    const [corner] = actionsOf(load).anchors;
    const compression = forcesAt(situation, load).pressing;
    return plate?.underForces({
      ...corner,
      compression,
      moment: momentOnConcrete(situation, load),
    });
  });
  const isUncovered = (load: Load): boolean =>
    standsOnNuts(joint) && (load.sign('N') > 0 || load.acts('H'));
  const columns: AnchorTable<'N' | 'H'>['columns'] = (load) => {
    const [corner] = actionsOf(load).anchors;
    return [
      ...forcesOnPlate(situation, load),
      column('N_Ed,h', corner?.tension),
      column('V_Ed,h', corner?.shear),
    ];
  };

  return {
    always: [
      slabConditions(base, assembly),
      clearanceRule(assembly, 'stand-clearance', ['foot-plate', 'stand']),
      plate?.always ?? (anchorage && unsizedPlate(joint)),
      (plate ?? anchorage) && usualGroup(joint),
      anchorage?.always ?? unknownAnchorRules(base, assembly),
    ],
    underLoad: (load) => [
      plateChecks(load),
      anchorage && (isUncovered(load) ? ON_NUTS : anchorage.underLoad(actionsOf(load), load)),
    ],
    path: (load) => [
      plate ? platePath(situation, load) : openLinks(situation, load).plate,
      anchorage?.path(actionsOf(load)) ?? openLinks(situation, load).anchors,
    ],
    anchorTable: { legend: message('postBase.table.anchors'), columns },
  };
}

export const verifyFoot = (situation: Situation<PostBase>): Foot =>
  isDescribed(baseOf(situation.joint)) ? onConcrete(situation) : onUnknownBase(situation);
