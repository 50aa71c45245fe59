import { english as t } from '@/project/english';
import type { Joint } from '@/project/joint';
import { jointName } from '@/project/joint-name';
import { Refusal } from './terminal';

/** A joint with its place in the project, and what it is called there. */
export interface PlacedJoint {
  joint: Joint;
  index: number;
  name: string;
}

export const placedJoint = (joint: Joint, index: number): PlacedJoint => ({
  joint,
  index,
  name: t.text(jointName(joint, index)),
});

/** As `--joint` takes them. */
export const namesOf = (joints: Joint[]): string =>
  joints.map(({ name }, index) => name || index + 1).join(', ');

/** By its name, or else by its place, counted from 1. Where none is wanted, the first. */
export function chosenJoint(joints: Joint[], wanted?: string): PlacedJoint {
  const all = joints.map(placedJoint);
  const named = all.filter(({ name }) => name === wanted);
  const numbered = all.find(({ index }) => String(index + 1) === (wanted ?? '1'));
  const chosen = named.length === 1 ? named[0] : numbered;
  if (chosen) return chosen;
  throw new Refusal(t.say('cli.noJoint', { name: wanted ?? '', joints: namesOf(joints) }));
}
