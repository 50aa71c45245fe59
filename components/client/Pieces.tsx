import type { ReactElement } from 'react';
import { memberLinesOf, sizeWords } from '@/components/results/pieces';
import { useTranslator } from '@/components/translator';
import type { Assembly } from '@/geometry/assembly';
import { partsListOf } from '@/geometry/parts-list';
import styles from './Details.module.css';
import { sectionOf } from './section';

export function Pieces({ assembly }: { assembly: Assembly }): ReactElement {
  const t = useTranslator();
  // A bare "Support" would tell the reader nothing.
  const members = memberLinesOf(assembly).filter(({ article }) => article);
  const parts = partsListOf(assembly);
  function sectionWords(id: string | undefined): string | undefined {
    const sides = sectionOf(assembly, id);
    return sides && sizeWords(sides, t);
  }
  return (
    <>
      <section className={styles.section}>
        <h3>{t.say('client.members')}</h3>
        <ul className={styles.pieces}>
          {members.map(({ name, article, ids: [id] }) => (
            <li key={id}>
              <span>
                {t.text(name)} <small>{article && t.text(article)}</small>
              </span>
              <b>{sectionWords(id)}</b>
            </li>
          ))}
        </ul>
      </section>
      {parts.length > 0 && (
        <section className={styles.section}>
          <h3>{t.say('results.parts')}</h3>
          <ul className={styles.pieces}>
            {parts.map(({ name, article, ids }) => (
              <li key={ids[0]}>
                <span>
                  {t.text(name)} <small>{article && t.text(article)}</small>
                </span>
                <b>{t.say('results.pieces', { count: ids.length })}</b>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
