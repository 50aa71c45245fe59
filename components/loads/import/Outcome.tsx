import type { ReactNode } from 'react';
import type { Action } from '@/catalog/actions';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { placed, type Entry } from '@/exchange/load-table/entry';
import { actionsOffered } from '@/locales/load-cases';
import type { ForceColumn } from '@/model/connection';
import { combinationRulesOf } from '@/project/rows';
import styles from './Import.module.css';

interface Props {
  entry: Entry;
  forces: readonly ForceColumn[];
  /** Where the line is a characteristic case. */
  onAction?: (action: Action) => void;
}

/** What a line of the table becomes. */
export function Outcome({ entry, forces, onAction }: Props): ReactNode {
  const t = useTranslator();
  const annex = useEditor(({ project }) => project.annex);
  const { line, plan, name, node, row, loadCase, leftOut, problems } = entry;
  if (leftOut) return t.say('import.leftOut', { why: t.say(`table.leftOut.${leftOut}`) });
  const figure = (symbol: string, value: number | undefined, unit = ''): ReactNode =>
    value !== undefined && (
      <span key={symbol}>
        <Notation symbol={symbol} /> = {t.number(value, 6)} {unit}
      </span>
    );
  return (
    <>
      <b>{name}</b>
      {node && <span>{t.say('loads.node', { node })}</span>}
      {(row ?? loadCase) &&
        forces.map((force) => figure(force.symbol, entry.forces[force.name], force.unit ?? 'kN'))}
      {row && <span>{t.say(`duration.${row.duration}`)}</span>}
      {figure('k_mod', row?.kmod)}
      {figure('α_sus', row?.sustained)}
      {onAction && (
        <select
          aria-label={t.say('loads.cell', { column: t.say('cases.action'), number: line.number })}
          value={loadCase?.action ?? ''}
          onChange={({ target }) => onAction(target.value as Action)}
        >
          <option value="" disabled />
          {actionsOffered(combinationRulesOf(annex), loadCase?.action).map((action) => (
            <option key={action} value={action}>
              {t.say(`action.${action}`)}
            </option>
          ))}
        </select>
      )}
      {problems.map((problem, index) => (
        <span key={index} className={styles.reason}>
          <RichText text={placed(problem, plan, line)} />
        </span>
      ))}
    </>
  );
}
