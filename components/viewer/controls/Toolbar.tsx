import { Layers2, Maximize, Ruler, Slice, SquareDashed, UnfoldVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import type { Vec3 } from '@/geometry/vector';
import { VIEWS } from '../framing';
import type { Display } from '../useDisplay';
import styles from './Bar.module.css';

interface Props {
  /** The direction of the view in perspective. */
  iso: Vec3;
  onFit: (toEye?: Vec3) => void;
  switches: Display['switches'];
}

const FLAT_VIEWS = [
  ['front', VIEWS.front],
  ['side', VIEWS.left],
  ['top', VIEWS.top],
] as const;

const TOGGLES = [
  ['xray', Layers2],
  ['section', Slice],
  ['explode', UnfoldVertical],
  ['zones', SquareDashed],
  ['allDimensions', Ruler],
] as const;

export const Toolbar = memoByValue(function Toolbar({ iso, onFit, switches }: Props): ReactNode {
  const t = useTranslator();
  const fit = t.say('viewer.fit');
  return (
    <div className={`${styles.bar} keep-clear`} role="group" aria-label={t.say('viewer.tools')}>
      <button type="button" onClick={() => onFit(iso)}>
        {t.say('viewer.iso')}
      </button>
      {FLAT_VIEWS.map(([view, toEye]) => (
        <button key={view} type="button" className={styles.spare} onClick={() => onFit(toEye)}>
          {t.say(`viewer.${view}`)}
        </button>
      ))}
      <button type="button" aria-label={fit} title={fit} onClick={() => onFit()}>
        <Maximize />
      </button>
      <span className={styles.divider} />
      {TOGGLES.map(([name, Icon]) => (
        <button
          key={name}
          type="button"
          className={styles.tool}
          data-tool={name}
          aria-pressed={switches[name].on}
          aria-label={t.say(`viewer.${name}`)}
          title={t.say(`viewer.${name}Hint`)}
          onClick={() => switches[name].set(!switches[name].on)}
        >
          <Icon />
          <span>{t.say(`viewer.${name}`)}</span>
        </button>
      ))}
    </div>
  );
});
