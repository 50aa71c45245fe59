import type { ReactElement } from 'react';
import type { UncheckedDatum } from '@/calc/engine/data';
import { asRead } from '@/calc/engine/formula/moments';
import type { Formula as FormulaData } from '@/calc/engine/formula/quantity';
import { Formula } from '@/components/results/math/Formula';
import { typeset } from '@/components/results/math/typeset';
import { useRoom } from '@/components/results/math/useRoom';
import { useTranslator } from '@/components/translator';
import { Notation, RichText, Subscripted } from '@/components/ui/RichText';
import { ownerOf, printStatement, standingOf } from '@/locales/datum';
import { useConfirming } from './confirming';
import styles from './Data.module.css';
import { Mark } from './Mark';

/** In em: the width of its column on A4, also for a page that is printed from a phone. */
const MOST_ROOM = 19;

function Equation({ symbol, formula }: { symbol: string; formula: FormulaData }): ReactElement {
  const t = useTranslator();
  const [ref, room] = useRoom();
  return (
    <div ref={ref} className={styles.equation}>
      <Notation symbol={symbol} />
      <Formula box={typeset(formula, 'symbols', t)} room={Math.min(room, MOST_ROOM)} />
    </div>
  );
}

/** What a datum states, and of what. */
export function Statement({ datum }: { datum: UncheckedDatum }): ReactElement {
  const t = useTranslator();
  const owner = ownerOf(datum);
  const formula = datum.kind === 'formula' && asRead(datum.quantity).formula;
  return (
    <div className={styles.statement}>
      {owner && (
        <span className={styles.owner}>
          <RichText text={owner} />:{' '}
        </span>
      )}
      {formula ? (
        <Equation symbol={datum.symbol} formula={formula} />
      ) : (
        <Subscripted words={printStatement(datum, t)} />
      )}
    </div>
  );
}

export function Standing({ datum }: { datum: UncheckedDatum }): ReactElement {
  const t = useTranslator();
  const { confirmations } = useConfirming();
  const [standing, lapse] = standingOf(datum, confirmations, t).map(t.text);
  return (
    <p className={styles.standing}>
      <Mark datum={datum} /> {standing}
      {lapse && <b>{lapse}</b>}
    </p>
  );
}
