import { ChevronDown } from 'lucide-react';
import type { ChangeEvent, ComponentProps, ReactElement } from 'react';
import { Notation } from '@/components/ui/RichText';
import type { Translator } from '@/locales/translator';
import type { ForceColumn } from '@/model/connection';
import { isFactor, problemId, type CellDraft, type List } from './cells';
import styles from './Loads.module.css';
import type { LoadEditing } from './useLoadEditing';

type Control = Pick<
  ComponentProps<'input'>,
  'name' | 'value' | 'aria-label' | 'aria-invalid' | 'aria-describedby'
> & {
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => void;
  onFocus?: () => void;
  onBlur: () => void;
};

export interface EditedRow {
  index: number;
  /** Of this row. */
  drafts: CellDraft[];
  editing: LoadEditing;
}

/** A force, a moment or a factor. */
export type Figure = Pick<ForceColumn, 'name' | 'symbol' | 'unit'>;

interface CellMakers {
  control: (column: string, label: string, text: string) => Control;
  figure: (column: Figure, value?: number, empty?: number) => ReactElement;
  choice: (
    column: string,
    label: string,
    value: string,
    options: [string, string][],
  ) => ReactElement;
}

/** The cells of one row of either table. */
export function cellMakers(
  list: List,
  { index, drafts, editing }: EditedRow,
  t: Translator,
  onFocus?: () => void,
): CellMakers {
  const control: CellMakers['control'] = (column, label, text) => {
    const cell = { row: index, column };
    const draft = drafts.find((candidate) => candidate.column === column);
    return {
      name: `${list}.${index}.${column}`,
      value: draft?.text ?? text,
      'aria-label': t.say('loads.cell', { column: label, number: index + 1 }),
      'aria-invalid': draft?.problem !== undefined,
      'aria-describedby': draft?.problem && problemId(cell),
      onChange: ({ target }) => editing.type(cell, target.value),
      onFocus,
      onBlur: () => editing.leave(cell),
    };
  };
  return {
    control,
    // No decimal keypad: on a phone it has no minus.
    figure: (column, value, empty) => (
      <FigureCell key={column.name} column={column}>
        <input
          {...control(column.name, column.symbol, value === undefined ? '' : t.exact(value))}
          placeholder={empty === undefined ? undefined : t.exact(empty)}
          autoComplete="off"
        />
      </FigureCell>
    ),
    choice: (column, label, value, options) => (
      <div role="cell" className={styles.duration}>
        <select {...control(column, label, value)}>
          {options.map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
        <ChevronDown size={14} />
      </div>
    ),
  };
}

interface FigureProps {
  column: Figure;
  children: ReactElement;
}

export function FigureCell({ column, children }: FigureProps): ReactElement {
  const { name, symbol, unit = 'kN' } = column;
  return (
    <div role="cell" className={styles.figure} data-column={name}>
      <span className={styles.symbol} aria-hidden>
        <Notation symbol={symbol} />
      </span>
      {children}
      {!isFactor(name) && (
        <span className={styles.unit} aria-hidden>
          {unit}
        </span>
      )}
    </div>
  );
}
