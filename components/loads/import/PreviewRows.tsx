import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type CSSProperties, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { placed } from '@/exchange/load-table/describe';
import type { Entry } from '@/exchange/load-table/entry';
import type { Table } from '@/exchange/load-table/layout';
import type { Mapping } from '@/exchange/load-table/mapping';
import { excerpt, textAt } from '@/exchange/load-table/sheet';
import type { ForceColumn } from '@/model/connection';
import { forceIn } from '@/model/schema';
import styles from './Import.module.css';

const ROW_HEIGHT = 29;

interface Props {
  table: Table;
  forces: readonly ForceColumn[];
  mapping: Mapping;
  entries: Entry[];
  /** Leaves out the line of this number, or takes it back in. */
  toggle: (number: number) => void;
}

/** Each line as it will be imported, beside its cells as they were read. */
export function PreviewRows({ table, forces, mapping, entries, toggle }: Props): ReactElement {
  const t = useTranslator();
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    useFlushSync: false,
  });
  const used = [
    ...Object.values(mapping.columns),
    ...Object.values(mapping.forces).map((source) => source?.column),
  ];

  function outcome({ line, row, leftOut, problems }: Entry): ReactElement[] | string {
    if (leftOut) return t.say('import.leftOut', { why: t.say(`table.leftOut.${leftOut}`) });
    if (!row) {
      return problems.map((problem, index) => (
        <span key={index} className={styles.reason}>
          <RichText text={placed(problem, table, line)} />
        </span>
      ));
    }
    return [
      <b key="name">{row.name}</b>,
      ...forces
        .filter(({ name }) => name in row)
        .map(({ name, symbol }) => (
          <span key={name}>
            <Notation symbol={symbol} /> = {t.exact(forceIn(row, name))} kN
          </span>
        )),
      <span key="duration">{t.say(`duration.${row.duration}`)}</span>,
      <span key="kmod" hidden={!row.kmod}>
        <Notation symbol="k_mod" /> = {t.exact(row.kmod ?? 0)}
      </span>,
      <span key="sustained" hidden={row.sustained === undefined}>
        <Notation symbol="α_sus" /> = {t.exact(row.sustained ?? 0)}
      </span>,
    ];
  }

  return (
    <div
      ref={scroller}
      className={styles.scroller}
      tabIndex={0}
      role="group"
      aria-label={t.say('import.preview')}
    >
      <div
        role="table"
        aria-label={t.say('import.preview')}
        aria-rowcount={entries.length + 1}
        className={styles.table}
        style={{ '--columns': table.columns.length } as CSSProperties}
      >
        <div role="row" aria-rowindex={1} className={styles.header}>
          <div role="columnheader">{t.say('loads.row')}</div>
          <div role="columnheader">{t.say('import.becomes')}</div>
          {table.columns.map(({ index, heading }) => (
            <div key={index} role="columnheader" title={heading} data-used={used.includes(index)}>
              {heading}
            </div>
          ))}
        </div>
        <div role="rowgroup" className={styles.rows} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: place, start }) => {
            const entry = entries[place];
            if (!entry) return null;
            const { line, leftOut, problems } = entry;
            return (
              <div
                key={place}
                ref={virtualizer.measureElement}
                role="row"
                aria-rowindex={place + 2}
                data-index={place}
                data-left-out={leftOut !== undefined}
                className={styles.row}
                style={{ top: start }}
              >
                <div role="rowheader">
                  <label>
                    <input
                      type="checkbox"
                      aria-label={t.say('import.take', { number: line.number })}
                      checked={!leftOut}
                      disabled={leftOut !== undefined && leftOut !== 'skipped'}
                      onChange={() => toggle(line.number)}
                    />
                    {line.number}
                  </label>
                </div>
                <div role="cell" className={styles.outcome}>
                  {outcome(entry)}
                </div>
                {table.columns.map(({ index }) => (
                  <div
                    key={index}
                    role="cell"
                    title={excerpt(textAt(line, index))}
                    data-used={!leftOut && used.includes(index)}
                    data-faulty={problems.some(({ column }) => column === index)}
                  >
                    {excerpt(textAt(line, index))}
                  </div>
                ))}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
