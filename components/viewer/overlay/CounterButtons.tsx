import { Minus, Plus } from 'lucide-react';
import { use, useMemo, type ReactNode } from 'react';
import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { EditingContext, useEditing } from '@/components/editing/context';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { useSettled } from '@/components/ui/useSettled';
import type { Field } from '@/model/fields';
import { valueAt, withValueAt, type Path } from '@/model/path';
import type { Joint } from '@/project/joint';
import styles from './CounterButtons.module.css';

const ICONS = { fewer: <Minus size={12} />, more: <Plus size={12} /> };

interface Props {
  path: Path;
  /** With nothing when the pointer leaves. */
  onPoint: (path?: Path) => void;
}

/** Undefined where that count cannot be built. */
function counted(joint: Joint, path: Path, by: number): Joint | undefined {
  const next = parseEditedJoint(withValueAt(joint, path, Number(valueAt(joint, path)) + by));
  return next.ok ? next.value : undefined;
}

interface CounterProps extends Props {
  label: Field['label'];
  count: number;
  /** The steps that are refused. */
  barred: number[];
}

const Counter = memoByValue(function Counter({
  path,
  onPoint,
  label,
  count,
  barred,
}: CounterProps): ReactNode {
  const t = useTranslator();
  const store = use(EditingContext);

  function step(by: number): void {
    const editing = store.current();
    const next = editing && counted(editing.joint, path, by);
    if (next) editing.begin().edit(next);
  }

  const button = (way: keyof typeof ICONS, by: number): ReactNode => {
    const name = t.say(`editing.${way}`, { field: label });
    // A disabled button would lose the focus.
    return (
      <button
        type="button"
        aria-label={name}
        title={name}
        aria-disabled={barred.includes(by)}
        onClick={() => step(by)}
      >
        {ICONS[way]}
      </button>
    );
  };
  return (
    <span
      className={styles.counter}
      data-counter={path}
      onPointerEnter={() => onPoint(path)}
      onPointerLeave={() => onPoint()}
    >
      {button('fewer', -1)}
      <span>
        {t.text(label)} <b aria-live="polite">{count}</b>
      </span>
      {button('more', 1)}
    </span>
  );
});

/** Takes one from a count or adds one. Each press is a step to undo. */
export function CounterButtons({ path, onPoint }: Props): ReactNode {
  const { joint, fields } = useEditing() ?? {};
  // Like a field's allowed range, which steps can be built is found after an edit's frame.
  const settled = useSettled(joint);
  const barred = useMemo(
    () => [-1, 1].filter((by) => settled && !counted(settled, path, by)),
    [settled, path],
  );
  const label = fields?.find((each) => each.path === path)?.label;
  const count = valueAt(joint, path);
  if (!label || typeof count !== 'number') return null;
  return <Counter {...{ path, onPoint, label, count, barred }} />;
}
