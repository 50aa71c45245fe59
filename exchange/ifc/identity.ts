import type { Project } from '@/project/project';
import type { Subject } from '../subject';

/* What GUIDs follow from. It outlasts edits, so that a new export replaces the old in a model. */

/** A project without a title or a number has only its joints to tell it from another. */
export const projectIdentity = ({ title, number, client, joints }: Project): unknown =>
  title || number ? [title, number, client] : joints;

/** Joints of one name are told apart by their order. */
export function jointIdentity({ project, shown }: Subject): unknown {
  const { name, type } = shown.joint;
  const namesakes = project.joints.filter((joint) => joint.name === name);
  return [projectIdentity(project), name, type, namesakes.indexOf(shown.joint)];
}
