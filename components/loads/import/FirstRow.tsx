import { lazy, Suspense, type ReactElement } from 'react';
import { useEditor } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import type { Reading } from '@/exchange/load-table/read';
import type { ForceColumn } from '@/model/connection';
import { rowName } from '@/model/row-name';
import type { LoadRow } from '@/model/schema';
import type { Joint } from '@/project/joint';
import styles from './Import.module.css';

const LoadedModel = lazy(async () => ({
  default: (await import('@/components/viewer/LoadedModel')).LoadedModel,
}));

interface Props {
  joint: Joint;
  forces: readonly ForceColumn[];
  reading: Reading;
}

/** The first row that has a force, as arrows on the joint: a wrong sign shows at once. */
export function FirstRow({ joint, forces, reading }: Props): ReactElement {
  const t = useTranslator();
  const annex = useEditor(({ project }) => project.annex);
  const entry = reading.entries.find((one) => Object.values(one.forces).some(Boolean));
  const row: LoadRow | undefined = entry && {
    name: entry.name || t.say('loads.numbered', { number: entry.line.number }),
    node: entry.node,
    duration: 'permanent',
    ...entry.forces,
  };
  return (
    <figure className={styles.firstRow}>
      <div>
        <Boundary attempt={joint} fallback={<p>{t.say('editor.modelFailed')}</p>}>
          <Suspense>
            <LoadedModel
              key={joint.type}
              {...verificationOf(joint, annex)}
              forces={forces}
              row={row}
            />
          </Suspense>
        </Boundary>
      </div>
      <figcaption>
        {row ? t.say('import.arrows', { row: rowName([row], 0) }) : t.say('import.noArrows')}
      </figcaption>
    </figure>
  );
}
