import { Lock, LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { lockablePaths, TYPE_LOCK } from '@/calc/explore/search/candidates';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { labelOf, settingOf } from '@/exchange/design-comparison';
import type { Field } from '@/model/fields';
import { message, type Text } from '@/model/message';
import type { Path } from '@/model/path';
import { jointFields } from '@/project/form';
import type { Joint } from '@/project/joint';
import styles from './SearchPanel.module.css';

interface Lockable {
  path: Path;
  label: Text;
  field?: Field;
}

/** Those that the form now shows, and the type. */
export function lockablesOf(joint: Joint): Lockable[] {
  const fields = jointFields(joint);
  return lockablePaths(joint).flatMap((path): Lockable[] => {
    if (path === TYPE_LOCK) return [{ path, label: message('search.type') }];
    const field = fields.find((one) => one.path === path);
    return field ? [{ path, label: labelOf(field, joint), field }] : [];
  });
}

interface Props {
  joint: Joint;
  locks: readonly Path[];
  onChange: (locks: Path[]) => void;
}

export function Locks({ joint, locks, onChange }: Props): ReactElement {
  const t = useTranslator();
  const toggle = (path: Path): void =>
    onChange(locks.includes(path) ? locks.filter((one) => one !== path) : [...locks, path]);
  return (
    <div role="group" aria-label={t.say('search.keep')} className={styles.locks}>
      <span aria-hidden>{t.say('search.keep')}</span>
      {lockablesOf(joint).map(({ path, label, field }) => (
        <button
          key={path}
          type="button"
          aria-pressed={locks.includes(path)}
          title={field && t.text(settingOf(field, joint, t))}
          onClick={() => toggle(path)}
        >
          {locks.includes(path) ? <Lock size={12} /> : <LockOpen size={12} />}
          <span>
            <RichText text={label} />
          </span>
        </button>
      ))}
    </div>
  );
}
