import { memo, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Help } from '@/components/ui/Help';
import { Notation } from '@/components/ui/RichText';
import type { ForceColumn } from '@/model/connection';
import { message, type Message } from '@/model/message';
import type { Unit } from '@/model/units';
import styles from './Loads.module.css';

export function FigureHeader({
  symbol,
  unit,
  help,
}: {
  symbol: string;
  unit: Unit;
  help: Message;
}): ReactElement {
  return (
    <div role="columnheader" className={styles.figure}>
      <Help about={symbol} help={help} />
      <b>
        <Notation symbol={symbol} />
      </b>
      {unit && ` ${unit}`}
    </div>
  );
}

interface Props {
  forces: readonly ForceColumn[];
  hasSustained: boolean;
}

export const LoadHeader = memo(function LoadHeader({ forces, hasSustained }: Props): ReactElement {
  const t = useTranslator();
  return (
    <div role="row" aria-rowindex={1} className={styles.header}>
      <div role="columnheader" className={styles.centred}>
        {t.say('loads.row')}
      </div>
      <div role="columnheader">{t.say('loads.name')}</div>
      {forces.map(({ name, symbol, unit, description }) => (
        <FigureHeader key={name} symbol={symbol} unit={unit ?? 'kN'} help={description} />
      ))}
      <div role="columnheader" className={styles.duration}>
        {t.say('loads.duration')}
      </div>
      <FigureHeader symbol="k_mod" unit="" help={message('loads.kmod')} />
      {hasSustained && <FigureHeader symbol="α_sus" unit="" help={message('loads.sustained')} />}
      <div role="columnheader" className={styles.outcome}>
        {t.say('results.utilisation')}
      </div>
      <div role="columnheader" aria-label={t.say('loads.actions')} />
    </div>
  );
});
