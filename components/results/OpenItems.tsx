import type { ReactElement, ReactNode } from 'react';
import type { ClosedItem, JointResult, OpenItem } from '@/calc/engine/result';
import { lapseLine } from '@/calc/engine/verdict';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { usePointingAt } from '@/components/ui/usePointing';
import { message } from '@/model/message';
import type { LoadRow } from '@/model/schema';
import styles from './OpenItems.module.css';
import { Forces } from './Remarks';

type Item = OpenItem | ClosedItem;

interface Props {
  rows: readonly LoadRow[];
  /** What the engineer can do about an item. Absent where the joint is only read. */
  controlsFor?: (item: Item) => ReactNode;
}

function Entry({ item, rows, controlsFor }: Props & { item: Item }): ReactElement {
  const t = useTranslator();
  const pointing = usePointingAt(item.parts);
  const where = 'where' in item ? item.where : undefined;
  const status = where === undefined ? 'incomplete' : 'pass';
  return (
    <li className={styles.item} data-open={item.id} data-status={status} {...pointing}>
      <StatusIcon status={status} decorative />
      <div>
        <b className={styles.name}>
          <RichText
            text={
              where === undefined ? message('verdict.notVerified', { name: item.name }) : item.name
            }
          />
        </b>
        {where !== undefined && <p className={styles.where}>{t.say('open.where', { where })}</p>}
        <p>
          <RichText text={item.text} />
        </p>
        <Forces forces={item.forces} rows={rows} />
        {item.forces.length > 1 && <p className={styles.envelope}>{t.say('open.envelope')}</p>}
        {item.lapsed && <p className={styles.lapse}>{t.text(lapseLine(item.lapsed))}</p>}
        {controlsFor?.(item)}
      </div>
    </li>
  );
}

/** The parts of a joint that no check covers. Each keeps its place when it is closed. */
export function OpenItems({ result, ...props }: Props & { result: JointResult }): ReactElement {
  const items = [...result.open, ...result.closed].sort((a, b) => a.id.localeCompare(b.id, 'en'));
  return (
    <ul className={styles.items}>
      {items.map((item) => (
        <Entry key={item.id} item={item} {...props} />
      ))}
    </ul>
  );
}
