import { useEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import { combinationUsed } from '@/calc/codes/ec0/combinations';
import type { JointResult } from '@/calc/engine/result';
import { editJoint } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import type { Annex } from '@/model/annex';
import { COMBINATIONS, LIMITS } from '@/model/schema';
import { connectionOf, withLoads, type Joint } from '@/project/joint';
import { casesOf, combinationRulesOf } from '@/project/rows';
import { CaseCells, CaseHeader } from './CaseCells';
import type { Cell, List } from './cells';
import { LoadBar } from './LoadBar';
import styles from './Loads.module.css';
import { RowEnd } from './RowEnd';
import { useLoadEditing } from './useLoadEditing';

interface Props {
  joint: Joint;
  annex: Annex;
  result: JointResult;
  onShow: (list: List) => void;
}

export function CaseTable({ joint, annex, result, onShow }: Props): ReactElement {
  const t = useTranslator();
  const { forces } = connectionOf(joint);
  const [cases, rules] = [casesOf(joint), combinationRulesOf(annex)];
  const [drafts, edits, refusal] = useLoadEditing('cases');
  const table = useRef<HTMLDivElement>(null);
  const wanted = useRef<Cell>(undefined);
  const isFull = cases.length >= LIMITS.loadCases;
  const ownRows = joint.loads.length;

  const goTo = ({ row, column }: Cell): void =>
    table.current?.querySelector<HTMLElement>(`[name="cases.${row}.${column}"]`)?.focus();
  useEffect(() => {
    if (wanted.current) goTo(wanted.current);
    wanted.current = undefined;
  });
  function add(): void {
    edits.add();
    wanted.current = { row: cases.length, column: 'name' };
  }
  const editing = useStableHandlers({ ...edits, add });

  return (
    <>
      <LoadBar
        list="cases"
        {...{ editing, onShow }}
        unfinished={drafts.find(({ problem }) => problem)}
        whyFull={isFull ? t.say('invalid.tooManyEntries', { most: LIMITS.loadCases }) : undefined}
        onGoTo={goTo}
      >
        {rules.allowsPair && (
          <select
            aria-label={t.say('cases.equations')}
            value={combinationUsed(joint.combination, rules)}
            onChange={({ target }) =>
              editJoint({ ...joint, combination: COMBINATIONS[target.selectedIndex] })
            }
          >
            {COMBINATIONS.map((one) => (
              <option key={one} value={one}>
                {t.say(`combination.${one}`)}
              </option>
            ))}
          </select>
        )}
      </LoadBar>
      {cases.length > 0 && (
        <div ref={table} className={styles.scroller}>
          <div
            role="table"
            aria-label={t.say('cases.title')}
            className={`${styles.table} ${styles.cases}`}
            style={{ '--forces': forces.length, '--header': '30px' } as CSSProperties}
          >
            <CaseHeader forces={forces} />
            {cases.map((loadCase, index) => {
              const own = { index, editing, drafts: drafts.filter(({ row }) => row === index) };
              return (
                <div key={index} role="row" className={styles.row}>
                  <CaseCells {...own} {...{ loadCase, forces, rules }} />
                  <RowEnd {...own} isFull={isFull} />
                </div>
              );
            })}
          </div>
        </div>
      )}
      <div className={cases.length > 0 ? styles.foot : styles.none}>
        {refusal && <ProblemNote words={refusal} />}
        {cases.length === 0 ? (
          t.say('cases.none')
        ) : (
          <p>
            <button
              type="button"
              onClick={() => onShow('loads')}
              disabled={drafts.some(({ problem }) => problem)}
            >
              {t.say('cases.made', { count: result.loads.length - ownRows })}
            </button>
            {ownRows > 0 && (
              <>
                {t.say('cases.ownRows', { count: ownRows })}
                <button type="button" onClick={() => editJoint(withLoads(joint, []))}>
                  {t.say('cases.deleteRows')}
                </button>
              </>
            )}
          </p>
        )}
      </div>
    </>
  );
}
