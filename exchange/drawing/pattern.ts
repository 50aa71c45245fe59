import type { Assembly, Extrusion, Fastener, Part } from '@/geometry/assembly';
import { encloses } from '@/geometry/passage';
import { cross, dot, negate, subtract, Y, Z, type Vec2 } from '@/geometry/vector';
import { figuresOf, type Figure } from './figure';
import { circle } from './marks';
import { project, type Projection } from './projection';

/** A plate of which only some holes take a nail or screw. */
export interface Pattern {
  part: Part;
  fasteners: [Fastener, ...Fastener[]];
  /** The plate alone and face on, with the holes that are used filled in. */
  figure: Figure;
}

/** In mm: how far from a plate a head may lie and still bear on it. */
const SEATED = 1;

function passesThrough(
  { head, axis }: Fastener,
  { origin, u, v, holes, depth }: Extrusion,
): boolean {
  const [normal, from] = [cross(u, v), subtract(head, origin)];
  const place: Vec2 = [dot(from, u), dot(from, v)];
  return (
    Math.abs(dot(axis, normal)) > 0.999 &&
    Math.abs(dot(from, normal) - depth / 2) < Math.abs(depth) / 2 + SEATED &&
    holes.some((hole) => encloses(hole, place))
  );
}

function faceOn({ axis }: Fastener): Projection {
  const eye = negate(axis);
  const up = Math.abs(eye[2]) < 0.5 ? Z : Y;
  return { eye, up, right: cross(up, eye) };
}

/** The pattern of a part, if it has a plate with a choice of holes. */
export function patternOf({ fasteners }: Assembly, part: Part): Pattern | undefined {
  const driven = fasteners.filter(({ kind }) => kind === 'nail' || kind === 'screw');
  for (const solid of part.solids) {
    if (solid.kind !== 'extrusion') continue;
    const [first, ...others] = driven.filter((fastener) => passesThrough(fastener, solid));
    if (!first || others.length === 0) continue;
    const view = faceOn(first);
    const figure = figuresOf({ parts: [part], fasteners: [] })(view);
    const filled = [first, ...others].map(({ head, headDiameter }) => ({
      ...circle('FASTENER', project(view, head), headDiameter / 2),
      filled: true,
    }));
    const seen = figure.strokes.filter(({ layer }) => layer === 'CONNECTOR');
    return {
      part,
      fasteners: [first, ...others],
      figure: { ...figure, strokes: [...seen, ...filled] },
    };
  }
  return undefined;
}
