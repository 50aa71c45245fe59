import type { ReactElement } from 'react';
import type { Check } from '@/calc/engine/result';
import { Figure } from '@/components/results/Figure';
import { RichText } from '@/components/ui/RichText';
import styles from './BreakoutCaption.module.css';

/** Names the body that is drawn, and gives the area with which it was calculated or what it bears. */
export function BreakoutCaption({ check }: { check: Check }): ReactElement {
  const { title, breakout, comparison } = check;
  const figure = breakout?.area ?? (comparison.kind === 'capacity' && comparison.resistance);
  return (
    <p className={`${styles.caption} keep-clear`} data-breakout>
      <RichText text={title} />
      <b>{figure && <Figure quantity={figure} />}</b>
    </p>
  );
}
