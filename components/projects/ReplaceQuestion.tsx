import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { hasUnsavedWork } from './autosave';
import { saveFile } from './files';
import styles from './Projects.module.css';
import { useSession } from './session';

const Sheet = deferred(async () => (await import('@/components/ui/Sheet')).Sheet);

/** Asked before anything replaces work that the browser could not store. */
export function ReplaceQuestion(): ReactElement | undefined {
  const t = useTranslator();
  const answer = useSession((session) => session.answer);
  if (!answer) return undefined;
  const saveFirst = async (): Promise<void> => {
    await saveFile();
    answer(!hasUnsavedWork());
  };
  return (
    <Sheet
      title={t.say('projects.replace')}
      description={t.say('projects.replaceWhy')}
      width={520}
      onClose={() => answer(false)}
    >
      <div className={styles.answers}>
        <Button onClick={() => answer(false)}>{t.say('projects.keep')}</Button>
        <Button onClick={() => answer(true)}>{t.say('projects.discard')}</Button>
        <Button look="primary" icon={Download} onClick={() => void saveFirst()}>
          {t.say('projects.saveFirst')}
        </Button>
      </div>
    </Sheet>
  );
}
