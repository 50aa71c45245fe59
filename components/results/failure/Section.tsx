import type { ReactElement } from 'react';
import type { Failure, ModeName, PiercedLayer } from '@/calc/engine/failure';
import type { Vec2 } from '@/geometry/vector';
import styles from './FailureSketch.module.css';
import { mechanismOf, slipOf } from './mechanism';

/** In the units of the sketch, which are about pixels. */
const SIZE = { width: 280, height: 124, margin: 10 };
const PIECE = { top: 20, height: 68, slip: 16 };
const SHANK = { least: 4, most: 9 };
const ARROW = { length: 15, gap: 3, head: 4 };

interface Props {
  failure: Failure;
  modes: ModeName[];
  label: string;
}

/** A cut along the fastener. The thicknesses are to scale, and the slip is exaggerated. */
export function Section({ failure, modes, label }: Props): ReactElement {
  const { d, length, layers } = failure;
  const { axis, hinges } = mechanismOf(failure, modes);
  const scale = (SIZE.width - 2 * SIZE.margin) / Math.max(length, layers.at(-1)?.to ?? 0);
  const shank = Math.min(SHANK.most, Math.max(SHANK.least, d * scale));
  const xOf = (place: number): number => SIZE.margin + place * scale;
  const yOf = (slip: number): number => PIECE.top + PIECE.height / 2 + slip * PIECE.slip;
  const pathOf = (points: Vec2[]): string =>
    `M${points.map(([place, slip]) => `${xOf(place)} ${yOf(slip)}`).join('L')}`;

  function piece(layer: PiercedLayer, index: number): ReactElement {
    const slip = slipOf(layer);
    const [x, width] = [xOf(layer.from), (layer.to - layer.from) * scale];
    const outline = { x, width, y: yOf(slip) - PIECE.height / 2, height: PIECE.height };
    const way = layer.isMember ? 1 : -1;
    const { head } = ARROW;
    const tail = yOf(slip) + way * (PIECE.height / 2 + ARROW.gap);
    const barbs = `m${-head} ${-way * head}l${head} ${way * head}l${head} ${-way * head}`;
    return (
      <g key={index}>
        <rect className={styles[layer.material]} {...outline} />
        {layer.material === 'timber' && (
          // What the fastener has swept, from where its hole was. A viewport clips it to the piece.
          <svg {...outline} viewBox={`${x} ${outline.y} ${width} ${outline.height}`}>
            <path
              className={styles.crushed}
              strokeWidth={shank}
              d={`${pathOf([...axis, [length, slip], [0, slip]])}Z`}
            />
          </svg>
        )}
        <path
          className={styles.pull}
          d={`M${x + width / 2} ${tail}v${way * ARROW.length}${barbs}`}
        />
      </g>
    );
  }

  return (
    <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={label}>
      {layers.map(piece)}
      <path className={styles.rim} strokeWidth={shank} d={pathOf(axis)} />
      <path className={styles.shank} strokeWidth={shank - 2} d={pathOf(axis)} />
      {hinges.map(([place, slip], index) => (
        <circle
          key={index}
          className={styles.hinge}
          cx={xOf(place)}
          cy={yOf(slip)}
          r={3.5}
          data-hinge
        />
      ))}
    </svg>
  );
}
