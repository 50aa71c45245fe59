import { Matrix4, Quaternion, Vector3 } from 'three';
import type { Assembly, Part } from '@/geometry/assembly';
import type { FastenerShape } from '@/geometry/mesh/head';
import { isSameShape } from '@/geometry/mesh/likeness';
import { ORIGIN, subtract, Z, type Vec3 } from '@/geometry/vector';

/** One of a family: where the shape's origin lies, and where its Z axis points. */
export interface Body {
  id: string;
  origin: Vec3;
  axis: Vec3;
}

export interface PartForm {
  part: Part;
  /** Where its shape has its origin. */
  base: Vec3;
}

export type Form = PartForm | { fastener: FastenerShape };

/** Bodies of one shape and finish, which are drawn in one call. */
export interface Family {
  form: Form;
  bodies: Body[];
}

const UPRIGHT = new Vector3(...Z);

export function placementOf({ origin, axis }: Body): Matrix4 {
  const turn = new Quaternion().setFromUnitVectors(UPRIGHT, new Vector3(...axis));
  return new Matrix4().makeRotationFromQuaternion(turn).setPosition(...origin);
}

const isSameFastener = (a: FastenerShape, b: FastenerShape): boolean =>
  a.kind === b.kind &&
  a.d === b.d &&
  a.length === b.length &&
  a.thread === b.thread &&
  a.headShape === b.headShape &&
  a.headDiameter === b.headDiameter;

export function isSameForm(a: Form, b: Form): boolean {
  if ('fastener' in a) return 'fastener' in b && isSameFastener(a.fastener, b.fastener);
  return (
    'part' in b &&
    a.part.material === b.part.material &&
    a.part.role === b.part.role &&
    isSameShape(a.part.solids, b.part.solids, subtract(b.base, a.base))
  );
}

function enrol(families: Family[], form: Form, body: Body): void {
  const family = families.findLast((each) => isSameForm(each.form, form));
  if (family) family.bodies.push(body);
  else families.push({ form, bodies: [body] });
}

export function familiesOf({ parts, fasteners }: Assembly): Family[] {
  const ofParts: Family[] = [];
  for (const part of parts) {
    // No two pieces of timber have the same figure, so only steel is repeated.
    const isRepeated = part.material === 'steel';
    const base = (isRepeated && part.solids[0]?.origin) || ORIGIN;
    const body = { id: part.id, origin: base, axis: Z };
    if (isRepeated) enrol(ofParts, { part, base }, body);
    else ofParts.push({ form: { part, base }, bodies: [body] });
  }
  const ofFasteners: Family[] = [];
  for (const fastener of fasteners) {
    const { id, head, axis } = fastener;
    enrol(ofFasteners, { fastener }, { id, origin: head, axis });
  }
  return [...ofParts, ...ofFasteners];
}
