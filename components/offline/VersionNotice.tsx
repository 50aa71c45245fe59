'use client';

import { CloudOff, Info, RefreshCw, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { longDate } from '@/components/details/wording';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { storedOn, useFreshness, watchFreshness, type Staleness } from './freshness';
import styles from './VersionNotice.module.css';

const ICONS = { stored: CloudOff, ready: Info, outdated: TriangleAlert };

/** Says when the page may not be the host's latest. Only the user reloads it. */
export function VersionNotice(): ReactElement | undefined {
  const t = useTranslator();
  const { staleness } = useFreshness();
  const [dismissed, setDismissed] = useState<Staleness>();
  const [isUnsaved, setUnsaved] = useState(false);

  useEffect(() => {
    const running = new AbortController();
    if (process.env.NODE_ENV === 'production') watchFreshness(running.signal);
    return () => running.abort();
  }, []);

  async function reload(): Promise<void> {
    // The editor has this code already. Another page may no longer get it, and has no work to save.
    const autosave = await import('@/components/projects/autosave').catch(() => undefined);
    await autosave?.settle();
    if (autosave?.hasUnsavedWork()) setUnsaved(true);
    else location.reload();
  }

  if (!staleness) return undefined;
  const Icon = ICONS[staleness];
  return (
    <div
      className={styles.notice}
      role={staleness === 'outdated' ? 'alert' : 'status'}
      data-testid="version"
      data-staleness={staleness}
      data-dismissed={dismissed === staleness}
    >
      <p>
        <Icon size={16} />
        <span>
          {t.say(`offline.${staleness}`)}{' '}
          {staleness === 'stored' &&
            storedOn &&
            t.say('offline.storedOn', { date: longDate(storedOn, t) })}{' '}
          {isUnsaved && <b>{t.say('offline.unsaved')}</b>}
        </span>
      </p>
      <Button look="primary" icon={RefreshCw} onClick={() => void reload()}>
        {t.say('offline.reload')}
      </Button>
      <Button onClick={() => setDismissed(staleness)}>{t.say('offline.later')}</Button>
    </div>
  );
}
