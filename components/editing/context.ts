import { createContext, use, useSyncExternalStore } from 'react';
import type { Offer } from '@/calc/explore/probing/fix';
import type { Gesture } from '@/components/state/gesture';
import type { Annex } from '@/model/annex';
import type { Field } from '@/model/fields';
import type { Joint } from '@/project/joint';

export interface Editing {
  joint: Joint;
  annex: Annex;
  /** Those that the scene may change. */
  fields: Field[];
  /** By the id of a broken rule. Undefined until they have been found for this very joint. */
  fixes?: Map<string, Offer>;
  begin: () => Gesture;
}

export interface EditingStore {
  subscribe: (onChange: () => void) => () => void;
  current: () => Editing | undefined;
}

export const READ_ONLY: EditingStore = { subscribe: () => () => {}, current: () => undefined };

/** It holds a store, since React looks through the whole page when a context's value changes. */
export const EditingContext = createContext(READ_ONLY);

/** Undefined where the joint can only be looked at. */
export function useEditing(): Editing | undefined {
  const { subscribe, current } = use(EditingContext);
  return useSyncExternalStore(subscribe, current);
}
