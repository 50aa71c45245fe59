import type { Assembly, Part, Solid } from '@/geometry/assembly';
import { signedArea } from '@/geometry/mesh/ring';
import type { Vec2 } from '@/geometry/vector';

/*
 * What a design costs is read from its assembly and never from its result, so no design gains a
 * place by leaving a check to be done elsewhere.
 */

/** The first moment of a profile about the axis, which gives the volume by Pappus. */
const moment = (profile: Vec2[]): number =>
  profile.reduce((sum, [r0, t0], index) => {
    const [r1, t1] = profile[(index + 1) % profile.length] ?? [r0, t0];
    return sum + ((r0 + r1) * (r0 * t1 - r1 * t0)) / 6;
  }, 0);

/** With its holes filled: a slot makes a bracket no cheaper. */
const volumeOf = (solid: Solid): number =>
  solid.kind === 'extrusion'
    ? Math.abs(signedArea(solid.outline)) * solid.depth
    : 2 * Math.PI * Math.abs(moment(solid.profile));

const total = (values: number[]): number => Math.round(values.reduce((a, b) => a + b, 0));

const volumeIn = (parts: Part[], ...roles: Part['role'][]): number =>
  total(
    parts.filter(({ role }) => roles.includes(role)).flatMap(({ solids }) => solids.map(volumeOf)),
  );

/** In mm³. */
export const connectorVolume = ({ parts }: Assembly): number =>
  volumeIn(parts, 'connector', 'reinforcement');

/** Compared from the left: the connectors, the number of fasteners, their volume, the washers'. */
export type Effort = readonly number[];

export const effortOf = (assembly: Assembly): Effort => [
  connectorVolume(assembly),
  assembly.fasteners.length,
  total(assembly.fasteners.map(({ d, length }) => d ** 2 * length)),
  volumeIn(assembly.parts, 'hardware'),
];

export const byEffort = (a: Effort, b: Effort): number =>
  a.map((value, index) => value - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
