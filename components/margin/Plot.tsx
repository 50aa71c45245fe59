import type { ReactElement } from 'react';
import type { Point } from '@/calc/explore/margin/point';
import type { Sweep } from '@/calc/explore/margin/sweep';
import { useTranslator } from '@/components/translator';
import styles from './Margin.module.css';
import { curveOf, FRAME, type Scales } from './scales';
import { Shade } from './Shade';

interface Props {
  sweep: Sweep;
  scales: Scales;
  step: number;
  cursor: Point;
}

const { width, height, left, right, top, bottom } = FRAME;
const inner = { x: left, y: top, width: right - left, height: bottom - top };
/** Keeps a centred label inside the drawing. */
const inView = (x: number): number => Math.min(x, width - 13);

export function Plot({ sweep, scales, step, cursor }: Props): ReactElement {
  const t = useTranslator();
  const { x, y, ticks, levels } = scales;
  const now = sweep.points.find(({ value }) => value === sweep.present);
  const marker = ({ value, utilisation }: Point, className?: string): ReactElement => (
    <g className={className}>
      <path d={`M${x(value)} ${top}V${bottom}`} />
      {utilisation !== null && y(utilisation) >= top && (
        <circle cx={x(value)} cy={y(utilisation)} r={3.5} />
      )}
    </g>
  );
  return (
    <svg viewBox={`0 0 ${width} ${height}`} aria-hidden>
      {sweep.bands.map(({ from, to, state }) => (
        <Shade
          key={from}
          {...inner}
          state={state}
          x={x(from - step / 2)}
          width={x(to + step) - x(from)}
        />
      ))}
      <rect {...inner} className={styles.frame} />
      {levels.map((level) => (
        <text key={level} x={left - 5} y={y(level) + 3.5} textAnchor="end">
          {t.exact(level)}
        </text>
      ))}
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${x(tick)} ${bottom}v4`} className={styles.frame} />
          <text x={inView(x(tick))} y={bottom + 15} textAnchor="middle">
            {t.exact(tick)}
          </text>
        </g>
      ))}
      <path d={`M${left} ${y(1)}H${right}`} className={styles.unity} />
      {/* An inner drawing cuts off what runs over its edge. */}
      <svg {...inner} viewBox={`${left} ${top} ${inner.width} ${inner.height}`}>
        <path d={curveOf(sweep.points, scales)} className={styles.curve} />
      </svg>
      {marker(cursor, styles.cursor)}
      {now && (
        <>
          {marker(now, styles.now)}
          <text
            x={inView(x(now.value))}
            y={top - 5}
            textAnchor="middle"
            className={styles.nowLabel}
          >
            {t.say('margin.now')}
          </text>
        </>
      )}
    </svg>
  );
}
