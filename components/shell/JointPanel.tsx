import { Copy, Trash2 } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { editPosition } from '@/components/details/edits';
import { RemarkField } from '@/components/details/RemarkField';
import { TextField } from '@/components/details/TextField';
import { duplicateJoint, isFull, removeJoint, renameJoint } from '@/components/state/joints';
import { useEditor, activeJoint } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';

export function JointPanel({ onDone }: { onDone: () => void }): ReactElement {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const isOnly = useEditor(({ project }) => project.joints.length === 1);
  const full = useEditor(isFull);

  function closeOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    onDone();
  }

  function closeAnd(act: () => void): void {
    onDone();
    act();
  }

  return (
    <>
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
    </>
  );
}
