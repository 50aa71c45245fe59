import { useId, type ReactElement } from 'react';
import type { Verdict } from '@/calc/engine/verdict';
import type { State } from '@/calc/explore/margin/point';
import styles from './Margin.module.css';

export const STATUS_OF: Record<State, Verdict> = {
  pass: 'pass',
  incomplete: 'incomplete',
  overloaded: 'fail',
  broken: 'fail',
  'not-covered': 'not-covered',
};

const TILE = 6;
/** Plain, dashed, hatched, cross-hatched and dotted, so that no colour is needed to tell them apart. */
const MARKS: Record<State, string> = {
  pass: '',
  incomplete: 'M3 1.5v3',
  overloaded: 'M3 0v6',
  broken: 'M3 0v6M0 3h6',
  'not-covered': 'M2.5 3a.5 .5 0 1 0 1 0a.5 .5 0 1 0 -1 0',
};

interface Props {
  state: State;
  x?: number;
  y?: number;
  width: number;
  height: number;
}

/** A rectangle in the pattern of a state. */
export function Shade({ state, ...box }: Props): ReactElement {
  const id = useId();
  return (
    <g className={styles.shade} data-status={STATUS_OF[state]}>
      <pattern
        id={id}
        width={TILE}
        height={TILE}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path d={MARKS[state]} />
      </pattern>
      <rect {...box} className={styles.tint} />
      <rect {...box} fill={`url(#${id})`} />
    </g>
  );
}
