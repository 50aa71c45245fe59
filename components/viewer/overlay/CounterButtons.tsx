import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { useEditing } from '@/components/editing/context';
import { useTranslator } from '@/components/translator';
import { valueAt, withValueAt, type Path } from '@/model/path';
import styles from './CounterButtons.module.css';

const ICONS = { fewer: <Minus size={12} />, more: <Plus size={12} /> };

interface Props {
  path: Path;
  /** With nothing when the pointer leaves. */
  onPoint: (path?: Path) => void;
}

/** Takes one from a count or adds one. Each press is a step to undo. */
export function CounterButtons({ path, onPoint }: Props): ReactNode {
  const t = useTranslator();
  const editing = useEditing();
  const field = editing?.fields.find((each) => each.path === path);
  const count = editing && valueAt(editing.joint, path);
  if (!editing || !field || typeof count !== 'number') return null;

  const button = (way: keyof typeof ICONS, by: number): ReactNode => {
    const next = parseEditedJoint(withValueAt(editing.joint, path, count + by));
    const name = t.say(`editing.${way}`, { field: field.label });
    // A disabled button would lose the focus.
    return (
      <button
        type="button"
        aria-label={name}
        title={name}
        aria-disabled={!next.ok}
        onClick={() => next.ok && editing.begin().edit(next.value)}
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
        {t.text(field.label)} <b aria-live="polite">{count}</b>
      </span>
      {button('more', 1)}
    </span>
  );
}
