import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { replaceJoint } from '@/components/state/joints';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import type { Joint } from '@/project/joint';

interface Search {
  isOpen: boolean;
  /** The joint has just been begun from a job, and is no more than a first guess. */
  isNextStep?: boolean;
  /** The design under the pointer, and that with the focus. Neither is part of the project. */
  pointed?: Joint;
  focused?: Joint;
}

export const FIND_BUTTON = 'find-design';

const NO_PREVIEW = { pointed: undefined, focused: undefined };

export const useSearchState = create<Search>(() => ({ isOpen: false }));
const { setState: set } = useSearchState;

export const openSearch = (): void => set({ isOpen: true, isNextStep: false });
export const proposeSearch = (): void => set({ isNextStep: true });
export const pointAtDesign = (pointed?: Joint): void => set({ pointed });
export const focusOnDesign = (focused?: Joint): void => set({ focused });
export const endPreview = (): void => set(NO_PREVIEW);

export const usePreview = (): Joint | undefined =>
  useSearchState(({ pointed, focused }) => pointed ?? focused);

export function closeSearch(): void {
  flushSync(() => set({ isOpen: false, ...NO_PREVIEW }));
  document.getElementById(FIND_BUTTON)?.focus();
}

export function takeDesign(joint: Joint): void {
  replaceJoint(joint);
  closeSearch();
}

/** Calls `onEdit` when what was searched for has changed. Returns the way to stop. */
export const onTaskEdited = (onEdit: () => void): (() => void) =>
  useEditor.subscribe((now, before) => {
    const isSame =
      activeJoint(now) === activeJoint(before) && now.project.annex === before.project.annex;
    if (!isSame || isStale(now)) onEdit();
  });

// The search belongs to one joint, and stands in the place of a pane.
useEditor.subscribe((now, before) => {
  if (now.showing !== before.showing) set({ isNextStep: false });
  if (now.showing !== before.showing || now.pane !== before.pane) {
    set({ isOpen: false, ...NO_PREVIEW });
  }
});
