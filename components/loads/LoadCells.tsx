import { ChevronDown } from 'lucide-react';
import type { ChangeEvent, ComponentProps, ReactElement } from 'react';
import { DURATIONS, tabulatedKmod, type ServiceClass } from '@/catalog/annexes';
import { selectRow, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { Notation } from '@/components/ui/RichText';
import type { ForceColumn } from '@/model/connection';
import { forceIn, usualSustainedShare, type LoadRow } from '@/model/schema';
import { problemId, isFactor, type CellDraft } from './cells';
import styles from './Loads.module.css';
import type { LoadEditing } from './useLoadEditing';

type Control = Pick<
  ComponentProps<'input'>,
  'name' | 'value' | 'aria-label' | 'aria-invalid' | 'aria-describedby'
> & {
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => void;
  onFocus: () => void;
  onBlur: () => void;
};

interface Props {
  index: number;
  row: LoadRow;
  forces: readonly ForceColumn[];
  serviceClass: ServiceClass;
  hasSustained: boolean;
  /** Of this row. */
  drafts: CellDraft[];
  editing: LoadEditing;
}

export const LoadCells = memoByValue(function LoadCells(props: Props): ReactElement {
  const { index, row, forces, serviceClass, hasSustained, drafts, editing } = props;
  const t = useTranslator();
  const selected = useEditor(({ selectedRow }) => selectedRow === index);
  const number = index + 1;

  function control(column: string, label: string, text: string): Control {
    const cell = { row: index, column };
    const draft = drafts.find((candidate) => candidate.column === column);
    return {
      name: `loads.${index}.${column}`,
      value: draft?.text ?? text,
      'aria-label': t.say('loads.cell', { column: label, number }),
      'aria-invalid': draft?.problem !== undefined,
      'aria-describedby': draft?.problem && problemId(cell),
      onChange: ({ target }) => editing.type(cell, target.value),
      onFocus: () => selectRow(index),
      onBlur: () => editing.leave(cell),
    };
  }

  // No decimal keypad: on a phone it has no minus.
  const figure = (column: string, symbol: string, value?: number, empty?: number): ReactElement => (
    <div key={column} role="cell" className={styles.figure} data-column={column}>
      <span className={styles.symbol} aria-hidden>
        <Notation symbol={symbol} />
      </span>
      <input
        {...control(column, symbol, value === undefined ? '' : t.exact(value))}
        placeholder={empty === undefined ? undefined : t.exact(empty)}
        autoComplete="off"
      />
      {!isFactor(column) && (
        <span className={styles.unit} aria-hidden>
          kN
        </span>
      )}
    </div>
  );

  return (
    <>
      <div role="rowheader" className={styles.place}>
        <button
          type="button"
          className={styles.number}
          aria-label={t.say('loads.show', { number })}
          title={t.say('loads.show', { number })}
          aria-pressed={selected}
          onClick={() => selectRow(selected ? undefined : index)}
        >
          {number}
        </button>
      </div>
      <div role="cell" className={styles.name}>
        <input {...control('name', t.say('loads.name'), row.name)} autoComplete="off" />
      </div>
      {forces.map(({ name, symbol }) => figure(name, symbol, forceIn(row, name)))}
      <div role="cell" className={styles.duration}>
        <select {...control('duration', t.say('loads.duration'), row.duration)}>
          {DURATIONS.map((duration) => (
            <option key={duration} value={duration}>
              {t.say(`duration.${duration}`)}
            </option>
          ))}
        </select>
        <ChevronDown size={14} />
      </div>
      {figure('kmod', 'k_mod', row.kmod, tabulatedKmod(serviceClass, row.duration))}
      {hasSustained &&
        figure('sustained', 'α_sus', row.sustained, usualSustainedShare(row.duration))}
    </>
  );
});
