import { flatten, type Nested } from './lists';
import type { Message, Text } from './message';
import type { Path } from './path';
import type { Shelf } from './shelf';
import type { Unit } from './units';

interface Labelled {
  path: Path;
  label: Text;
  /** Such as `h_ef`: what follows the underscore is a subscript. */
  symbol?: string;
  help?: Message;
  /** Unlike the help, always in view. */
  remark?: Message;
  /** A fix may change it, although it is no length and the search for a design leaves it alone. */
  mayMend?: boolean;
}

export interface NumberField extends Labelled {
  kind: 'number';
  unit: Unit;
  /** What an arrow key adds. */
  step: number;
  /** Present where the field may be left empty: the figure that then applies, or words for it. */
  whenEmpty?: number | Message;
  /** It is copied from a document and not chosen, so no range or fix is sought for it. */
  isDatum?: boolean;
  /** A side of a member, such as a post, whose lamellas may lie either way. */
  turnsFreely?: boolean;
}

export interface Option {
  id: string;
  label: Text;
  group?: Text;
  /** What choosing it writes at the field's path. */
  value: unknown;
}

export interface ChoiceField extends Labelled {
  kind: 'choice';
  selected: string;
  options: Option[];
}

export interface ToggleField extends Labelled {
  kind: 'toggle';
}

export interface TextField extends Labelled {
  kind: 'text';
}

export type Field = NumberField | ChoiceField | ToggleField | TextField;

export interface Section {
  title: Message;
  /** Holds figures that most users leave alone, and so starts closed. */
  advanced: boolean;
  /** Said once, above its fields. */
  lead?: Message;
  shelf?: Shelf;
  fields: Field[];
}

export type Fields = Nested<Field>;

export const section = (title: Message, fields: Fields): Section => ({
  title,
  advanced: false,
  fields: flatten(fields),
});

export const advancedSection = (title: Message, fields: Fields): Section => ({
  ...section(title, fields),
  advanced: true,
});

type NumberDetails = Partial<Omit<NumberField, 'kind' | 'path' | 'label'>>;

/** A length in whole millimetres, unless the details say otherwise. */
export const numberField = (path: Path, label: Text, details: NumberDetails = {}): NumberField => ({
  kind: 'number',
  path,
  label,
  unit: 'mm',
  step: 1,
  ...details,
});

export const choiceField = (
  path: Path,
  label: Text,
  selected: string | number,
  options: Option[],
): ChoiceField => ({ kind: 'choice', path, label, selected: String(selected), options });

export const toggleField = (path: Path, label: Text, help?: Message): ToggleField => ({
  kind: 'toggle',
  path,
  label,
  help,
});

export const mending = <Of extends Field>(field: Of): Of => ({ ...field, mayMend: true });

export const textField = (path: Path, label: Text): TextField => ({ kind: 'text', path, label });

/** Options that each write their own id. */
export const optionsOf = <Value extends string | number>(
  values: readonly Value[],
  labelOf: (value: Value) => Text = String,
): Option[] => values.map((value) => ({ id: String(value), label: labelOf(value), value }));
