import { Copy, Ellipsis, Trash2 } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { editPosition } from '@/components/details/edits';
import { RemarkField } from '@/components/details/RemarkField';
import { TextField } from '@/components/details/TextField';
import { duplicateJoint, isFull, removeJoint, renameJoint } from '@/components/state/joints';
import { endTyping, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import type { Joint } from '@/project/joint';

export function JointMenu({ joint }: { joint: Joint }): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const isOnly = useEditor(({ project }) => project.joints.length === 1);
  const full = useEditor(isFull);
  const label = t.say('joints.edit');

  function toggle(next: boolean): void {
    endTyping();
    setOpen(next);
  }

  function closeOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    toggle(false);
  }

  function closeAnd(act: () => void): void {
    toggle(false);
    act();
  }

  return (
    <Popup
      open={open}
      onOpenChange={toggle}
      label={label}
      trigger={<IconButton icon={Ellipsis} label={label} />}
    >
      <TextField
        label={t.say('joints.name')}
        value={joint.name}
        onEdit={renameJoint}
        onKeyDown={closeOnEnter}
      />
      <TextField
        label={t.say('details.position')}
        value={joint.position}
        onEdit={editPosition}
        onKeyDown={closeOnEnter}
      />
      <RemarkField remark={joint.remark} />
      <Button icon={Copy} disabled={full} onClick={() => closeAnd(duplicateJoint)}>
        {t.say('projects.duplicate')}
      </Button>
      <Button icon={Trash2} disabled={isOnly} onClick={() => closeAnd(removeJoint)}>
        {t.say('joints.remove')}
      </Button>
    </Popup>
  );
}
