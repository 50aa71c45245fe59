import { BOLT_RESISTANCES, stressArea } from '@/calc/codes/ec3/bolts';
import {
  BLOCK_TEARING,
  blockTearing,
  holeBearing,
  PLATE_BEARING,
  PLATE_DISTANCES,
} from '@/calc/codes/ec3/plates';
import {
  atLeast,
  atMost,
  capacity,
  interaction,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { ec3Joints, ec5 } from '@/catalog/source';
import { isDriven, plateSizesOf } from '@/model/connections/dowelled/sizes';
import { distanceRule } from './distances';
import { planesOf, type Fastened } from './fastened';
import { shapeOf, strengthOfSteel } from './fastener';
import { greatestShares, isTurning, tearingForce, type Loading } from './loading';
import type { Steel } from './steel';

/* A plate at its holes, and the fasteners where they pass it. */

const isCrossed = (fastened: Fastened, loading: Loading): boolean =>
  loading.is('sheared') || (isTurning(fastened, loading) && loading.frame.reach[0] > 0);

function pitchRule(measure: Quantity | undefined, { d0 }: Steel, factor: number): Findings {
  const least = (): Quantity => derive('p_min', 'mm', PLATE_DISTANCES)`${factor} * ${d0}`;
  return distanceRule('plate-spacing', PLATE_DISTANCES, measure, least);
}

const [ALONG_THE_FORCE, ACROSS_THE_FORCE] = [2.2, 2.4];

/** In mm. The equations of 8.2.3 know of no gap between timber and steel. */
const WIDEST_PLAY = 4;

function slotRule({ joint, plates }: Fastened, { t }: Steel): Findings {
  if (joint.arrangement !== 'plates-slotted' || !joint.plate) return [];
  const source = ec5('8.2.3', 'assumed');
  return atMost(
    subject('slot-width', source, plates),
    given('t_slot', plateSizesOf(joint, joint.plate).slot, 'mm'),
    derive('t_slot,max', 'mm', source)`${t} + ${WIDEST_PLAY}`,
  );
}

export function holeRules(fastened: Fastened, steel: Steel): Findings {
  const {
    joint: { fastener },
    d,
    plates,
  } = fastened;
  const { d0, along, across } = steel;
  const edge = (): Quantity => derive('e_min', 'mm', PLATE_DISTANCES)`1.2 * ${d0}`;
  const source = ec5('10.4.3(1)', 'second-hand');
  return [
    [along, across].map(({ e, p }) => [
      distanceRule('plate-edge', PLATE_DISTANCES, e, edge),
      pitchRule(p, steel, ALONG_THE_FORCE),
    ]),
    atMost(
      subject('plate-hole', source, plates),
      d0,
      derive('d_0,max', 'mm', source)`${d} + max(2, 0.1 * ${d})`,
    ),
    slotRule(fastened, steel),
    isDriven(fastener) &&
      atLeast(
        subject('head-size', ec5('8.2.3', 'assumed'), plates),
        shapeOf(fastened, fastener, 'head'),
        derive('d_h,min', 'mm')`${d0} + 1`,
      ),
  ];
}

export function bearingChecks(fastened: Fastened, steel: Steel, loading: Loading): Findings {
  const { d, plates } = fastened;
  const shares = greatestShares(fastened, loading);
  const check = (way: 'along' | 'across', other: 'along' | 'across'): Findings => {
    const resistance = holeBearing({
      ...steel,
      d,
      fub: strengthOfSteel(fastened),
      along: steel[way],
      across: steel[other],
      isSingleLap: !steel[way].p && (planesOf(fastened) === 1 || isDriven(fastened.joint.fastener)),
    });
    const force = derive('F_b,Ed', 'kN')`${steel.shares.plate} * ${shares[way]}`;
    return [
      capacity(subject('plate-bearing', PLATE_BEARING, plates), force, resistance),
      pitchRule(steel[other].p, steel, ACROSS_THE_FORCE),
    ];
  };
  return [
    loading.is('along') && check('along', 'across'),
    isCrossed(fastened, loading) && check('across', 'along'),
  ];
}

/** A bolt is taken to be sheared in its thread. There, only class 8.8 is known by its strength to keep 0.6. */
export function fastenerShearCheck(
  fastened: Fastened,
  steel: Steel,
  greatestForce: Quantity,
): Findings {
  const {
    joint: { fastener },
    d,
    fasteners,
  } = fastened;
  const core = fastener.kind === 'screw' ? shapeOf(fastened, fastener, 'core') : d;
  const area =
    fastener.kind === 'bolt' ? stressArea(fastener.d) : derive('A', 'mm²')`pi / 4 * ${core} ^ 2`;
  const isDuctile = fastener.kind === 'bolt' ? fastener.fu === 800 : fastener.kind !== 'screw';
  const alphaV = given('α_v', isDuctile ? 0.6 : 0.5, '', {
    ...BOLT_RESISTANCES,
    standing: 'second-hand',
  });
  const length = given('L_j', 2 * fastened.plan.other.reach[0], 'mm');
  const long = derive(
    'β_Lf',
    '',
    ec3Joints('3.8', 'second-hand'),
  )`max(0.75, min(1, 1 - (${length} - 15 * ${d}) / (200 * ${d})))`;
  return capacity(
    subject('fastener-shear', BOLT_RESISTANCES, fasteners),
    derive('F_v,sp,Ed', 'kN')`${steel.shares.plane} * ${greatestForce}`,
    derive(
      'F_v,s,Rd',
      'kN',
      BOLT_RESISTANCES,
    )`${long} * ${alphaV} * ${strengthOfSteel(fastened)} * ${area} / ${steel.gammaM2} / 1000`,
  );
}

/** From an edge through all the holes of one line to the middle of the last. */
function netLength(symbol: string, { e, p, count }: Steel['along'], d0: Quantity): Quantity {
  const define = derive(symbol, 'mm');
  return p
    ? define`max(0, ${e} + (${count} - 1) * ${p} - (${count} - 0.5) * ${d0})`
    : define`max(0, ${e} - 0.5 * ${d0})`;
}

/** The middle of the plate or its two margins tear out of its end. */
function tearingAlong(steel: Steel, isEccentric: boolean): Quantity {
  const { t, d0, along, across } = steel;
  const area = derive('A_nt', 'mm²');
  const Ant = across.p
    ? area`${t} * max(0, min((${across.count} - 1) * (${across.p} - ${d0}), 2 * ${across.e} - ${d0}))`
    : given('A_nt', 0, 'mm²');
  const Anv = derive('A_nv', 'mm²')`2 * ${t} * ${netLength('l_n,1', along, d0)}`;
  return blockTearing('N_eff,Rd', { Ant, Anv, isEccentric }, steel);
}

/** A corner of the plate tears out sideways. */
function tearingAcross(steel: Steel): Quantity {
  const { t, d0, along, across } = steel;
  const Ant = derive('A_nt,V', 'mm²')`${t} * ${netLength('l_n,1', along, d0)}`;
  const Anv = derive('A_nv,V', 'mm²')`${t} * ${netLength('l_n,2', across, d0)}`;
  return blockTearing('V_eff,Rd', { Ant, Anv, isEccentric: true }, steel);
}

export function tearingCheck(fastened: Fastened, steel: Steel, loading: Loading): Findings {
  const about = subject('plate-tearing', BLOCK_TEARING, fastened.plates);
  const { plate: share } = steel.shares;
  const pull = loading.is('towards-end') && {
    force: derive('N_eff,Ed', 'kN')`${share} * ${tearingForce(fastened, loading, 'F_t,Ed')}`,
    resistance: tearingAlong(steel, loading.is('turned')),
  };
  const shear = loading.is('sheared') && {
    force: derive('V_eff,Ed', 'kN')`${share} * abs(${loading.V})`,
    resistance: tearingAcross(steel),
  };
  const only = pull || shear;
  if (!pull || !shear) return only && capacity(about, only.force, only.resistance);
  return interaction(
    about,
    derive('η', '')`${pull.force} / ${pull.resistance} + ${shear.force} / ${shear.resistance}`,
  );
}
