import type { Translator } from '@/locales/translator';
import type { Joint } from '@/project/joint';
import { jointName } from '@/project/joint-name';
import type { Project } from '@/project/project';
import type { VerifiedJoint } from '@/project/verify';
import type { CheckedJoint } from './result-json';

export interface NamedJoint extends CheckedJoint {
  name: string;
}

/** What a file is made of. */
export interface Subject {
  project: Project;
  /** Those that a parts list holds: all of the project's, unless one is chosen. */
  joints: NamedJoint[];
  /** The one that a drawing or a model shows. */
  shown: NamedJoint;
  t: Translator;
  /** Hears how many joints a file of many holds so far. */
  onWritten?: (joints: number) => void;
}

export function subjectOf(
  project: Project,
  index: number,
  verify: (joint: Joint, annex: Project['annex']) => VerifiedJoint,
  t: Translator,
): Subject {
  const joints = project.joints.map((joint, place) => ({
    joint,
    name: t.text(jointName(joint, place)),
    ...verify(joint, project.annex),
  }));
  const shown = joints[index];
  if (!shown) throw new RangeError(`The project has no joint at ${index}`);
  return { project, joints, shown, t };
}
