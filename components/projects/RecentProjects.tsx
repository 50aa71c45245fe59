import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { message } from '@/model/message';
import { settle } from './autosave';
import { listProjects, removeProject, type Entry } from './database';
import { OnlyHereNote } from './OnlyHere';
import { openStored } from './opening';
import styles from './Projects.module.css';
import { notify, useSession } from './session';

const currentList = (): Promise<Entry[]> =>
  settle()
    .then(listProjects)
    .catch(() => []);

export function RecentProjects({ onOpen }: { onOpen?: () => void }): ReactElement | undefined {
  const t = useTranslator();
  const openId = useSession(({ claim }) => claim?.id);
  const [entries, setEntries] = useState<Entry[]>([]);
  const [doomed, setDoomed] = useState<string>();
  useEffect(() => void currentList().then(setEntries), []);
  if (entries.length === 0) return undefined;

  async function remove(id: string): Promise<void> {
    await removeProject(id).catch(() => notify(message('projects.notRemoved')));
    if (useSession.getState().latest?.id === id) useSession.setState({ latest: undefined });
    setEntries(await currentList());
  }

  function open(id: string): void {
    onOpen?.();
    if (id !== openId) void openStored(id);
  }

  const locale = navigator.languages.find((tag) => tag.startsWith(t.language)) ?? t.language;
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <section className={styles.recent} aria-label={t.say('projects.recent')}>
      <h3>{t.say('projects.recent')}</h3>
      <OnlyHereNote />
      <ul>
        {entries.map(({ id, summary }) => {
          const title = summary?.title || t.say('editor.untitled');
          return (
            <li key={id}>
              <button
                type="button"
                className={styles.entry}
                aria-current={id === openId}
                onClick={() => open(id)}
              >
                <b>{title}</b>
                <small>
                  {summary
                    ? t.say('projects.entry', {
                        date: dates.format(summary.savedAt),
                        count: summary.joints,
                      })
                    : t.say('projects.recordDamaged')}
                </small>
              </button>
              {/* It appears under the pointer, so the second half of a double click must not count. */}
              {id === doomed && (
                <Button
                  autoFocus
                  onBlur={() => setDoomed(undefined)}
                  onMouseDown={(event) => event.preventDefault()}
                  onClick={({ detail }) => detail < 2 && void remove(id)}
                >
                  {t.say('projects.removeForGood')}
                </Button>
              )}
              {id !== doomed && id !== openId && (
                <IconButton
                  icon={Trash2}
                  label={t.say('projects.remove', { title })}
                  onClick={() => setDoomed(id)}
                />
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
