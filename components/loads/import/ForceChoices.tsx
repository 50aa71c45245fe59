import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Notation, Subscripted } from '@/components/ui/RichText';
import { unitOf } from '@/exchange/load-table/cells';
import type { Column } from '@/exchange/load-table/columns';
import type { ForceSource } from '@/exchange/load-table/mapping';
import type { Quantified } from '@/exchange/load-table/source';
import { foreignForceIn, isUnit, kindOf, KINDS, type LoadUnit } from '@/exchange/load-table/units';
import type { ForceColumn } from '@/model/connection';
import { present } from '@/model/lists';
import { Choice } from './Choice';
import styles from './Import.module.css';

const WAYS = {
  signKept: { sign: 1, isSize: false },
  signTurned: { sign: -1, isSize: false },
  size: { sign: 1, isSize: true },
  sizeTurned: { sign: -1, isSize: true },
} as const;
type Way = keyof typeof WAYS;

interface Props {
  force: ForceColumn;
  columns: Column[];
  source?: ForceSource;
  /** The source's columns, as they are read. */
  parts?: Quantified[];
  onChange: (source?: ForceSource) => void;
}

/** Where one force of the joint comes from. */
export function ForceChoices(props: Props): ReactElement {
  const { force, columns, source, parts = [], onChange } = props;
  const t = useTranslator();
  const [first, second] = source?.columns ?? [];
  const column = columns.find(({ key }) => key === first);
  const part = parts.find((one) => !unitOf(one).ok) ?? parts[0];
  const unit = part && unitOf(part, source?.unit);
  const headings = columns.map(({ key, heading }) => [key, heading] as const);
  const isSize = Boolean(source?.isSize) || second !== undefined;
  const ways = (Object.keys(WAYS) as Way[]).filter((way) => !second || WAYS[way].isSize);
  const set = (changes: Partial<ForceSource>): void =>
    onChange(source && { ...source, ...changes });
  const named = { force: force.name };
  return (
    <div className={styles.force}>
      <p>
        <b>
          <Notation symbol={force.symbol} />
        </b>{' '}
        <Subscripted words={t.text(force.description)} />
      </p>
      <Choice
        label={t.say('import.columnOf', named)}
        caption={t.say('import.column')}
        value={column?.key}
        options={[[undefined, t.say('import.zero')], ...headings]}
        onChange={(key) => onChange(key === undefined ? undefined : { columns: [key], sign: 1 })}
      />
      <Choice
        label={t.say('import.resultantOf', named)}
        caption={t.say('import.resultant')}
        disabled={!source}
        value={second}
        options={[[undefined, '–'], ...headings.filter(([key]) => key !== first)]}
        onChange={(key) => set({ columns: present([first, key]) })}
      />
      <Choice<Way | undefined>
        label={t.say('import.signOf', named)}
        caption={t.say('import.sign')}
        disabled={!source}
        value={ways.find(
          (way) => WAYS[way].isSize === isSize && WAYS[way].sign === (source?.sign ?? 1),
        )}
        options={ways.map((way) => [way, t.say(`import.${way}`)])}
        onChange={(way = 'signKept') => set(WAYS[way])}
      />
      <Choice<LoadUnit | undefined>
        label={t.say('import.unitOf', named)}
        caption={t.say('import.unit')}
        disabled={!part || part.units.some((one) => isUnit(one) || foreignForceIn(one))}
        value={unit?.ok ? unit.value : undefined}
        options={[
          ...(unit?.ok ? [] : [[undefined, '–'] as const]),
          ...KINDS[kindOf(force)].units.map((one) => [one, one] as const),
        ]}
        onChange={(chosen) => set({ unit: chosen })}
      />
    </div>
  );
}
