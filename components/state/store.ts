import { create } from 'zustand';
import type { Annex } from '@/model/annex';
import { editedFrom, type Joint } from '@/project/joint';
import { FORMAT, type Project } from '@/project/project';
import { withinLimit } from './names';

export interface Snapshot {
  /** Always valid. What is half typed stays in its form. */
  project: Project;
  active: number;
}

export type FormName = 'joint' | 'annex' | 'loads';
export type Pane = 'inputs' | 'loads' | 'results';

interface EditorState extends Snapshot {
  past: Snapshot[];
  future: Snapshot[];
  /** The field whose edits still merge into the last undo step. */
  typingIn?: string;
  /** The forms that hold something invalid, which puts the result out of date. */
  unfinished: FormName[];
  /** Grows whenever the forms must drop what is half typed. */
  revision: number;
  /** Grows whenever another joint is shown. */
  showing: number;
  selectedRow?: number;
  /** What a narrow screen shows under the model. */
  pane: Pane;
}

const MOST_UNDO_STEPS = 200;

export const useEditor = create<EditorState>(() => ({
  // Nothing that needs a joint is shown before a project has been opened.
  project: { format: FORMAT, title: '', annex: 'EN', joints: [] },
  active: 0,
  past: [],
  future: [],
  unfinished: [],
  revision: 0,
  showing: 0,
  pane: 'inputs',
}));

const { getState: get, setState: set } = useEditor;

export function activeJoint({ project, active }: Snapshot): Joint {
  const joint = project.joints[active];
  if (!joint) throw new Error(`The project has no joint ${active}`);
  return joint;
}

export const isStale = ({ unfinished }: EditorState): boolean => unfinished.length > 0;

const snapshot = ({ project, active } = get()): Snapshot => ({ project, active });

// The changes of state that the actions are made of, here and in joints.ts and gesture.ts.

export const draftsDropped = (): Partial<EditorState> => ({
  unfinished: [],
  typingIn: undefined,
  revision: get().revision + 1,
});

export const anotherJoint = (active: number): Partial<EditorState> => ({
  ...draftsDropped(),
  active,
  selectedRow: undefined,
  showing: get().showing + 1,
});

export function edited(
  changes: Partial<Project>,
  typingIn?: string,
  state = get(),
): Partial<EditorState> {
  const merges = typingIn !== undefined && typingIn === state.typingIn;
  const past = merges ? state.past : [...state.past, snapshot(state)].slice(-MOST_UNDO_STEPS);
  return { project: { ...state.project, ...changes }, past, future: [], typingIn };
}

function restored({ project, active }: Snapshot): Partial<EditorState> {
  const { joints } = get().project;
  const sameJoint =
    active === get().active &&
    project.joints[active]?.type === joints[active]?.type &&
    project.joints.length === joints.length &&
    project.joints.every((joint, index) => index === active || joint === joints[index]);
  return { ...(sameJoint ? draftsDropped() : anotherJoint(active)), project };
}

export const openProject = (project: Project, active = 0): void =>
  set({ ...anotherJoint(project.joints[active] ? active : 0), project, past: [], future: [] });

export type Detail = 'title' | 'client' | 'author';

export const editDetail = (detail: Detail, text: string): void =>
  set(edited({ [detail]: withinLimit(text) }, `project.${detail}`));

export const declareRowsComplete = (): void => set(edited({ governingRowsOnly: undefined }));

export const editAnnex = (annex: Annex, typingIn?: string): void =>
  set(edited({ annex }, typingIn));

/** Replaces the active joint. Edits with the same `typingIn` are one undo step until `endTyping`. */
export const editJoint = (joint: Joint, typingIn?: string): void =>
  set(
    edited(
      { joints: get().project.joints.with(get().active, editedFrom(activeJoint(get()), joint)) },
      typingIn,
    ),
  );

export const endTyping = (): void => set({ typingIn: undefined });

/**
 * Takes back the keystrokes in a field whose text has become invalid. The 25 that was passed on the
 * way to 250 is a figure that nobody meant, and must not be stored, shared or verified in its place.
 */
export function takeBackTyping(field: string): void {
  const { past, typingIn } = get();
  if (typingIn === field) set({ ...past.at(-1), past: past.slice(0, -1), typingIn: undefined });
}

export function undo(): void {
  const state = get();
  const previous = state.past.at(-1);
  // What is half typed is the latest step, unless another field is being typed in.
  if (isStale(state) && state.typingIn === undefined) return set(draftsDropped());
  if (!previous) return;
  const future = [...state.future, snapshot()];
  set({ ...restored(previous), past: state.past.slice(0, -1), future });
}

export function redo(): void {
  const { past, future } = get();
  const next = future.at(-1);
  if (next) set({ ...restored(next), past: [...past, snapshot()], future: future.slice(0, -1) });
}

export function markUnfinished(form: FormName, isUnfinished: boolean): void {
  const others = get().unfinished.filter((name) => name !== form);
  set({ unfinished: isUnfinished ? [...others, form] : others });
}

/** Calls `drop` whenever a form must forget what is half typed. Returns the way to stop. */
export const onDraftsDropped = (drop: () => void): (() => void) =>
  useEditor.subscribe((state, previous) => {
    if (state.revision !== previous.revision) drop();
  });

export const selectRow = (selectedRow?: number): void => set({ selectedRow });

export const showPane = (pane: Pane): void => set({ pane });
