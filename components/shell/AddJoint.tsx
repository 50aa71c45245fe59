import { Plus } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement } from 'react';
import { isFull } from '@/components/state/joints';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { Sheet } from '@/components/ui/Sheet';
import { Gallery } from './Gallery';

export function AddJoint(): ReactElement {
  const t = useTranslator();
  const full = useEditor(isFull);
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <IconButton icon={Plus} label={t.say('joints.add')} disabled={full} />
      </Dialog.Trigger>
      <Sheet title={t.say('joints.add')} description={t.say('joints.chooseType')} width={940}>
        <Gallery />
      </Sheet>
    </Dialog.Root>
  );
}
