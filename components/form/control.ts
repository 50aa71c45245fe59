import { createContext } from 'react';
import type { Allowed } from '@/calc/explore/probing/limits';
import type { Search } from '@/calc/explore/probing/stepwise';
import type { ChoiceField, Field, Option } from '@/model/fields';
import type { Path } from '@/model/path';
import type { FormActions } from './useSchemaForm';

/** What the rules allow. The answers are slow, so ask between edits. */
export interface Limits {
  range: (path: Path) => Search<Allowed>;
  fits: (field: ChoiceField, option: Option) => boolean;
}

/** A context, so that new limits draw the hints again and not the fields. */
export const LimitsContext = createContext<Limits | undefined>(undefined);

/** An input shows its own text, so one keystroke after another need not draw it again. */
export const DRAFT = { empty: Symbol(), filled: Symbol() };

export interface ControlProps<Kind extends Field> {
  field: Kind;
  /** Or one of `DRAFT`, while the field holds a text of the user's. */
  value: unknown;
  problem?: string;
  actions: FormActions;
  /** What was typed in a field, for as long as it is a draft. */
  draftAt: (path: Path) => string | undefined;
  hasLimits: boolean;
}

export const controlId = (path: Path): string => `field-${path}`;
export const problemId = (path: Path): string => `problem-${path}`;
export const rangeId = (path: Path): string => `range-${path}`;

/** Ties a control to its label, its range and its problem. */
export const controlAttributes = (
  path: Path,
  problem?: string,
): { id: string; 'aria-invalid': boolean; 'aria-describedby': string } => ({
  id: controlId(path),
  'aria-invalid': problem !== undefined,
  'aria-describedby': problem === undefined ? rangeId(path) : problemId(path),
});
