import { safeEdgeDistance } from '@/calc/codes/ec5/fastener-distances';
import { germanSplitting, SAFE_REACH } from '@/calc/codes/ec5/german-splitting';
import { THICKEST_WITHOUT_HOLE } from '@/calc/codes/ec5/net-section';
import { given } from '@/calc/engine/formula/quantity';
import { cleaned } from '@/geometry/measure';
import type { Vec2 } from '@/geometry/vector';
import { isDriven, plateSizesOf, timberHoleOf } from '@/model/connections/dowelled/sizes';
import { rememberingWeakly } from '@/model/remembering';
import { cutsOf, worstBending, worstShear } from '../cuts';
import { holesNear, type Holes } from '../net-section';
import { actionsIn, type Actions } from '../sharing';
import { cornerShares, directionsIn } from './bounds';
import {
  farOf,
  perRadius,
  pointsOf,
  type Draft,
  type Sample,
  type Sketch,
  type TimberAxes,
} from './sketch';
import { NOISE } from './steps';

/*
 * How a check's utilisation goes with the layout, for one fastener and one load row. It grows with
 * each of its demands, and doubles where they all do. No strength enters: the engine gives the scale.
 */
export type Demands = (draft: Draft, actions: Actions, piece: number) => number[];

const { abs, max, min } = Math;

function inTimber(
  demands: (sketch: Sketch<TimberAxes>, actions: Actions, draft: Draft) => number[],
): Demands {
  return (draft, actions, piece) => {
    const sketch = draft.pattern.timbers[piece];
    return sketch ? demands(sketch, actionsIn(sketch.axes.frame, actions), draft) : [];
  };
}

/** A square grid is cut as one line of it is, at the distance that gives the same lever. */
const cutsIn = rememberingWeakly((sketch: Sketch) => {
  const { axes, n, Ip, lines, inLine, step } = sketch;
  const { isSquare, end } = axes.frame;
  const offAxis = Math.sqrt(squareHoles(sketch).spread / lines);
  const points = isSquare
    ? Array.from({ length: inLine }, (_, place): Vec2 => [
        (place - (inLine - 1) / 2) * abs(step[0]),
        offAxis,
      ])
    : pointsOf(sketch).flat();
  const spread = { n: { value: points.length }, Ip: { value: (Ip * points.length) / n } };
  return { spread, cuts: cutsOf(spread, { points, end }) };
});

function shearIn(sketch: Sketch, actions: Actions): number {
  const { V, M } = actions;
  if (M === 0 || sketch.Ip === 0) return abs(V);
  const { spread, cuts } = cutsIn(sketch);
  const { count, lever } = worstShear(spread, cuts, actions);
  return abs((V * count) / spread.n.value + (1000 * M * lever) / spread.Ip.value);
}

const ONE = given('', 1, 'mm');

function germanResistance(sketch: Sketch): number {
  const { axes, inLine, step, reach } = sketch;
  const h = axes.frame.depth;
  const he = h / 2 + reach[1];
  if (he / h > SAFE_REACH + 1e-12) return Infinity;
  const isOneGroup = inLine === 1 || abs(step[0]) <= h / 2;
  return germanSplitting({
    h: given('h', h, 'mm'),
    he: given('h_e', he, 'mm'),
    tef: ONE,
    ft90d: ONE,
    ar: isOneGroup ? given('a_r', (inLine - 1) * abs(step[0]), 'mm') : undefined,
    rows: pointsOf(sketch).map((line) => h / 2 + min(...line.map(([, v]) => v))),
  }).value;
}

const splitting = inTimber((sketch, actions, { pattern }) => {
  const h = sketch.axes.frame.depth;
  const he = h / 2 + sketch.reach[1];
  const isGerman = pattern.sample.fastened.factors.base === 'DE';
  const resistance = isGerman ? germanResistance(sketch) : Math.sqrt(he / (1 - he / h));
  return [shearIn(sketch, actions) / resistance];
});

const isLong = ({ axes: { frame }, inLine, step }: Sketch): boolean =>
  abs(step[0]) <= frame.depth / 2 && (inLine - 1) * abs(step[0]) > frame.depth;

const squareHoles = ({ lines, sideStep }: Sketch): Holes => ({
  count: lines,
  spread: (lines * (lines ** 2 - 1) * sideStep[1] ** 2) / 12,
});

const timberHoles = rememberingWeakly((sketch: Sketch<TimberAxes>): Holes => {
  const { axes } = sketch;
  if (axes.frame.isSquare) return squareHoles(sketch);
  const points = pointsOf(sketch)
    .flat()
    .map(([u, v]): Vec2 => [cleaned(u), cleaned(v)]);
  const reach = axes.table.a1(given('α', 0, '°')).value / 2;
  return holesNear({ ...axes.frame, points }, reach);
});

