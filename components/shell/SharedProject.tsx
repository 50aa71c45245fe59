import { useState, type ReactElement } from 'react';
import { sharedLink, type Page } from '@/components/linked/pageLink';
import { QrCode } from '@/components/linked/QrCode';
import { useTranslator } from '@/components/translator';
import { reachOf } from '@/exchange/reach';
import type { Project } from '@/project/project';
import styles from './Share.module.css';
import { ShareCautions } from './ShareCautions';
import { SharedLink } from './SharedLink';

const PAGES = [
  { page: '', label: 'share.editor' },
  { page: 'view', label: 'share.view' },
] as const;

/** A project's link for the editor or for the client's view. Choosing one copies it. */
export function SharedProject({ project }: { project: Project }): ReactElement {
  const t = useTranslator();
  const [chosen, choose] = useState<Page>('');
  const link = sharedLink(chosen, project);
  return (
    <>
      <div role="group" aria-label={t.say('share.opensIn')} className={styles.pages}>
        {PAGES.map(({ page, label }) => (
          <button
            key={page}
            type="button"
            className={styles.offer}
            aria-pressed={page === chosen}
            onClick={() => choose(page)}
          >
            <b>{t.say(label)}</b>
          </button>
        ))}
      </div>
      <SharedLink key={chosen} link={link} label={t.say('share.link')} />
      <ShareCautions link={link} />
      {chosen === 'view' && (
        <>
          {reachOf(link) !== 'computer' && <QrCode text={link} />}
          <p className={styles.privacy}>{t.say('share.viewHint')}</p>
        </>
      )}
    </>
  );
}
