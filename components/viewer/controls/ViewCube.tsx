import { memo, useState, type ReactNode } from 'react';
import { useStore, type StoreApi } from 'zustand';
import { useTranslator } from '@/components/translator';
import type { Vec3 } from '@/geometry/vector';
import { bearingOf } from '../bearing';
import { VIEWS, type Pose, type ViewName } from '../framing';
import styles from './ViewCube.module.css';

interface Props {
  pose: StoreApi<Pose>;
  onFit: (toEye: Vec3) => void;
}

function placeOf(view: ViewName): string {
  const { azimuth, elevation } = bearingOf(VIEWS[view]);
  return `rotateY(${azimuth}rad) rotateX(${elevation}rad) translateZ(calc(var(--side) / 2))`;
}

export const ViewCube = memo(function ViewCube({ pose, onFit }: Props): ReactNode {
  const t = useTranslator();
  // The cube turns to the face that the keyboard is on, which may be at its back.
  const [focused, setFocused] = useState<ViewName>();
  const toEye = useStore(pose, (state) => state.toEye);
  const { azimuth, elevation } = bearingOf(focused ? VIEWS[focused] : toEye);
  return (
    <div className={`${styles.space} keep-clear`} role="group" aria-label={t.say('viewer.cube')}>
      <div
        className={styles.cube}
        style={{ transform: `rotateX(${-elevation}rad) rotateY(${-azimuth}rad)` }}
      >
        {(Object.keys(VIEWS) as ViewName[]).map((view) => (
          <button
            key={view}
            type="button"
            data-view={view}
            aria-label={t.say(`viewer.${view}View`)}
            style={{ transform: placeOf(view) }}
            onClick={() => onFit(VIEWS[view])}
            onFocus={({ target }) => target.matches(':focus-visible') && setFocused(view)}
            onBlur={() => setFocused(undefined)}
          >
            {t.say(`viewer.${view}`)}
          </button>
        ))}
      </div>
    </div>
  );
});
