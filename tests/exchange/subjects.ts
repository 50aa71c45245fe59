import { verifyJoint } from '@/calc/verify';
import { subjectOf } from '@/exchange/subject';
import { english } from '@/locales/translator';
import { CONNECTIONS } from '@/model/joint';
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
