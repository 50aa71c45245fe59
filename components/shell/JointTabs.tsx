import { useEffect, useRef, type DragEvent, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Verdict } from '@/calc/engine/verdict';
import { moveJoint, showJoint } from '@/components/state/joints';
import { useOutcomes } from '@/components/state/outcomes';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { StatusIcon } from '@/components/ui/StatusIcon';
import type { Message, Text } from '@/model/message';
import { jointName } from '@/project/joint-name';
import { AddJoint } from './AddJoint';
import { JointMenu } from './JointMenu';
import styles from './JointTabs.module.css';
import { OverviewButton } from './OverviewButton';

const DRAGGED = 'application/x-treenail-joint';
const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  name: Text;
  index: number;
  active: boolean;
  status: Verdict | 'stale';
  /** Says what is open. */
  hint?: Message;
}

const JointTab = memoByValue(function JointTab({
  name,
  index,
  active,
  status,
  hint,
}: Props): ReactElement {
  const t = useTranslator();
  const tab = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (active) tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [active]);

  function moveByKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || !event.shiftKey) return;
    event.preventDefault();
    flushSync(() => moveJoint(index, index + step));
    tab.current?.parentElement?.children[index + step]?.querySelector('button')?.focus();
  }

  function takeDrop({ dataTransfer }: DragEvent): void {
    const from = dataTransfer.getData(DRAGGED);
    if (from) moveJoint(Number(from), index);
  }

  return (
    <li ref={tab} className={styles.tab} data-status={status}>
      <button
        type="button"
        className={styles.open}
        aria-current={active}
        title={hint && t.text(hint)}
        aria-keyshortcuts="Shift+ArrowLeft Shift+ArrowRight"
        draggable
        onClick={() => showJoint(index)}
        onKeyDown={moveByKey}
        onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED, String(index))}
        onDragOver={(event) => event.preventDefault()}
        onDrop={takeDrop}
      >
        <StatusIcon status={status} />
        <span>{t.text(name)}</span>
      </button>
      {active && <JointMenu />}
    </li>
  );
});

export function JointTabs(): ReactElement {
  const t = useTranslator();
  const joints = useEditor(({ project }) => project.joints);
  const active = useEditor((state) => state.active);
  const outcomes = useOutcomes();
  return (
    <nav className={styles.tabs} aria-label={t.say('joints.title')}>
      <OverviewButton outcomes={outcomes} />
      <ul>
        {joints.map((joint, index) => (
          <JointTab
            key={index}
            name={jointName(joint, index)}
            index={index}
            active={index === active}
            status={outcomes[index]?.verdict ?? 'stale'}
            hint={outcomes[index]?.verdict === 'incomplete' ? outcomes[index].line : undefined}
          />
        ))}
      </ul>
      <AddJoint />
    </nav>
  );
}
