import type { ReactElement } from 'react';
import type { Band } from '@/calc/explore/margin/sweep';
import { useTranslator } from '@/components/translator';
import { joinUnit } from '@/locales/numbers';
import type { Unit } from '@/model/units';
import styles from './Margin.module.css';
import { Shade } from './Shade';

/** Enough for what is typed, without the tail of a figure that was worked out. */
export const VALUE_DIGITS = 6;
const SWATCH = { width: 20, height: 13 };

/** The key to the plot, and all that it says in words. */
export function Bands({ bands, unit }: { bands: Band[]; unit: Unit }): ReactElement {
  const t = useTranslator();
  return (
    <ul className={styles.bands}>
      {bands.map(({ from, to, state }) => {
        const end = joinUnit(t.number(to, VALUE_DIGITS), unit);
        return (
          <li key={from}>
            <svg {...SWATCH} aria-hidden>
              <Shade state={state} {...SWATCH} />
            </svg>
            <span>{t.say(`margin.state.${state}`)}</span>{' '}
            <span>
              {from === to
                ? end
                : t.say('margin.band', { from: t.number(from, VALUE_DIGITS), to: end })}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
