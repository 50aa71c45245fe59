import { useCallback, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { ForceLegend } from '@/components/viewer/forces/ForceLegend';
import type { RowForces } from '@/project/fastener-forces';
import type { Illustrations } from './illustrator';
import styles from './Illustrations.module.css';
import report from './Report.module.css';

export function Picture({ picture, shares }: { picture: Blob; shares?: RowForces }): ReactElement {
  const t = useTranslator();
  const show = useCallback(
    (image: HTMLImageElement) => {
      const address = URL.createObjectURL(picture);
      image.src = address;
      return () => URL.revokeObjectURL(address);
    },
    [picture],
  );
  return (
    <div>
      <img ref={show} className={styles.picture} alt={t.say('report.picture')} />
      {shares && <ForceLegend shares={shares} />}
    </div>
  );
}

type View = NonNullable<Illustrations['drawings']>['views'][number];

function Figure({ name, svg }: View): ReactElement {
  const t = useTranslator();
  return (
    <figure className={styles.figure}>
      <figcaption>{t.text(name)}</figcaption>
      {/* Inline, so that it has the page’s font. Its writer escapes all text. */}
      <div dangerouslySetInnerHTML={{ __html: svg }} />
    </figure>
  );
}

export function Patterns({ drawings }: Pick<Illustrations, 'drawings'>): ReactElement {
  return (
    <>
      {drawings?.patterns.map((pattern) => (
        <section key={pattern.id} className={`${report.whole} ${styles.pattern}`}>
          <Figure {...pattern} />
        </section>
      ))}
    </>
  );
}

export function Drawings({ drawings }: Pick<Illustrations, 'drawings'>): ReactElement {
  const t = useTranslator();
  if (!drawings) return <p>{t.say('report.noDrawings')}</p>;
  return (
    <>
      <p className={report.lead}>
        {t.say('report.scale', { scale: `1:${t.exact(drawings.scale)}` })} *{' '}
        {t.say('drawing.note.assumed')}
      </p>
      <div className={styles.drawings}>
        {drawings.views.map((view) => (
          <Figure key={view.id} {...view} />
        ))}
      </div>
    </>
  );
}
