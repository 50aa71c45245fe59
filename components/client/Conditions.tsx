import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { assumptionsAsConfirmed } from '@/calc/engine/data';
import type { JointResult } from '@/calc/engine/result';
import { useConfirming } from '@/components/data/confirming';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import type { Message } from '@/model/message';
import styles from './Details.module.css';

/** Such as "f_ub = 400 N/mm² is assumed", which only an engineer can judge. */
const isBareFigure = ({ params = {} }: Message): boolean =>
  'symbol' in params && 'figure' in params;

function List({ texts }: { texts: Message[] }): ReactElement | undefined {
  if (texts.length === 0) return undefined;
  return (
    <ul className={styles.remarks}>
      {texts.map((text, index) => (
        <li key={index}>
          <RichText text={text} />
        </li>
      ))}
    </ul>
  );
}

function FoldedFigures({ figures }: { figures: Message[] }): ReactElement {
  const t = useTranslator();
  const count = figures.length;
  return (
    <details className={styles.folded}>
      <summary>
        <ChevronRight size={16} />
        {count === 1 ? t.say('client.oneFigure') : t.say('client.figures', { count })}
      </summary>
      <List texts={figures} />
    </details>
  );
}

/** All that a verdict depends on and leaves open. The notes name the checks that are switched off. */
export function Conditions({ result }: { result: JointResult }): ReactElement {
  const t = useTranslator();
  const { confirmations } = useConfirming();
  const assumed = assumptionsAsConfirmed(result, confirmations).map(({ text }) => text);
  const lists = [
    { title: t.say('open.title'), texts: result.open.map(({ text }) => text) },
    {
      title: t.say('client.assumed'),
      texts: assumed.filter((text) => !isBareFigure(text)),
      figures: assumed.filter(isBareFigure),
    },
    { title: t.say('client.toVerify'), texts: result.external.map(({ text }) => text) },
    { title: t.say('results.notes'), texts: result.notes },
  ];
  return (
    <>
      {lists.map(
        ({ title, texts, figures = [] }) =>
          texts.length + figures.length > 0 && (
            <section key={title} className={styles.section}>
              <h3>{title}</h3>
              <List texts={texts} />
              {figures.length > 0 && <FoldedFigures figures={figures} />}
            </section>
          ),
      )}
    </>
  );
}
