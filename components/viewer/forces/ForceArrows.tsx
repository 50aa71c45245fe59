import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { memoByValue } from '@/components/ui/memoByValue';
import type { RowForces } from '@/project/fastener-forces';
import { setAttribute } from '../overlay/write';
import type { ProjectionStore } from '../projection';
import { arrowPathsOf } from './arrows';
import { BANDS, RIM } from './bands';
import { ForceLegend } from './ForceLegend';
import styles from './Forces.module.css';

interface Props {
  shares: RowForces;
  projection: ProjectionStore;
}

const LAYERS = (
  <>
    <path fill="none" stroke={RIM.colour} strokeWidth={RIM.width} strokeLinejoin="round" />
    {BANDS.map(({ upTo, colour }) => (
      <path key={upTo} fill={colour} data-arrows={upTo} />
    ))}
  </>
);

/** However many fasteners there are, a path for each colour and one for their rims. */
export const ForceArrows = memoByValue(function ForceArrows({
  shares,
  projection,
}: Props): ReactElement {
  const drawing = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    const repaint = (): void => {
      const paths = arrowPathsOf(shares, projection.getState().project);
      [paths.join(''), ...paths].forEach((path, layer) =>
        setAttribute(drawing.current?.children[layer], 'd', path),
      );
    };
    repaint();
    return projection.subscribe(repaint);
  }, [shares, projection]);

  return (
    <>
      <svg ref={drawing} aria-hidden>
        {LAYERS}
      </svg>
      <div className={`${styles.floating} keep-clear`}>
        <ForceLegend shares={shares} />
      </div>
    </>
  );
});
