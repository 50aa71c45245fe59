import { designFields } from '@/calc/explore/probing/design-fields';
import { driverOf } from '@/calc/explore/probing/driver';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';
import { parseJoint } from '@/project/joint';

/** The driver of a measure on a type's example, after some changes. */
export function driverOn(type, id, changes = {}) {
  const joint = parseJoint({ ...CONNECTIONS[type].example, ...changes }).value;
  const measure = assemble(joint).measures.find((candidate) => candidate.id === id);
  return driverOf(joint, designFields(joint), measure);
}
