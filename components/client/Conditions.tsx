import type { ReactElement } from 'react';
import type { JointResult } from '@/calc/result';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import styles from './Details.module.css';

/** All that a verdict depends on and leaves open. The notes name the checks that are switched off. */
export function Conditions({ result }: { result: JointResult }): ReactElement {
  const t = useTranslator();
  const lists = [
    { title: t.say('open.title'), texts: result.open.map(({ text }) => text) },
    { title: t.say('client.assumed'), texts: result.assumptions.map(({ text }) => text) },
    { title: t.say('client.toVerify'), texts: result.external.map(({ text }) => text) },
    { title: t.say('results.notes'), texts: result.notes },
  ].filter(({ texts }) => texts.length > 0);
  return (
    <>
      {lists.map(({ title, texts }) => (
        <section key={title} className={styles.section}>
          <h3>{title}</h3>
          <ul className={styles.remarks}>
            {texts.map((text, index) => (
              <li key={index}>
                <RichText text={text} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
