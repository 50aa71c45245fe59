import { Ellipsis } from 'lucide-react';
import { useState, memo, type ReactElement } from 'react';
import { endTyping } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { Popup } from '@/components/ui/Popup';

const JointPanel = deferred(async () => (await import('./JointPanel')).JointPanel);

/** Of the joint that is shown. */
export const JointMenu = memo(function JointMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const label = t.say('joints.edit');

  function toggle(next: boolean): void {
    endTyping();
    setOpen(next);
  }

  return (
    <Popup
      open={open}
      onOpenChange={toggle}
      label={label}
      trigger={<IconButton icon={Ellipsis} label={label} />}
    >
      <JointPanel onDone={() => toggle(false)} />
    </Popup>
  );
});
