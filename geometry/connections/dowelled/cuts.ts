import type { Cut } from '@/geometry/assembly';
import { cleaned } from '@/geometry/measure';
import { negate, X, Y, Z, type Vec2 } from '@/geometry/vector';
import type { Dowelled, Driven, Plate } from '@/model/connections/dowelled/schema';
import {
  drivenSizesOf,
  isDriven,
  isOpposed,
  plateSizesOf,
  timberHoleOf,
} from '@/model/connections/dowelled/sizes';
import { inSpace, mirrored, type Plan } from './plan';
import type { Layer, Stack } from './stack';

/* What the workshop drills and saws. */

type Layout = Plan & Stack & { joint: Dowelled };

/** In mm: a slot is sawn this much longer than its plate. */
const SLOT_OVERRUN = 10;

/** The stretch of the member's length that its slots take. */
export function slottedStretch({ other, member }: Plan): Vec2 {
  if (other.angle === 0) return [member.end ?? 0, SLOT_OVERRUN - (other.end ?? 0)];
  return [-other.depth / 2 - SLOT_OVERRUN, other.depth / 2 + SLOT_OVERRUN];
}

export function slotsBetween(plan: Plan, layers: Layer[]): Cut[] {
  const { end = -Infinity, depth } = plan.member;
  const [start, stop] = slottedStretch(plan);
  return layers.slice(1).map(({ from }, index): Cut => {
    const slot = cleaned(from - (layers[index]?.to ?? from));
    const y = from - slot / 2;
    if (start <= end) return { mouth: [end, y, 0], axis: X, shape: { slot }, depth: stop - end };
    const shape = { slot, length: stop - start };
    return { mouth: [(start + stop) / 2, y, depth / 2], axis: negate(Z), shape };
  });
}

/** EN 1995-1-1 10.4.2(3) for a nail; a screw's lead hole is its core. Each ends at the tip. */
function pilotHoles({ joint, points, front }: Layout, fastener: Driven, [from, to]: Vec2): Cut[] {
  const { core, length } = drivenSizesOf(joint, fastener);
  const depth = cleaned(front + length - from);
  if (!fastener.predrilled || depth <= 0) return [];
  const lead = fastener.kind === 'nail' ? 0.8 * core : core;
  const like: Omit<Cut, 'mouth' | 'axis'> = {
    shape: { diameter: Math.floor(10 * lead + 1e-9) / 10 },
    depth: depth < to - from ? depth : undefined,
    assumed: fastener.kind === 'screw' && fastener.core === undefined ? ['size'] : undefined,
  };
  const fromFront = points.map((point) => ({ ...like, mouth: inSpace(point, from), axis: Y }));
  if (!isOpposed(joint)) return fromFront;
  const axis = negate(Y);
  return [...fromFront, ...points.map((point) => ({ ...like, mouth: inSpace(point, to), axis }))];
}

const through = (points: Vec2[], y: number, diameter: number): Cut[] =>
  points.map((point) => ({ mouth: inSpace(point, y), axis: Y, shape: { diameter } }));

/** In the piece that has these layers. */
export function timberHoles(layout: Layout, layers: Layer[]): Cut[] {
  const { fastener } = layout.joint;
  const [from = 0, to = 0] = [layers[0]?.from, layers.at(-1)?.to];
  return isDriven(fastener)
    ? pilotHoles(layout, fastener, [from, to])
    : through(layout.points, from, timberHoleOf(fastener));
}

export function plateHoles({ joint, points, far = 0 }: Layout, plate: Plate, layer: Layer): Cut[] {
  const opposite = plate.far?.kind === 'mirrored' ? mirrored(points, far) : [];
  return through([...points, ...opposite], layer.from, plateSizesOf(joint, plate).hole);
}
