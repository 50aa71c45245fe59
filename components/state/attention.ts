import { create } from 'zustand';
import { isSameData } from '@/components/ui/memoByValue';

/** The ids of what the scene lights up. */
export interface Emphasis {
  /** Parts and fasteners. */
  parts: readonly string[];
  measures: readonly string[];
}

interface Attention {
  /** What the check under the pointer concerns, and what the focused field drives. */
  pointed?: Emphasis;
  focused?: Emphasis;
  /** The part or fastener that was clicked. */
  selected?: string;
  /** The part or fastener that the mouse was last over in the scene. */
  hovered?: string;
  /** The ids of the open checks that have a body to show, in the order of their opening. */
  opened: readonly string[];
}

/** What the user is looking at. It links the panels to the scene, and is no part of the project. */
export const useAttention = create<Attention>(() => ({ opened: [] }));

export const pointAt = (pointed?: Emphasis): void => useAttention.setState({ pointed });
export const selectPart = (selected?: string): void => useAttention.setState({ selected });

export function hoverPart(hovered?: string): void {
  if (hovered !== useAttention.getState().hovered) useAttention.setState({ hovered });
}

/** Gives the function that closes it again. */
export function openCheck(id: string): () => void {
  useAttention.setState(({ opened }) => ({ opened: [...opened, id] }));
  return () =>
    useAttention.setState(({ opened }) => ({ opened: opened.filter((each) => each !== id) }));
}

/** Each edit says again what its field drives, which is no reason to draw again. */
export function focusOn(focused?: Emphasis): void {
  if (!isSameData(focused, useAttention.getState().focused)) useAttention.setState({ focused });
}

export const useEmphasis = (): Emphasis | undefined =>
  useAttention(({ pointed, focused }) => pointed ?? focused);
