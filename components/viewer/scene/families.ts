import { Matrix4, Quaternion, Vector3 } from 'three';
import type { Assembly, Fastener, Part, Solid } from '@/geometry/assembly';
import type { FastenerShape } from '@/geometry/mesh/head';
import { ORIGIN, subtract, Z } from '@/geometry/vector';

export interface Body {
  id: string;
  placement: Matrix4;
}

type Form = { part: Part; solids: Solid[] } | { fastener: FastenerShape };

/** Bodies of one shape and finish, which are drawn in one call. */
export interface Family {
  form: Form;
  /** The same for as long as its buffers can be kept. */
  key: string;
  bodies: Body[];
}

/** Shapes that differ only by the rounding of their positions are the same. */
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number' ? Math.round(value * 1e5) : value;

function familyOfPart(part: Part): Family {
  const { id, material, role } = part;
  // No two pieces of timber have the same figure, so only steel is repeated.
  const repeated = material === 'steel';
  const base = (repeated && part.solids[0]?.origin) || ORIGIN;
  const solids = part.solids.map((solid) => ({ ...solid, origin: subtract(solid.origin, base) }));
  return {
    form: { part, solids },
    key: repeated
      ? JSON.stringify([role, solids], rounded)
      : JSON.stringify([id, material, solids]),
    bodies: [{ id, placement: new Matrix4().setPosition(...base) }],
  };
}

function familyOfFastener({ id, head, axis, ...sizes }: Fastener): Family {
  const { kind, d, length, thread, headShape, headDiameter } = sizes;
  const fastener = { kind, d, length, thread, headShape, headDiameter };
  const turn = new Quaternion().setFromUnitVectors(new Vector3(...Z), new Vector3(...axis));
  const placement = new Matrix4().makeRotationFromQuaternion(turn).setPosition(...head);
  const key = JSON.stringify(fastener);
  return { form: { fastener }, key, bodies: [{ id, placement }] };
}

export function familiesOf({ parts, fasteners }: Assembly): Family[] {
  const families = new Map<string, Family>();
  for (const single of [...parts.map(familyOfPart), ...fasteners.map(familyOfFastener)]) {
    const known = families.get(single.key);
    if (known) known.bodies.push(...single.bodies);
    else families.set(single.key, single);
  }
  return [...families.values()].map((family) => ({
    ...family,
    key: `${family.bodies.length}/${family.key}`,
  }));
}
