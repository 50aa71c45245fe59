import { memo, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { norm } from '@/geometry/vector';
import type { RowForces } from '@/project/fastener-forces';
import { BANDS, RIM } from './bands';
import styles from './Forces.module.css';

const ARROW = 'M1 4.5h6V1.5l7 4.5l-7 4.5V7.5H1Z';

const Bands = memo(function Bands(): ReactElement {
  const t = useTranslator();
  return (
    <>
      <li>
        <span>{t.say('results.utilisation')}</span>
      </li>
      {BANDS.map(({ upTo, colour }) => (
        <li key={upTo}>
          <span>
            <svg viewBox="0 0 15 12" aria-hidden>
              <path d={ARROW} fill={colour} stroke={RIM.colour} strokeWidth={0.6} />
            </svg>
            {Number.isFinite(upTo) ? `≤ ${t.exact(upTo)}` : t.say('viewer.overloaded')}
          </span>
        </li>
      ))}
    </>
  );
});

/** A list, so that a snapshot paints its entries as it does the labels. */
export function ForceLegend({ shares: { forces, row } }: { shares: RowForces }): ReactElement {
  const t = useTranslator();
  const greatest = t.withUnit(Math.max(...forces.map(({ force }) => norm(force))), 'kN');
  return (
    <ul className={styles.legend} data-legend>
      <li className={styles.title}>
        <span>{t.say('viewer.shares', { row, greatest })}</span>
      </li>
      <Bands />
    </ul>
  );
}
