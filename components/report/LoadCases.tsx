import type { ReactElement } from 'react';
import { caseName, combinationUsed } from '@/calc/codes/ec0/combinations';
import { isDurationAssumed } from '@/calc/codes/ec0/standing';
import { REDUCTION } from '@/catalog/actions';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { printSource } from '@/locales/formula';
import { characteristicSymbol, factorWords, groupWords } from '@/locales/load-cases';
import type { Annex } from '@/model/annex';
import { groupOf } from '@/model/case-groups';
import { forceIn } from '@/model/schema';
import { connectionOf, type Joint } from '@/project/joint';
import { casesOf, combinationRulesOf } from '@/project/rows';
import report from './Report.module.css';
import styles from './Table.module.css';

export function LoadCases({ joint, annex }: { joint: Joint; annex: Annex }): ReactElement {
  const t = useTranslator();
  const { forces } = connectionOf(joint);
  const rules = combinationRulesOf(annex);
  const used = combinationUsed(joint.combination, rules);
  const equations = t.say(`combination.${used}`);
  return (
    <>
      <p className={report.lead}>
        {t.say('cases.lead', { equations })}{' '}
        {used === '6.10ab' && t.say('cases.reduction', { factor: REDUCTION })}
      </p>
      <table className={styles.table}>
        <thead>
          <tr>
            <th>{t.say('loads.name')}</th>
            <th>{t.say('cases.action')}</th>
            <th>{t.say('cases.group')}</th>
            <th>{t.say('cases.factors')}</th>
            <th>{t.say('loads.duration')}</th>
            {forces.map((force) => (
              <th key={force.name} className={styles.figure}>
                <Notation symbol={characteristicSymbol(force)} /> [{force.unit ?? 'kN'}]
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {casesOf(joint).map((loadCase, index) => {
            const { action } = loadCase;
            const duration = t.say(`duration.${rules.durations[action]}`);
            return (
              <tr key={index}>
                <td className={styles.name}>{caseName(loadCase, index)}</td>
                <td>{t.say(`action.${action}`)}</td>
                <td className={styles.name}>{t.text(groupWords(groupOf(loadCase)))}</td>
                <td>
                  <RichText text={factorWords(action, rules, true)} />
                </td>
                <td>
                  {isDurationAssumed(action, rules)
                    ? t.say('cases.assumed', { duration })
                    : duration}
                </td>
                {forces.map(({ name }) => (
                  <td key={name} className={styles.figure}>
                    {t.number(forceIn(loadCase, name), 6)}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className={report.aside}>{printSource(rules.source, t)}</p>
    </>
  );
}
