import type { ReactElement } from 'react';
import { isDurationAssumed } from '@/calc/codes/ec0/standing';
import type { CombinationRules } from '@/catalog/actions';
import { useTranslator } from '@/components/translator';
import { Help } from '@/components/ui/Help';
import { RichText } from '@/components/ui/RichText';
import {
  actionsOffered,
  characteristicSymbol,
  factorWords,
  groupWords,
} from '@/locales/load-cases';
import { usualGroupOf } from '@/model/case-groups';
import type { ForceColumn } from '@/model/connection';
import { message } from '@/model/message';
import { forceIn, type CharacteristicCase } from '@/model/schema';
import { cellMakers, type EditedRow } from './cell-controls';
import { FigureHeader } from './LoadHeader';
import styles from './Loads.module.css';

export function CaseHeader({ forces }: { forces: readonly ForceColumn[] }): ReactElement {
  const t = useTranslator();
  return (
    <div role="row" className={styles.header}>
      <div role="columnheader" className={styles.centred}>
        {t.say('loads.row')}
      </div>
      <div role="columnheader">{t.say('loads.name')}</div>
      {forces.map((force) => (
        <FigureHeader
          key={force.name}
          symbol={characteristicSymbol(force)}
          unit={force.unit ?? 'kN'}
          help={force.description}
        />
      ))}
      <div role="columnheader" className={styles.duration}>
        {t.say('cases.action')}
      </div>
      <div role="columnheader">
        {t.say('cases.group')}
        <Help about={t.say('cases.group')} help={message('cases.group.help')} />
      </div>
      <div role="columnheader">{t.say('cases.factors')}</div>
      <div role="columnheader" aria-label={t.say('loads.actions')} />
    </div>
  );
}

interface Props extends EditedRow {
  loadCase: CharacteristicCase;
  forces: readonly ForceColumn[];
  rules: CombinationRules;
}

export function CaseCells(props: Props): ReactElement {
  const t = useTranslator();
  const { index, loadCase, forces, rules } = props;
  const { name, action, group = '' } = loadCase;
  const { control, figure, choice } = cellMakers('cases', props, t);
  const actions = actionsOffered(rules, action).map((one): [string, string] => [
    one,
    t.say(`action.${one}`),
  ]);
  const duration = t.say(`duration.${rules.durations[action]}`);
  return (
    <>
      <div role="rowheader" className={`${styles.place} ${styles.centred}`}>
        {index + 1}
      </div>
      <div role="cell" className={styles.name}>
        <input {...control('name', t.say('loads.name'), name)} autoComplete="off" />
      </div>
      {forces.map((force) =>
        figure({ ...force, symbol: characteristicSymbol(force) }, forceIn(loadCase, force.name)),
      )}
      {choice('action', t.say('cases.action'), action, actions)}
      <div role="cell" className={styles.group}>
        <input
          {...control('group', t.say('cases.group'), group)}
          placeholder={t.text(groupWords(usualGroupOf(action)))}
          autoComplete="off"
        />
      </div>
      <div role="cell" className={styles.factors}>
        <RichText text={factorWords(action, rules)} /> ·{' '}
        {isDurationAssumed(action, rules) ? t.say('cases.assumed', { duration }) : duration}
      </div>
    </>
  );
}
