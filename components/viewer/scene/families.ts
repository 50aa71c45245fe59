import { Matrix4, Quaternion, Vector3 } from 'three';
import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import type { FastenerShape } from '@/geometry/mesh/head';
import { isSameShape } from '@/geometry/mesh/likeness';
import { ORIGIN, subtract, Z, type Vec3 } from '@/geometry/vector';
import { isSameList } from '@/model/lists';
import { rememberingWeakly } from '@/model/remembering';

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
  if (a === b) return true;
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

const fastenerFamiliesOf = rememberingWeakly((fasteners: Fastener[]): Family[] => {
  const families: Family[] = [];
  for (const fastener of fasteners) {
    const { id, head, axis } = fastener;
    enrol(families, { fastener }, { id, origin: head, axis });
  }
  return families;
});

/** No two pieces of timber have the same figure, so only steel is repeated. */
const ownFamilyOf = rememberingWeakly((part: Part): Family => ({
  form: { part, base: ORIGIN },
  bodies: [{ id: part.id, origin: ORIGIN, axis: Z }],
}));

/** By their first part. */
const knownSteel = new WeakMap<Part, { parts: Part[]; families: Family[] }>();

function steelFamiliesOf(parts: Part[]): Family[] {
  const [first] = parts;
  const known = first && knownSteel.get(first);
  if (known && isSameList(known.parts, parts, Object.is)) return known.families;
  const families: Family[] = [];
  for (const part of parts) {
    const base = part.solids[0]?.origin ?? ORIGIN;
    enrol(families, { part, base }, { id: part.id, origin: base, axis: Z });
  }
  if (first) knownSteel.set(first, { parts, families });
  return families;
}

/** Pieces that an edit has left the very same keep their families. */
export const familiesOf = ({ parts, fasteners }: Assembly): Family[] => [
  ...parts.filter(({ material }) => material !== 'steel').map(ownFamilyOf),
  ...steelFamiliesOf(parts.filter(({ material }) => material === 'steel')),
  ...fastenerFamiliesOf(fasteners),
];
