import type { ReactElement, ReactNode } from 'react';
import { DURATIONS } from '@/catalog/annexes';
import { useTranslator } from '@/components/translator';
import { Notation, Subscripted } from '@/components/ui/RichText';
import { unitOf } from '@/exchange/load-table/cells';
import { DECIMAL_MARKS } from '@/exchange/load-table/figures';
import type { Table } from '@/exchange/load-table/layout';
import type { ForceSource, Mapping } from '@/exchange/load-table/mapping';
import { FORCE_UNITS, isUnit, type ForceUnit } from '@/exchange/load-table/units';
import type { Role } from '@/exchange/load-table/words';
import type { ForceColumn } from '@/model/connection';
import { Choice } from './Choice';
import styles from './Import.module.css';

interface Props {
  table: Table;
  forces: readonly ForceColumn[];
  mapping: Mapping;
  nodes: string[];
  change: (changes: Partial<Mapping>) => void;
  children: ReactNode;
}

export function MappingChoices({
  table,
  forces,
  mapping,
  nodes,
  change,
  children,
}: Props): ReactElement {
  const t = useTranslator();
  const headings = table.columns.map(({ index, heading }) => [index, heading] as const);

  const roleChoice = (role: Role, label: string, caption?: ReactNode): ReactElement => (
    <Choice
      {...{ label, caption }}
      value={mapping.columns[role]}
      options={[[undefined, t.say('import.noColumn')], ...headings]}
      onChange={(column) =>
        change({
          columns: { ...mapping.columns, [role]: column },
          ...(role === 'node' && { node: undefined }),
        })
      }
    />
  );

  function forceChoices({ name, symbol, description }: ForceColumn): ReactElement {
    const source = mapping.forces[name];
    const column = source && table.columns[source.column];
    const unit = column && unitOf(column, source.unit);
    const set = (next?: ForceSource): void =>
      change({ forces: { ...mapping.forces, [name]: next } });
    return (
      <div key={name} className={styles.force}>
        <p>
          <b>
            <Notation symbol={symbol} />
          </b>{' '}
          <Subscripted words={t.text(description)} />
        </p>
        <Choice
          label={t.say('import.columnOf', { force: name })}
          caption={t.say('import.column')}
          value={source?.column}
          options={[[undefined, t.say('import.zero')], ...headings]}
          onChange={(index) => set(index === undefined ? undefined : { column: index, sign: 1 })}
        />
        <Choice<1 | -1>
          label={t.say('import.signOf', { force: name })}
          caption={t.say('import.sign')}
          disabled={!source}
          value={source?.sign ?? 1}
          options={[
            [1, t.say('import.signKept')],
            [-1, t.say('import.signTurned')],
          ]}
          onChange={(sign) => set(source && { ...source, sign })}
        />
        <Choice<ForceUnit | undefined>
          label={t.say('import.unitOf', { force: name })}
          caption={t.say('import.unit')}
          disabled={!column || column.units.some(isUnit)}
          value={unit?.ok ? unit.value : undefined}
          options={[
            ...(unit?.ok ? [] : [[undefined, '–'] as const]),
            ...FORCE_UNITS.map((one) => [one, one] as const),
          ]}
          onChange={(chosen) => set(source && { ...source, unit: chosen })}
        />
      </div>
    );
  }

  return (
    <>
      <div className={styles.forces}>{forces.map(forceChoices)}</div>
      <div className={styles.choices}>
        {roleChoice('name', t.say('loads.name'))}
        {roleChoice('duration', t.say('loads.duration'))}
        {mapping.columns.duration === undefined && (
          <Choice
            label={t.say('import.allDurations')}
            value={mapping.duration}
            options={DURATIONS.map((duration) => [duration, t.say(`duration.${duration}`)])}
            onChange={(duration) => change({ duration })}
          />
        )}
        {roleChoice('kmod', 'k_mod', <Notation symbol="k_mod" />)}
        {roleChoice('sustained', 'α_sus', <Notation symbol="α_sus" />)}
        {roleChoice('node', t.say('import.nodeColumn'))}
        {nodes.length > 0 && (
          <Choice
            label={t.say('import.node')}
            value={mapping.node}
            options={[
              [undefined, t.say('import.allNodes')],
              ...nodes.map((node) => [node, node] as const),
            ]}
            onChange={(node) => change({ node })}
          />
        )}
        <Choice
          label={t.say('import.decimal')}
          value={mapping.decimal}
          options={[
            [undefined, t.say('import.automatic')],
            ...DECIMAL_MARKS.map((mark) => [mark, t.say(`import.${mark}`)] as const),
          ]}
          onChange={(decimal) => change({ decimal })}
        />
        {children}
      </div>
    </>
  );
}
