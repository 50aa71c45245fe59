import type { ReactElement } from 'react';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import { quantitiesOf, type Comparison as ComparisonData } from '@/calc/engine/result';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import styles from './Comparison.module.css';
import { Figure } from './Figure';

const sign = (text: string): ReactElement => <b className={styles.sign}> {text} </b>;
const atMost = (holds: boolean): ReactElement => sign(holds ? '≤' : '>');
const atLeast = (holds: boolean): ReactElement => sign(holds ? '≥' : '<');

interface Props {
  comparison: ComparisonData;
  passes: boolean;
}

/** What a check compares, with the signs that really hold between the figures. */
export function Comparison({ comparison, passes }: Props): ReactElement {
  const t = useTranslator();
  const values = quantitiesOf(comparison).map((quantity) => inReadingUnit(quantity).value);
  const [first, second, third] = t.compared(values);

  switch (comparison.kind) {
    case 'scope':
      return <RichText text={comparison.reason} />;
    case 'capacity':
      return (
        <>
          <Figure quantity={comparison.action} digits={first} />
          {atMost(passes)}
          <Figure quantity={comparison.resistance} digits={second} />
        </>
      );
    case 'interaction':
      return (
        <>
          <Figure quantity={comparison.total} digits={t.utilisation(comparison.total.value)} />
          {atMost(passes)}1
        </>
      );
    case 'rule': {
      const { measured, least, most } = comparison;
      const between = least && most;
      const limit = most ?? least;
      return (
        <>
          {between && <Figure quantity={least} digits={second} />}
          {between && atMost(passes || least.value <= measured.value)}
          <Figure quantity={measured} digits={first} />
          {most ? atMost(passes || measured.value <= most.value) : atLeast(passes)}
          {limit && <Figure quantity={limit} digits={between ? third : second} />}
        </>
      );
    }
  }
}
