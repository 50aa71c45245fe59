import { LIMITS } from '@/model/schema';
import type { Joint, JointType } from '@/project/joint';
import type { Project } from '@/project/project';
import { typeNamed } from '@/project/registry';
import { copyName, unusedName, withinLimit } from './names';
import { activeJoint, anotherJoint, draftsDropped, edited, editJoint, useEditor } from './store';

const { getState: get, setState: set } = useEditor;

export const isFull = ({ project }: { project: Project }): boolean =>
  project.joints.length >= LIMITS.joints;

export function showJoint(index: number): void {
  if (index !== get().active) set(anotherJoint(index));
}

export function addJoint(type: JointType, start = typeNamed(type).example): void {
  if (isFull(get())) return;
  const { joints } = get().project;
  const joint = { ...start, name: unusedName('J', joints) };
  set({ ...edited({ joints: [...joints, joint] }), ...anotherJoint(joints.length) });
}

export function duplicateJoint(): void {
  if (isFull(get())) return;
  const { project, active } = get();
  const original = activeJoint(get());
  const copy = { ...original, name: copyName(original.name, project.joints) };
  const joints = project.joints.toSpliced(active + 1, 0, copy);
  set({ ...edited({ joints }), ...anotherJoint(active + 1) });
}

/** The joint that is shown stays so, wherever it ends up. */
export function moveJoint(from: number, to: number): void {
  const { project, active } = get();
  const moved = project.joints[from];
  if (!moved || from === to || !project.joints[to]) return;
  const joints = project.joints.toSpliced(from, 1).toSpliced(to, 0, moved);
  const shift = Number(from > active && to <= active) - Number(from < active && to >= active);
  set({ ...edited({ joints }), active: from === active ? to : active + shift });
}

export function removeJoint(): void {
  const { project, active } = get();
  const joints = project.joints.toSpliced(active, 1);
  if (joints.length === 0) return;
  set({ ...edited({ joints }), ...anotherJoint(Math.min(active, joints.length - 1)) });
}

export const renameJoint = (name: string): void =>
  editJoint({ ...activeJoint(get()), name: withinLimit(name) }, 'name');

/** Puts another design in the active joint's place. One of another type gets a fresh form. */
export function replaceJoint(joint: Joint): void {
  const { project, active } = get();
  set({
    ...edited({ joints: project.joints.with(active, joint) }),
    ...(joint.type === activeJoint(get()).type ? draftsDropped() : anotherJoint(active)),
  });
}
