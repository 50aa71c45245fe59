import {
  memo,
  useEffect,
  useRef,
  type DragEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import type { Outcome } from '@/components/results/outcome';
import { moveJoint, showJoint } from '@/components/state/joints';
import { useOutcomes } from '@/components/state/outcomes';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { StatusIcon } from '@/components/ui/StatusIcon';
import type { Joint } from '@/project/joint';
import { jointName } from '@/project/joint-name';
import { AddJoint } from './AddJoint';
import { JointMenu } from './JointMenu';
import styles from './JointTabs.module.css';
import { OverviewButton } from './OverviewButton';

const DRAGGED = 'application/x-treenail-joint';
const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  joint: Joint;
  index: number;
  active: boolean;
  outcome?: Outcome;
}

const JointTab = memo(function JointTab({ joint, index, active, outcome }: Props): ReactElement {
  const t = useTranslator();
  const status = outcome?.verdict ?? 'stale';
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
        title={outcome?.verdict === 'incomplete' ? t.text(outcome.line) : undefined}
        aria-keyshortcuts="Shift+ArrowLeft Shift+ArrowRight"
        draggable
        onClick={() => showJoint(index)}
        onKeyDown={moveByKey}
        onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED, String(index))}
        onDragOver={(event) => event.preventDefault()}
        onDrop={takeDrop}
      >
        <StatusIcon status={status} />
        <span>{t.text(jointName(joint, index))}</span>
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
            joint={joint}
            index={index}
            active={index === active}
            outcome={outcomes[index]}
          />
        ))}
      </ul>
      <AddJoint />
    </nav>
  );
}
