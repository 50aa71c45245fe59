import type { ReactElement } from 'react';
import type { Failure, ModeName } from '@/calc/engine/failure';
import { useTranslator } from '@/components/translator';
import type { Translator } from '@/locales/translator';
import styles from './FailureSketch.module.css';
import { Section } from './Section';

/** Of the outer shear planes, and of the inner ones where there are such. */
function namesOf(modes: ModeName[], t: Translator): string {
  const [outer = '', inner] = modes.map((mode) => t.say('failure.mode', mode));
  return inner && modes.length > 2 ? t.say('failure.planes', { outer, inner }) : outer;
}

/** The mode that governs a dowel-type fastener, with its hinges and its crushed timber. */
export function FailureSketch({ failure }: { failure: Failure }): ReactElement {
  const t = useTranslator();
  const isBetween = failure.variants.length > 1;
  return (
    <div className={styles.sketch} data-failure>
      {failure.variants.map((modes, index) => {
        const names = namesOf(modes, t);
        const caption = isBetween
          ? t.say(index === 0 ? 'failure.thin' : 'failure.thick', { names })
          : t.say('failure.governing', { names });
        return (
          <figure key={index}>
            <figcaption>{caption}</figcaption>
            <Section failure={failure} modes={modes} label={t.say('failure.section')} />
          </figure>
        );
      })}
      <p>
        {isBetween && <span>{t.say('failure.between')}</span>}
        <span>
          <svg viewBox="-5 -5 10 10" aria-hidden>
            <circle className={styles.hinge} r={3.5} />
          </svg>
          {t.say('failure.hinge')}
        </span>
        <span>
          <svg viewBox="0 0 10 10" aria-hidden>
            <rect className={styles.crushed} width={10} height={10} />
          </svg>
          {t.say('failure.crushed')}
        </span>
        <span>{t.say('failure.schematic')}</span>
      </p>
    </div>
  );
}
