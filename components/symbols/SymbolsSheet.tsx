import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { activeJoint, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { Sheet } from '@/components/ui/Sheet';
import type { Assembly } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';
import { assemble } from '@/project/assemble';
import { connectionOf } from '@/project/joint';
import { PICTURE, symbolsPicture } from './picture';
import styles from './SymbolsSheet.module.css';

interface PictureProps {
  assembly: Assembly;
  forces: readonly ForceColumn[];
}

function Picture({ assembly, forces }: PictureProps): ReactElement {
  const t = useTranslator();
  const [picture, setPicture] = useState<Blob | 'failed'>();
  useEffect(
    () => void symbolsPicture(assembly, forces).then(setPicture, () => setPicture('failed')),
    [assembly, forces],
  );

  function show(image: HTMLImageElement, blob: Blob): () => void {
    const address = URL.createObjectURL(blob);
    image.src = address;
    return () => URL.revokeObjectURL(address);
  }

  if (picture === 'failed') return <p role="alert">{t.say('viewer.unavailableHint')}</p>;
  return (
    <div className={styles.paper} style={{ aspectRatio: PICTURE.width / PICTURE.height }}>
      {picture && (
        <img
          ref={(image) => (image ? show(image, picture) : undefined)}
          alt={t.say('symbols.title')}
        />
      )}
    </div>
  );
}

/** The joint that is open, with its symbols, and what the sign of each force means. */
export function SymbolsSheet({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const { forces } = connectionOf(joint);
  const assembly = useMemo(() => assemble(joint), [joint]);
  return (
    <Sheet
      title={t.say('symbols.title')}
      description={t.say('symbols.positive')}
      width={980}
      onClose={onClose}
    >
      <div className={styles.columns}>
        <Picture assembly={assembly} forces={forces} />
        <dl className={styles.forces}>
          {forces.map(({ name, symbol, description }) => (
            <div key={name}>
              <dt>
                <Notation symbol={symbol} />
              </dt>
              <dd>
                <RichText text={description} />
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </Sheet>
  );
}
