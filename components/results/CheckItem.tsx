import { ChevronDown } from 'lucide-react';
import { memo, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Check } from '@/calc/engine/result';
import { openCheck } from '@/components/state/attention';
import { useTranslator } from '@/components/translator';
import { deferred } from '@/components/ui/deferred';
import { isSameData } from '@/components/ui/memoByValue';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { usePointing } from '@/components/ui/usePointing';
import { rowName } from '@/model/row-name';
import type { LoadRow } from '@/model/schema';
import { isCapacity } from './cause';
import styles from './CheckItem.module.css';
import { Comparison } from './Comparison';
import { isSameWhenClosed } from './summary';

const Derivation = deferred(async () => (await import('./Derivation')).Derivation);

const CHEVRON = <ChevronDown size={14} className={styles.chevron} />;

export const checkId = (id: string): string => `check-${id}`;

function Utilisation({ check: { utilisation, status } }: { check: Check }): ReactElement {
  const t = useTranslator();
  const noResistance = utilisation === null && status === 'fail';
  const filled = noResistance ? 1 : Math.min(1, utilisation ?? 0);
  return (
    <>
      <b className={styles.utilisation}>
        {noResistance ? t.say('results.noResistance') : t.utilisation(utilisation)}
      </b>
      <span className={styles.bar}>
        <span style={{ width: `${filled * 100}%` }} />
      </span>
    </>
  );
}

interface Props {
  check: Check;
  rows: readonly LoadRow[];
  stale: boolean;
  /** What is offered under it while it fails, whether it is open or not. */
  remedyFor?: (check: Check) => ReactNode;
}

interface ItemProps extends Props {
  open: boolean;
  setOpen: (open: boolean) => void;
}

const looksSame = (a: ItemProps, b: ItemProps): boolean =>
  a.open === b.open &&
  a.stale === b.stale &&
  a.remedyFor === b.remedyFor &&
  isSameData(a.rows, b.rows) &&
  (a.open ? isSameData : isSameWhenClosed)(a.check, b.check);

const Item = memo(function Item({
  check,
  rows,
  stale,
  remedyFor,
  open,
  setOpen,
}: ItemProps): ReactElement {
  const t = useTranslator();
  const pointing = usePointing(check);
  const showsBody = open && (check.breakout ?? check.block) !== undefined;
  useEffect(() => (showsBody ? openCheck(check.id) : undefined), [showsBody, check.id]);
  // A remedy goes away once it has been used, and would take the focus with it.
  const keepFocus = (): void => document.getElementById(checkId(check.id))?.focus();
  const status = stale ? 'stale' : check.status;
  return (
    <div className={styles.item} data-check={check.id} data-status={status} {...pointing}>
      <details
        className={styles.check}
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary id={checkId(check.id)}>
          <StatusIcon status={status} />
          <span className={styles.title}>
            <RichText text={check.title} />
          </span>
          {isCapacity(check) && <Utilisation check={check} />}
          {CHEVRON}
          <span className={styles.comparison}>
            <span>
              <Comparison comparison={check.comparison} passes={check.status === 'pass'} />
            </span>
            {check.row !== undefined && rows.length > 1 && (
              <span className={styles.row}>{t.text(rowName(rows, check.row))}</span>
            )}
          </span>
        </summary>
        {open && <Derivation check={check} />}
      </details>
      {(status === 'fail' || (status === 'not-covered' && check.remedies)) && remedyFor && (
        <div className={styles.remedy} onClick={keepFocus}>
          {remedyFor(check)}
        </div>
      )}
    </div>
  );
}, looksSame);

export function CheckItem(props: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return <Item {...props} open={open} setOpen={setOpen} />;
}