/** The stresses of N, M and V in a section of thickness 1. */
function stresses(h: number, hole: number, holes: Holes, { N, V, M }: Actions): number[] {
  const area = max(NOISE, h - holes.count * hole);
  const modulus = max(NOISE, h ** 3 - holes.count * hole ** 3 - 12 * hole * holes.spread) / h;
  return [abs(N) / area, abs(M) / modulus, abs(V) / area];
}

const NO_HOLES = { count: 0, spread: 0 };

function throughGroup(sketch: Sketch, actions: Actions): Actions {
  const { N, V, M } = actions;
  const { isSquare, end } = sketch.axes.frame;
  if (V === 0 && M === 0) return actions;
  if (!isSquare || end === undefined)
    return { N, V, M: abs(M) + (abs(V) * sketch.reach[0]) / 1000 };
  const { momentShare, shearLever } = worstBending(cutsIn(sketch).cuts, actions);
  return { N, V, M: abs(momentShare * M - (shearLever * V) / 1000) };
}

const timberSection = inTimber((sketch, actions, { pattern }) => {
  const { fastener } = pattern.sample.joint;
  const isUndrilled =
    isDriven(fastener) && !fastener.predrilled && fastener.d <= THICKEST_WITHOUT_HOLE;
  const holes = isUndrilled ? NO_HOLES : timberHoles(sketch);
  const section = { ...throughGroup(sketch, actions), V: 0 };
  return stresses(sketch.axes.frame.depth, timberHoleOf(fastener), holes, section);
});

const tearing = (sketch: Sketch, actions: Actions): number =>
  max(0, actions.N + sketch.n * abs(perRadius(sketch, actions)) * sketch.reach[1]);

const blockShear = inTimber((sketch, actions, { pattern, ends }) => {
  const { lines, inLine, reach } = sketch;
  const hole = timberHoleOf(pattern.sample.joint.fastener);
  const across = max(NOISE, 2 * reach[1] - (lines - 1) * hole);
  const along = max(NOISE, (ends.member ?? 0) + 2 * reach[0] - (inLine - 0.5) * hole);
  const force = tearing(sketch, actions);
  return [force / across, force / along, force / along / across];
});

interface Steel extends Record<'h' | 'hole' | 'e1' | 'e2', number> {
  sketch: Sketch;
  far: NonNullable<Sample['joint']['plate']>['far'];
}

const sizesOf = rememberingWeakly(
  ({ joint }: Sample) => joint.plate && plateSizesOf(joint, joint.plate),
);

function inPlate(demands: (steel: Steel, actions: Actions, draft: Draft) => number[]): Demands {
  return (draft, actions) => {
    const { sample, plate: sketch } = draft.pattern;
    const sizes = sizesOf(sample);
    if (!sketch || !sizes) return [];
    const { hole, e1, e2 } = sizes;
    const steel = {
      sketch,
      hole,
      e1,
      e2,
      h: 2 * (sketch.reach[1] + e2),
      far: sample.joint.plate?.far,
    };
    return demands(steel, actionsIn(sketch.axes.frame, actions), draft);
  };
}

const netStresses = ({ sketch, h, hole }: Steel, actions: Actions): number[] =>
  stresses(h, hole, squareHoles(sketch), actions);

const atWeld = (draft: Draft, { N, V, M }: Actions): Actions => ({
  N,
  V,
  M: abs(M - (V * farOf(draft)) / 1000),
});

const plateBending = inPlate((steel, actions, draft) => [
  ...netStresses(steel, throughGroup(steel.sketch, actions)),
  ...(steel.far?.kind === 'welded' ? stresses(steel.h, 0, NO_HOLES, atWeld(draft, actions)) : []),
]);

/** A strut loses strength no faster than the square of its length grows. */
const plateBuckling = inPlate(({ sketch, h, far }, actions, draft) => {
  const { inLine, step, reach } = sketch;
  const isWelded = far?.kind === 'welded';
  const free = isWelded ? 2 * (farOf(draft) - reach[0]) : farOf(draft) - 2 * reach[0];
  const isFree = inLine > 1 && draft.pattern.sample.joint.arrangement !== 'plates-slotted';
  const length = max(far ? free : 0, isFree ? 0.6 * abs(step[0]) : 0);
  const M = max(throughGroup(sketch, actions).M, isWelded ? atWeld(draft, actions).M : 0);
  if (length === 0) return [0, 0, 0, 0];
  const [pressed, bent] = [max(0, -actions.N) / h, M / h ** 2];
  return [pressed, bent, pressed * length ** 2, bent * length ** 2];
});

