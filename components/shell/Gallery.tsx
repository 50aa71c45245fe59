import { Dialog } from 'radix-ui';
import { useEffect, useState, type ReactElement } from 'react';
import { BASE_PATH } from '@/components/basePath';
import { addJoint } from '@/components/state/joints';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { Sheet } from '@/components/ui/Sheet';
import { loadAllTypes } from '@/project/loading';
import { everyType } from '@/project/registry';
import styles from './Gallery.module.css';

/** A card for each connection type, which adds its example to the project. */
function Cards(): ReactElement {
  const t = useTranslator();
  const [types, setTypes] = useState<ReturnType<typeof everyType> | 'failed'>([]);
  useEffect(
    () =>
      void loadAllTypes().then(
        () => setTypes(everyType()),
        () => setTypes('failed'),
      ),
    [],
  );
  if (types === 'failed') return <p role="alert">{t.say('code.unreachable')}</p>;

  // A title starts with its maker, so this keeps each maker's products together.
  const sorted = types.toSorted((a, b) =>
    t.text(a.title).localeCompare(t.text(b.title), t.language),
  );
  return (
    <div className={styles.gallery} aria-busy={types.length === 0}>
      {sorted.map(({ example: { type }, title, purpose }) => (
        <Dialog.Close
          key={type}
          className={styles.card}
          data-type={type}
          onClick={() => addJoint(type)}
        >
          <img src={`${BASE_PATH}/gallery/${type}.webp`} alt="" />
          <b>
            <RichText text={title} />
          </b>
          <span>
            <RichText text={purpose} />
          </span>
        </Dialog.Close>
      ))}
    </div>
  );
}

export function Gallery({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslator();
  return (
    <Sheet
      title={t.say('joints.add')}
      description={t.say('joints.chooseType')}
      width={940}
      onClose={onClose}
    >
      <Cards />
    </Sheet>
  );
}
