import { effectiveWidth } from '@/calc/codes/ec5/beams';
import {
  COUNTED_DEPTH,
  GERMAN_SPLITTING,
  germanSplitting,
  SAFE_REACH,
  withoutReinforcement,
} from '@/calc/codes/ec5/german-splitting';
import { SPLITTING, splitting } from '@/calc/codes/ec5/splitting';
import { strengthOf } from '@/calc/codes/ec5/timber';
import { capacity, notCovered, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { Timing } from '@/calc/engine/verifier';
import { ec5 } from '@/catalog/source';
import { isDriven } from '@/model/connections/dowelled/sizes';
import { message } from '@/model/message';
import { planesOf, type Fastened, type Wood } from './fastened';
import { isTurning, type Loading } from './loading';
import { fastenedThickness, wholeThickness, type Piece } from './pieces';

/* What the forces across the grain do to the timber: shear, and splitting. */

/** The greatest shear force in the timber, inside the group or beside it. */
export function shearForce(fastened: Fastened, loading: Loading): Quantity {
  const { n, Ip } = fastened;
  const { V, M, figure } = loading;
  const define = derive('V_max,d', 'kN');
  if (!isTurning(fastened, loading)) return define`abs(${V})`;
  const [count, lever] = [figure('count', 'n_cut', ''), figure('lever', 'Σx', 'mm')];
  return define`abs(${V} * ${count} / ${n} + 1000 * ${M} * ${lever} / ${Ip})`;
}

export function shearCheck(
  { joint, factors }: Fastened,
  wood: Wood,
  pieces: Piece[],
  force: Quantity,
  kmod: Quantity,
): Findings {
  const { timber, h, parts } = wood;
  const source = ec5('6.1.7');
  const kcr = factors.kcr(timber, { h: h.value, serviceClass: joint.serviceClass });
  const bef = effectiveWidth({ kcr, b: wholeThickness(pieces) });
  const fvd = timberDesignValue(strengthOf(timber, 'fvk'), kmod, factors.gammaM(timber.kind));
  const resistance = derive('V_Rd', 'kN', source)`${fvd} * ${bef} * ${h} / 1.5 / 1000`;
  return capacity(subject('group-shear', source, parts), force, resistance);
}

/** The group is centred, so it reaches as far from either edge. */
const reachOf = ({ assembly }: Fastened, { frame, h }: Wood): Quantity =>
  derive('h_e', 'mm', SPLITTING)`${h} - ${measured(assembly, `${frame.id}-lower`)}`;

/** Undefined in hardwood. */
export function splittingCapacity(
  fastened: Fastened,
  wood: Wood,
  pieces: Piece[],
): Quantity | undefined {
  if (wood.timber.kind === 'hardwood') return undefined;
  return splitting({
    b: fastenedThickness(fastened, wood, pieces),
    h: wood.h,
    he: reachOf(fastened, wood),
  });
}

/** Under the German annex, a group that reaches far enough across cannot split its timber. */
export const canSplit = (fastened: Fastened, wood: Wood): boolean =>
  fastened.factors.base !== 'DE' ||
  reachOf(fastened, wood).value / wood.h.value <= SAFE_REACH + 1e-12;

function countedDepth({ joint: { fastener, plate } }: Fastened): number {
  if (!isDriven(fastener)) return COUNTED_DEPTH.bolt;
  return fastener.kind === 'nail' && plate ? COUNTED_DEPTH.nailThroughSteel : COUNTED_DEPTH.screw;
}

function germanChecks(
  fastened: Fastened,
  wood: Wood,
  pieces: Piece[],
  force: Quantity,
  kmod: Quantity,
): Findings {
  const { frame, timber, h, parts } = wood;
  const { factors, d } = fastened;
  const depth = Math.min(2, planesOf(fastened)) * countedDepth(fastened);
  const tef = derive(
    't_ef',
    'mm',
    GERMAN_SPLITTING,
  )`min(${fastenedThickness(fastened, wood, pieces)}, ${depth} * ${d})`;
  const rows = frame.lines.map((line) => line.map((index) => frame.points[index] ?? [0, 0]));
  const lengthOf = (row: (typeof rows)[number] = []): number =>
    Math.abs((row.at(-1)?.[0] ?? 0) - (row[0]?.[0] ?? 0));
  const ar = given('a_r', lengthOf(rows[0]), 'mm');
  const isOneGroup = (fastened.measure(`${frame.id}-a1`)?.value ?? 0) <= h.value / 2;
  const F90Rd = germanSplitting({
    h,
    he: reachOf(fastened, wood),
    tef,
    ft90d: timberDesignValue(strengthOf(timber, 'ft90k'), kmod, factors.gammaConnection),
    ar: isOneGroup ? ar : undefined,
    // A row that crosses the grain counts where it comes nearest to the unloaded edge.
    rows: rows.map((row) => h.value / 2 + Math.min(...row.map(([, v]) => v))),
  });
  return [
    capacity(subject('splitting', GERMAN_SPLITTING, parts), force, F90Rd),
    isOneGroup &&
      ar.value > h.value &&
      capacity(
        subject('long-group', GERMAN_SPLITTING, parts),
        force,
        withoutReinforcement({ ar, h }, F90Rd),
      ),
  ];
}

export function splittingCheck(
  fastened: Fastened,
  wood: Wood,
  pieces: Piece[],
  force: Quantity,
  { kmod, design }: Timing,
): Findings {
  if (!canSplit(fastened, wood)) return [];
  if (fastened.factors.base === 'DE') return germanChecks(fastened, wood, pieces, force, kmod);
  const about = subject('splitting', SPLITTING, wood.parts);
  const F90Rk = splittingCapacity(fastened, wood, pieces);
  return F90Rk
    ? capacity(about, force, design.timber(F90Rk))
    : notCovered(about, message('scope.splittingInHardwood'));
}
