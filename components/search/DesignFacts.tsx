import { ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Assumption } from '@/calc/engine/formula/quantity';
import type { Check, External, JointResult } from '@/calc/engine/result';
import { closedLine } from '@/calc/engine/verdict';
import { Comparison } from '@/components/results/Comparison';
import { Figure } from '@/components/results/Figure';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { choicesOf, type Gap } from '@/exchange/design-comparison';
import type { Assembly } from '@/geometry/assembly';
import { orderListOf } from '@/geometry/parts-list';
import { message } from '@/model/message';
import type { Joint } from '@/project/joint';
import styles from './DesignCard.module.css';

export function Obstacles({ checks }: { checks: Check[] }): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.obstacles}>
      <h3>{t.say('search.obstacles')}</h3>
      {checks
        .filter(({ status }) => status !== 'pass')
        .map(({ id, title, comparison }) => (
          <p key={id}>
            <RichText text={title} />: <Comparison comparison={comparison} passes={false} />
          </p>
        ))}
    </div>
  );
}

const forceLines = ({ forces }: External): ReactNode =>
  forces.map(({ quantity }, place) => (
    <span key={place} className={styles.force}>
      <Figure quantity={quantity} />
    </span>
  ));

export function Gaps({ gaps }: { gaps: Gap[] }): ReactNode {
  if (gaps.length === 0) return null;
  return (
    <div className={styles.elsewhere}>
      {gaps.map((gap) => (
        <div key={gap.id}>
          <h3>
            <RichText text={message('verdict.notVerified', { name: gap.name })} />
          </h3>
          <p>
            {forceLines(gap)}
            {gap.unlike && (
              <strong>
                <RichText text={gap.unlike} />
              </strong>
            )}
          </p>
        </div>
      ))}
    </div>
  );
}

export function Elsewhere({ result: { closed, external } }: { result: JointResult }): ReactNode {
  const t = useTranslator();
  if (closed.length + external.length === 0) return null;
  return (
    <div className={styles.muted}>
      <h3>{t.say('results.external')}</h3>
      {closed.map((item) => (
        <p key={item.id}>
          <RichText text={closedLine(item)} />
        </p>
      ))}
      {external.map((entry, index) => (
        <p key={index}>
          <RichText text={entry.text} />
          {forceLines(entry)}
        </p>
      ))}
    </div>
  );
}

export function Choices({ joint, present }: { joint: Joint; present: Joint }): ReactElement {
  const t = useTranslator();
  return (
    <dl className={styles.choices}>
      {choicesOf(joint, present, t).map(({ field, label, value, differs }) => (
        <div key={field.path}>
          <dt>
            <RichText text={label} /> {field.symbol && <Notation symbol={field.symbol} />}
          </dt>
          <dd>
            {differs ? (
              <mark>
                <RichText text={value} />
              </mark>
            ) : (
              <RichText text={value} />
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Parts({ assembly }: { assembly: Assembly }): ReactNode {
  const t = useTranslator();
  const lines = orderListOf(assembly);
  if (lines.length === 0) return null;
  return (
    <ul aria-label={t.say('results.parts')}>
      {lines.map(({ name, article, ids }) => (
        <li key={ids[0]}>
          {t.say('results.pieces', { count: ids.length })} {t.text(name)}{' '}
          <span className={styles.muted}>{article && t.text(article)}</span>
        </li>
      ))}
    </ul>
  );
}

export function Assumed({ assumptions }: { assumptions: Assumption[] }): ReactNode {
  const t = useTranslator();
  if (assumptions.length === 0) return null;
  return (
    <details className={styles.assumed}>
      <summary>
        <ChevronRight size={13} />
        {t.say('search.assumed', { count: assumptions.length })}
      </summary>
      {assumptions.map(({ text }, index) => (
        <p key={index}>
          <RichText text={text} />
        </p>
      ))}
    </details>
  );
}
