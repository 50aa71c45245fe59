import type { Assembly, Cut, Fastener, Part } from './assembly';
import { cleaned } from './measure';
import { spansInside } from './passage';
import { advance, cross, dot, norm, subtract, type Vec3 } from './vector';

/** A hole or recess that has to be made before the joint is put together. */
export interface Opening extends Cut {
  id: string;
  /** More than one, where it lies across a joint. */
  hosts: Part[];
  /** What it is for, where no source gives its size. It then has the fastener's own, as the least. */
  fastener?: Fastener;
}

/** In mm. */
const TOLERANCE = 0.01;

export function halfWidthOf({ shape }: Cut): number {
  if ('slot' in shape) return shape.slot / 2;
  return ('diameter' in shape ? shape.diameter : Math.min(shape.width, shape.height)) / 2;
}

export const isInWorkpiece = ({ hosts }: Opening): boolean =>
  hosts.every(({ workpiece }) => workpiece);

export const offAxis = (point: Vec3, through: Vec3, axis: Vec3): number =>
  norm(cross(subtract(point, through), axis));

function declared(parts: Part[]): Omit<Opening, 'id'>[] {
  const openings = new Map<string, Omit<Opening, 'id'>>();
  for (const part of parts) {
    for (const cut of part.cuts ?? []) {
      const key = JSON.stringify(cut);
      openings.set(key, { ...cut, hosts: [...(openings.get(key)?.hosts ?? []), part] });
    }
  }
  return [...openings.values()];
}

/** Nails and screws make their own way into timber, and into nothing else. */
const needsHole = ({ kind }: Fastener, { grain, role }: Part): boolean =>
  (role === 'member' || role === 'support') && (kind === 'rod' || kind === 'rebar' || !grain);

function holeFor(fastener: Fastener, host: Part): Omit<Opening, 'id'>[] {
  const { head, axis, d, length } = fastener;
  const [enter, leave] = spansInside(host, head, axis, length)[0] ?? [0, 0];
  if (leave - enter < TOLERANCE) return [];
  const depth = leave < length - TOLERANCE ? undefined : cleaned(leave - enter);
  const mouth = advance(head, axis, enter);
  return [{ mouth, axis, shape: { diameter: d }, depth, hosts: [host], fastener }];
}

/** The cuts that the parts declare, and a hole wherever else a rod or an anchor enters one. */
export function openingsOf({ parts, fasteners }: Assembly): Opening[] {
  const cuts = declared(parts);
  const hasCut = (fastener: Fastener): boolean =>
    cuts.some(
      ({ mouth, axis }) =>
        Math.abs(dot(axis, fastener.axis)) > 0.999 &&
        offAxis(fastener.head, mouth, axis) < TOLERANCE,
    );
  const holes = fasteners
    .filter((fastener) => !hasCut(fastener))
    .flatMap((fastener) =>
      parts.filter((part) => needsHole(fastener, part)).flatMap((part) => holeFor(fastener, part)),
    );
  return [...cuts, ...holes].map((opening, index) => ({ ...opening, id: `opening ${index + 1}` }));
}
