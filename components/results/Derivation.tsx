import { useMemo, type ReactElement, type ReactNode } from 'react';
import { datumOf, datumOfCheck } from '@/calc/engine/data';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { derivationOf, type Check } from '@/calc/engine/result';
import { Citation } from '@/components/data/Mark';
import { useTranslator } from '@/components/translator';
import { Notation } from '@/components/ui/RichText';
import { printBesideMark } from '@/locales/datum';
import styles from './Derivation.module.css';
import { FailureSketch } from './failure/FailureSketch';
import { Figure } from './Figure';
import { Formula } from './math/Formula';
import { useRoom } from './math/useRoom';
import { workedOut } from './math/working';

/** The figures that go in, gathered by their source. */
export function GivenFigures({ figures }: { figures: Quantity[] }): ReactElement {
  const t = useTranslator();
  const sourceOf = ({ source }: Quantity): string => (source ? printBesideMark(source, t) : '');
  const sources = [...new Set(figures.map(sourceOf))].sort();
  return (
    <div className={styles.given}>
      <h3>{t.say('results.given')}</h3>
      {sources.map((source) => (
        <p key={source}>
          {figures
            .filter((figure) => sourceOf(figure) === source)
            .map((figure, index) => (
              <Figure key={index} quantity={figure} />
            ))}
          {source && <cite>{source}</cite>}
        </p>
      ))}
    </div>
  );
}

/** In em: a line that continues a formula starts to the right of its equals sign. */
const INDENT = 1;

function Step({ quantity }: { quantity: Quantity }): ReactElement {
  const t = useTranslator();
  const [ref, room] = useRoom();
  const { lines, outcome } = useMemo(() => workedOut(quantity, t), [quantity, t]);
  const { symbol, source } = quantity;
  return (
    <div className={styles.step} data-step={symbol}>
      <Notation symbol={symbol} />
      <div ref={ref}>
        {lines.map(({ form, box }) => (
          <p key={form} className={styles.formula} data-form={form}>
            <Formula box={box} room={room - INDENT} />
          </p>
        ))}
        <p className={styles.outcome}>
          <b>= {outcome}</b> {source && <Citation source={source} datum={datumOf(quantity)} />}
        </p>
      </div>
    </div>
  );
}

/** Each formula in turn. A figure that was given has none, and is passed over. */
export function Steps({ steps }: { steps: Quantity[] }): ReactNode {
  return steps.map((step, index) => step.formula && <Step key={index} quantity={step} />);
}

/** All that lies behind a check: the figures given, each formula in turn, and the source. */
export function Derivation({ check }: { check: Check }): ReactElement {
  const steps = derivationOf(check);
  const given = steps.filter(({ formula }) => !formula);
  return (
    <div className={styles.derivation}>
      {check.failure && <FailureSketch failure={check.failure} />}
      {given.length > 0 && <GivenFigures figures={given} />}
      <Steps steps={steps} />
      <p>
        <Citation source={check.source} datum={datumOfCheck(check)} />
      </p>
    </div>
  );
}
