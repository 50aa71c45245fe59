import { subjectOf } from '@/exchange/subject';
import { CONNECTIONS } from '@/project/all';
import { english } from '@/project/english';
import { verifyJoint } from '@/project/verify';
import { barn, projectOf } from '../support/samples';

export function subjectWith(joints: object[], t = english) {
  const subject = subjectOf(projectOf(barn({ joints })), 0, verifyJoint, t);
  if (!subject) throw new Error('No joint');
  return subject;
}

export const example = (type, changes = {}) => ({ ...CONNECTIONS[type].example, ...changes });

/** The least and the most that the points reach along a direction. */
export function reach(points: (readonly number[])[], [x, y, z]: readonly number[]) {
  const along = points.map((point) => point[0] * x + point[1] * y + point[2] * z);
  return [along.reduce((a, b) => Math.min(a, b)), along.reduce((a, b) => Math.max(a, b))];
}