const plateTearing = inPlate(({ sketch, hole, e1, e2 }, actions) => {
  const { lines, inLine, reach } = sketch;
  const torn = max(NOISE, min(2 * reach[1] - (lines - 1) * hole, 2 * e2 - hole));
  const along = max(NOISE, e1 + 2 * reach[0] - (inLine - 0.5) * hole);
  const across = max(NOISE, e2 + 2 * reach[1] - (lines - 0.5) * hole);
  const [pull, shear] = [tearing(sketch, actions), abs(actions.V)];
  return [pull / torn, pull / along, shear / along, shear / across];
});

/** In holes: a wider pitch bears no more. */
const FULL_PITCH = 3.75;

/** A hole bears less with a narrower pitch, though no faster than its cube, and less alone in a lap. */
const plateBearing = inPlate(({ sketch, hole }, actions) => {
  const { n, lines, inLine, step, sideStep, reach } = sketch;
  const turning = abs(perRadius(sketch, actions));
  const pitch = (count: number, size: number): number =>
    count > 1 ? min(abs(size), FULL_PITCH * hole) : FULL_PITCH * hole;
  const room = (pitch(inLine, step[0]) * pitch(lines, sideStep[1])) ** 3;
  const along = abs(actions.N) / n + turning * reach[1];
  const across = abs(actions.V) / n + turning * reach[0];
  const alone = [inLine === 1 ? along : 0, lines === 1 ? across : 0];
  return [along, across, along / room, across / room, ...alone];
});

/** A long joint shears its fasteners unevenly. */
const fastenerShear: Demands = ({ pattern: { plate, sample } }, actions) => {
  if (!plate) return [];
  const { d } = sample.joint.fastener;
  const long = max(0.75, min(1, 1 - (2 * plate.reach[0] - 15 * d) / (200 * d)));
  return [max(...cornerShares(plate, actions).map(([u, v]) => Math.hypot(u, v))) / long];
};

/** By the id of a check that is overloaded. */
export const OF_OVERLOADS: Record<string, Demands> = {
  'group-shear': inTimber((sketch, actions) => [shearIn(sketch, actions)]),
  splitting,
  'long-group': (draft, actions, piece) => {
    const sketch = draft.pattern.timbers[piece];
    return sketch && isLong(sketch) ? splitting(draft, actions, piece) : [0];
  },
  'timber-section': timberSection,
  'block-shear': blockShear,
  'fastener-shear': fastenerShear,
  'plate-tension': inPlate((steel, { N }) => [
    N / steel.h,
    ...netStresses(steel, { N, V: 0, M: 0 }),
  ]),
  'plate-shear': inPlate((steel, { V }) => netStresses(steel, { N: 0, V, M: 0 })),
  'plate-bending': plateBending,
  'plate-buckling': plateBuckling,
  'plate-tearing': plateTearing,
  'plate-bearing': plateBearing,
  weld: inPlate(({ h, far }, actions, draft) => {
    const length = max(NOISE, h - (far?.kind === 'welded' ? 2 * far.a : 0));
    return stresses(length, 0, NO_HOLES, atWeld(draft, actions));
  }),
};

/** One over each spacing that the grid has. */
const closeness: Demands = ({ pattern: { grid } }) => [
  grid.columns > 1 ? 1 / grid.a1 : 0,
  grid.rows > 1 ? 1 / grid.a2 : 0,
];

const fewness: Demands = ({ pattern: { grid } }) => [1 / (grid.rows * grid.columns)];

const WHATEVER_THE_LAYOUT = [
  'loads',
  'material',
  'fastener-kind',
  'predrilling',
  'slot-width',
  'point-penetration',
  'tip-inside',
  'wire',
  'washer-size',
  'head-size',
  'plate-edge',
  'plate-hole',
];

/** By the id of a rule that is broken, or of a check that is not covered. It stays so where no demand is less. */
export const OF_OBSTACLES: Record<string, Demands> = {
  ...Object.fromEntries(WHATEVER_THE_LAYOUT.map((id) => [id, () => [1]])),
  'washer-room': closeness,
  'least-dowels': fewness,
  'least-number': fewness,
  'least-thickness': inTimber(({ axes: { frame, wood }, reach }, _, { pattern }) => {
    const safe = safeEdgeDistance(pattern.sample.joint.fastener.d, wood.timber.rhok);
    return [1, frame.depth / 2 - reach[1] < safe ? 1 : 0];
  }),
  weld: inPlate(({ h }) => [1 / h]),
  splitting: inTimber((sketch, actions) => [Math.sign(shearIn(sketch, actions))]),
  'failure-modes': inTimber((sketch, actions) => {
    const { flattest = 90, steepest = 0 } = directionsIn(sketch, actions);
    return [1 + steepest, flattest < 90 ? 1 : 0];
  }),
};
