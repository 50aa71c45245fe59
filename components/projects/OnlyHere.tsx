import { Download, HardDrive } from 'lucide-react';
import type { ReactElement } from 'react';
import { isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { saveFile } from './files';
import { useIsOnlyHere } from './keeping';
import styles from './Projects.module.css';
import { useSession } from './session';

export function OnlyHereNote(): ReactElement | undefined {
  const t = useTranslator();
  const isOnlyHere = useIsOnlyHere();
  const isPersistent = useSession((session) => session.isPersistent);
  if (!isOnlyHere) return undefined;
  return (
    <p className={styles.keeping}>
      {t.say('keeping.about')} {t.say(isPersistent ? 'keeping.persistent' : 'keeping.evictable')}
    </p>
  );
}

/** A quiet mark in the header. A notice would move the form under the user's first edit. */
export function OnlyHere(): ReactElement | undefined {
  const t = useTranslator();
  const isOnlyHere = useIsOnlyHere();
  const stale = useEditor(isStale);
  if (!isOnlyHere) return undefined;
  const label = t.say('keeping.onlyHere');
  return (
    <Popup
      label={label}
      trigger={
        <button type="button" className={styles.onlyHere} aria-label={label} title={label}>
          <HardDrive size={14} />
          <span>{label}</span>
        </button>
      }
    >
      <OnlyHereNote />
      {stale && <ProblemNote words={t.say('projects.stale')} />}
      <Button icon={Download} onClick={() => void saveFile()}>
        {t.say('projects.save')}
      </Button>
    </Popup>
  );
}
