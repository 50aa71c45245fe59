import type { ReactElement } from 'react';
import { DURATIONS, tabulatedKmod, type ServiceClass } from '@/catalog/annexes';
import { selectRow, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import type { ForceColumn } from '@/model/connection';
import { forceIn, usualSustainedShare, type LoadRow } from '@/model/schema';
import { cellMakers, FigureCell, type EditedRow, type Figure } from './cell-controls';
import styles from './Loads.module.css';

const KMOD: Figure = { name: 'kmod', symbol: 'k_mod' };
const SUSTAINED: Figure = { name: 'sustained', symbol: 'α_sus' };

interface Props {
  index: number;
  row: LoadRow;
  forces: readonly ForceColumn[];
  serviceClass: ServiceClass;
  hasSustained: boolean;
}

function RowNumber({ index }: { index: number }): ReactElement {
  const t = useTranslator();
  const selected = useEditor(({ selectedRow }) => selectedRow === index);
  const label = t.say('loads.show', { number: index + 1 });
  return (
    <div role="rowheader" className={styles.place}>
      <button
        type="button"
        className={styles.number}
        aria-label={label}
        title={label}
        aria-pressed={selected}
        onClick={() => selectRow(selected ? undefined : index)}
      >
        {index + 1}
      </button>
    </div>
  );
}

export const LoadCells = memoByValue(function LoadCells(props: Props & EditedRow): ReactElement {
  const { index, row, forces, serviceClass, hasSustained } = props;
  const t = useTranslator();
  const { control, figure, choice } = cellMakers('loads', props, t, () => selectRow(index));
  const durations = DURATIONS.map((one): [string, string] => [one, t.say(`duration.${one}`)]);
  return (
    <>
      <RowNumber index={index} />
      <div role="cell" className={styles.name}>
        <input {...control('name', t.say('loads.name'), row.name)} autoComplete="off" />
        {row.node && <span className={styles.node}>{t.say('loads.node', { node: row.node })}</span>}
      </div>
      {forces.map((force) => figure(force, forceIn(row, force.name)))}
      {choice('duration', t.say('loads.duration'), row.duration, durations)}
      {figure(KMOD, row.kmod, tabulatedKmod(serviceClass, row.duration))}
      {hasSustained && figure(SUSTAINED, row.sustained, usualSustainedShare(row.duration))}
    </>
  );
});

/** A row that is made from the cases, and so is not edited here. */
export const CombinationCells = memoByValue(function CombinationCells(props: Props): ReactElement {
  const { index, row, forces, serviceClass, hasSustained } = props;
  const t = useTranslator();
  const figure = (column: Figure, value: number): ReactElement => (
    <FigureCell key={column.name} column={column}>
      <span className={styles.made}>{t.number(value, 6)}</span>
    </FigureCell>
  );
  return (
    <>
      <RowNumber index={index} />
      <div role="cell" className={styles.name} title={row.name}>
        <span className={styles.made}>{row.name}</span>
      </div>
      {forces.map((force) => figure(force, forceIn(row, force.name)))}
      <div role="cell" className={styles.duration}>
        <span className={styles.made}>{t.say(`duration.${row.duration}`)}</span>
      </div>
      {figure(KMOD, tabulatedKmod(serviceClass, row.duration))}
      {hasSustained && figure(SUSTAINED, row.sustained ?? usualSustainedShare(row.duration))}
    </>
  );
});
