import type { ReactElement, ReactNode } from 'react';
import type { Formula as FormulaData, Quantity } from '@/calc/formula/quantity';
import { derivationOf, type Check } from '@/calc/result';
import { useTranslator } from '@/components/translator';
import { Notation } from '@/components/ui/RichText';
import { printFormula, printSource } from '@/locales/formula';
import styles from './Derivation.module.css';
import { Figure } from './Figure';
import { Formula } from './Formula';

/** The figures that go in, gathered by their source. */
export function GivenFigures({ figures }: { figures: Quantity[] }): ReactElement {
  const t = useTranslator();
  const sourceOf = ({ source }: Quantity): string => (source ? printSource(source, t) : '');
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

function Step({ quantity, formula }: { quantity: Quantity; formula: FormulaData }): ReactElement {
  const t = useTranslator();
  const { symbol, value, unit, source } = quantity;
  const repeated = [printFormula(formula, 'symbols', t), t.number(value)];
  const numbersAddNothing = repeated.includes(printFormula(formula, 'numbers', t));
  return (
    <div className={styles.step}>
      <Notation symbol={symbol} />
      <div>
        <p>
          = <Formula formula={formula} form="symbols" />
        </p>
        {!numbersAddNothing && (
          <p className={styles.numbers}>
            = <Formula formula={formula} form="numbers" />
          </p>
        )}
        <p className={styles.outcome}>
          <b>= {t.withUnit(value, unit)}</b> {source && <cite>{printSource(source, t)}</cite>}
        </p>
      </div>
    </div>
  );
}

/** Each formula in turn. A figure that was given has none, and is passed over. */
export function Steps({ steps }: { steps: Quantity[] }): ReactNode {
  return steps.map(
    (step, index) => step.formula && <Step key={index} quantity={step} formula={step.formula} />,
  );
}

/** All that lies behind a check: the figures given, each formula in turn, and the source. */
export function Derivation({ check }: { check: Check }): ReactElement {
  const t = useTranslator();
  const steps = derivationOf(check);
  const given = steps.filter(({ formula }) => !formula);
  return (
    <div className={styles.derivation}>
      {given.length > 0 && <GivenFigures figures={given} />}
      <Steps steps={steps} />
      <p>
        <cite>{printSource(check.source, t)}</cite>
      </p>
    </div>
  );
}
