import type { ReactNode } from 'react';
import { useTranslator } from '@/components/translator';
import type { Assembly } from '@/geometry/assembly';
import { levelsOf, type Section, type SectionAxis } from '../section';
import type { SectionChoice } from '../useDisplay';
import styles from './Bar.module.css';

interface Props {
  assembly: Assembly;
  section: Section;
  onMove: (choice: SectionChoice) => void;
}

const AXES: SectionAxis[] = ['X', 'Y', 'Z'];

export function SectionBar({ assembly, section: { axis, level }, onMove }: Props): ReactNode {
  const t = useTranslator();
  const [least, most] = levelsOf(assembly, axis);
  const reading = t.withUnit(Math.round(level) || 0, 'mm');
  return (
    <div className={`${styles.bar} keep-clear`} role="group" aria-label={t.say('viewer.section')}>
      {AXES.map((each) => {
        const label = t.say('viewer.sectionAxis', { axis: each });
        return (
          <button
            key={each}
            type="button"
            aria-pressed={each === axis}
            aria-label={label}
            title={label}
            onClick={() => onMove({ axis: each })}
          >
            {each}
          </button>
        );
      })}
      <input
        type="range"
        aria-label={t.say('viewer.sectionPosition')}
        aria-valuetext={reading}
        min={least}
        max={most}
        value={Math.round(level)}
        onChange={({ target }) => onMove({ axis, level: target.valueAsNumber })}
      />
      <span className={styles.reading} aria-hidden>
        {reading}
      </span>
    </div>
  );
}
