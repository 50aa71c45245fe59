import { Plus } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import { isFull } from '@/components/state/joints';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';

const Gallery = deferred(async () => (await import('./Gallery')).Gallery);

export const AddJoint = memo(function AddJoint(): ReactElement {
  const t = useTranslator();
  const full = useEditor(isFull);
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton
        icon={Plus}
        label={t.say('joints.add')}
        aria-haspopup="dialog"
        disabled={full}
        onClick={() => setOpen(true)}
      />
      {open && <Gallery onClose={() => setOpen(false)} />}
    </>
  );
});
