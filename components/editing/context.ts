import { createContext, useContext } from 'react';
import type { Fix } from '@/calc/explore/probing/fixes';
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
  fixes?: Map<string, Fix>;
  begin: () => Gesture;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

/** Undefined where the joint can only be looked at. */
export const useEditing = (): Editing | undefined => useContext(EditingContext);
