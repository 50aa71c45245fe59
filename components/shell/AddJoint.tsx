import { Plus } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement } from 'react';
import { BASE_PATH } from '@/components/basePath';
import { addJoint, isFull } from '@/components/state/joints';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { RichText } from '@/components/ui/RichText';
import { Sheet } from '@/components/ui/Sheet';
import { CONNECTIONS, JOINT_TYPES, type JointType } from '@/model/joint';
import styles from './AddJoint.module.css';

export function AddJoint(): ReactElement {
  const t = useTranslator();
  const full = useEditor(isFull);
  // A title starts with its maker, so this keeps each maker's products together.
  const titleOf = (type: JointType): string => t.text(CONNECTIONS[type].title);
  const types = JOINT_TYPES.toSorted((a, b) => titleOf(a).localeCompare(titleOf(b), t.language));
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <IconButton icon={Plus} label={t.say('joints.add')} disabled={full} />
      </Dialog.Trigger>
      <Sheet title={t.say('joints.add')} description={t.say('joints.chooseType')} width={940}>
        <div className={styles.gallery}>
          {types.map((type) => (
            <Dialog.Close
              key={type}
              className={styles.card}
              data-type={type}
              onClick={() => addJoint(type)}
            >
              <img src={`${BASE_PATH}/gallery/${type}.webp`} alt="" />
              <b>
                <RichText text={CONNECTIONS[type].title} />
              </b>
              <span>
                <RichText text={CONNECTIONS[type].purpose} />
              </span>
            </Dialog.Close>
          ))}
        </div>
      </Sheet>
    </Dialog.Root>
  );
}
