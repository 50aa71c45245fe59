import type { Assembly } from '@/geometry/assembly';
import {
  boundsOf,
  centreOf,
  endsOf,
  hullPoints,
  sizeOf,
  unionOf,
  type Bounds,
} from '@/geometry/mesh/bounds';
import {
  add,
  advance,
  cross,
  distance,
  dot,
  normalise,
  subtract,
  toRadians,
  Z,
  type Vec3,
} from '@/geometry/vector';
import { extentOf } from './extent';

/** From the joint to the eye. The top view leans a hair to the front, which keeps that side down. */
export const VIEWS = {
  front: [0, -1, 0],
  back: [0, 1, 0],
  left: [-1, 0, 0],
  right: [1, 0, 0],
  top: normalise([0, -1e-5, 1]),
  bottom: normalise([0, -1e-5, -1]),
} as const satisfies Record<string, Vec3>;

export type ViewName = keyof typeof VIEWS;

const ISO = normalise([-0.58, -1, 0.44]);

export const openingView = ({ viewFrom }: Assembly): Vec3 => viewFrom ?? ISO;

/** A view along an axis is drawn without perspective, as a drawing would be. */
export const isAlongAxis = (toEye: Vec3): boolean => Math.max(...toEye.map(Math.abs)) > 1 - 1e-8;

export interface Pose {
  target: Vec3;
  toEye: Vec3;
  /** From the target to the eye. */
  range: number;
}

/** Vertical, in degrees. A long lens keeps parallel edges nearly parallel. */
export const FIELD_OF_VIEW = 12;

/** The share of the view that the joint fills. The rest is for labels and tools. */
const FILL = { across: 0.84, up: 0.8 };
/** In pixels, above and below the joint. The tools are no smaller on a low viewer. */
const LEAST_MARGIN = 54;
const LEAST_FILL = 0.5;
/** The share of its size by which a joint may change before the camera follows. */
const TOLERATED_CHANGE = 0.2;
const ARROW_SHARE = 0.11;

export const bodyPoints = ({ parts, fasteners }: Assembly): Vec3[] => [
  ...parts.flatMap(({ solids }) => solids.flatMap(hullPoints)),
  ...fasteners.flatMap(endsOf),
];

export const arrowLength = (assembly: Assembly): number =>
  ARROW_SHARE * sizeOf(extentOf(assembly).ofParts);

function annotationPoints(assembly: Assembly): Vec3[] {
  const arrow = arrowLength(assembly);
  return [
    ...assembly.loads.map(({ point, outward }) => advance(point, outward, arrow)),
    ...assembly.measures.flatMap((measure) =>
      measure.kind === 'distance' && measure.prominent
        ? [add(measure.from, measure.offset), add(measure.to, measure.offset)]
        : [],
    ),
  ];
}

/** The points that a fitted view must show. */
export const pointsToShow = (assembly: Assembly): Vec3[] => [
  ...bodyPoints(assembly),
  ...annotationPoints(assembly),
];

export const boundsToShow = (assembly: Assembly): Bounds =>
  unionOf([extentOf(assembly).whole, boundsOf(annotationPoints(assembly))]);

export const fillAt = (height: number): typeof FILL => ({
  ...FILL,
  up: Math.max(LEAST_FILL, Math.min(FILL.up, 1 - (2 * LEAST_MARGIN) / height)),
});

/** Where the camera stands and looks to show all the points from a direction. */
export function frame(points: readonly Vec3[], toEye: Vec3, aspect: number, fill = FILL): Pose {
  const right = normalise(cross(Z, toEye));
  const up = cross(toEye, right);
  const seen = points.map((point): Vec3 => [dot(point, right), dot(point, up), dot(point, toEye)]);
  const centre = centreOf(boundsOf(seen));
  const slope = Math.tan(toRadians(FIELD_OF_VIEW / 2));
  const range = Math.max(
    ...seen.map((point) => {
      const [x, y, z] = subtract(point, centre);
      const reach = Math.max(Math.abs(x) / (aspect * fill.across), Math.abs(y) / fill.up);
      return reach / slope + (isAlongAxis(toEye) ? 0 : z);
    }),
  );
  const target = advance(
    advance(advance([0, 0, 0], right, centre[0]), up, centre[1]),
    toEye,
    centre[2],
  );
  return { target, toEye, range };
}

/** Whether a joint has grown, shrunk or moved too far from the bounds that were last fitted. */
export function needsRefit(fitted: Bounds, present: Bounds): boolean {
  const change = Math.max(distance(fitted.min, present.min), distance(fitted.max, present.max));
  return change > TOLERATED_CHANGE * Math.min(sizeOf(fitted), sizeOf(present));
}
