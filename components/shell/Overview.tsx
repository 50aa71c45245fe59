import { ArrowDown, ArrowUp } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { memo, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { totalLine } from '@/calc/engine/verdict';
import type { Outcome } from '@/components/results/outcome';
import { moveJoint, showJoint } from '@/components/state/joints';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { RichText } from '@/components/ui/RichText';
import { Sheet } from '@/components/ui/Sheet';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { connectionOf, type Joint } from '@/project/joint';
import { jointName } from '@/project/joint-name';
import styles from './Overview.module.css';

interface RowProps {
  joint: Joint;
  index: number;
  isLast: boolean;
  outcome?: Outcome;
}

const Row = memo(function Row({ joint, index, isLast, outcome }: RowProps): ReactElement {
  const t = useTranslator();
  const row = useRef<HTMLTableRowElement>(null);
  const { title, product } = connectionOf(joint);
  const name = jointName(joint, index);
  const status = outcome?.verdict ?? 'stale';

  function move(step: number): void {
    flushSync(() => moveJoint(index, index + step));
    const moved = row.current?.parentElement?.children[index + step];
    moved?.querySelector<HTMLElement>(`[data-step="${step}"]`)?.focus();
  }

  return (
    <tr ref={row} data-status={status}>
      <th scope="row">
        <Dialog.Close className={styles.name} onClick={() => showJoint(index)}>
          {t.text(name)}
        </Dialog.Close>
      </th>
      <td>
        <RichText text={product(joint)} />
        <small>
          <RichText text={title} />
        </small>
      </td>
      <td>
        <span className={styles.status}>
          <StatusIcon status={status} decorative />
          {outcome ? t.say(`status.${outcome.verdict}`) : t.say('projects.unverified')}
        </span>
        {outcome?.verdict === 'incomplete' && (
          <small>
            <RichText text={outcome.line} />
          </small>
        )}
      </td>
      <td className={styles.figure}>
        {/* As beside the verdict, the utilisation shows only where it decides. */}
        {outcome?.cause === 'rule'
          ? t.say('loads.cause.rule')
          : t.utilisation(outcome?.cause === 'load' ? outcome.utilisation : null)}
      </td>
      <td className={styles.order}>
        <IconButton
          icon={ArrowUp}
          label={t.say('projects.moveUp', { name })}
          data-step={-1}
          aria-disabled={index === 0}
          onClick={() => move(-1)}
        />
        <IconButton
          icon={ArrowDown}
          label={t.say('projects.moveDown', { name })}
          data-step={1}
          aria-disabled={isLast}
          onClick={() => move(1)}
        />
      </td>
    </tr>
  );
});

interface Props {
  outcomes: (Outcome | undefined)[];
}

function Table({ outcomes }: Props): ReactElement {
  const t = useTranslator();
  const joints = useEditor(({ project }) => project.joints);
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th>{t.say('projects.joint')}</th>
          <th>{t.say('projects.product')}</th>
          <th>{t.say('projects.status')}</th>
          <th className={styles.figure}>{t.say('results.utilisation')}</th>
          <th className={styles.order}>{t.say('projects.order')}</th>
        </tr>
      </thead>
      <tbody>
        {joints.map((joint, index) => (
          <Row
            key={index}
            joint={joint}
            index={index}
            isLast={index === joints.length - 1}
            outcome={outcomes[index]}
          />
        ))}
      </tbody>
    </table>
  );
}

export function Overview({ outcomes, onClose }: Props & { onClose: () => void }): ReactElement {
  const t = useTranslator();
  const total = totalLine(outcomes.map((outcome) => outcome?.verdict));
  return (
    <Sheet
      title={t.say('projects.overview')}
      description={t.text(total)}
      width={860}
      onClose={onClose}
    >
      <Table outcomes={outcomes} />
    </Sheet>
  );
}
