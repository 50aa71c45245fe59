import { CircleAlert, Download, History, ListFilter, X, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { saveFile } from './files';
import { openStored } from './opening';
import { ProblemList } from './ProblemList';
import styles from './Projects.module.css';
import { useSession } from './session';

interface Props {
  icon: LucideIcon;
  role: 'alert' | 'status';
  action?: ReactNode;
  children: ReactNode;
}

function Notice({ icon: Icon, role, action, children }: Props): ReactElement {
  return (
    <div role={role} className={styles.notice} data-testid="notice">
      <Icon size={16} />
      <div>{children}</div>
      {action}
    </div>
  );
}

export function Notices(): ReactElement | undefined {
  const t = useTranslator();
  const { view, storageFault, notice, latest } = useSession();
  const isOpen = view.kind === 'open';
  const isExcerpt = useEditor(({ project }) => isOpen && project.governingRowsOnly);
  if (!storageFault && !notice && !latest && !isExcerpt) return undefined;

  const close = (key: 'notice' | 'latest'): ReactElement => (
    <IconButton
      icon={X}
      label={t.say('editor.close')}
      onClick={() => useSession.setState({ [key]: undefined })}
    />
  );
  return (
    <aside aria-label={t.say('projects.notices')}>
      {isOpen && storageFault && (
        <Notice
          icon={CircleAlert}
          role="alert"
          action={
            <Button icon={Download} onClick={() => void saveFile()}>
              {t.say('projects.save')}
            </Button>
          }
        >
          <b>{t.say(`projects.storage.${storageFault}`)}</b>
        </Notice>
      )}
      {isExcerpt && (
        <Notice icon={ListFilter} role="status">
          {t.say('projects.governingOnly')}
        </Notice>
      )}
      {notice && (
        <Notice icon={CircleAlert} role="alert" action={close('notice')}>
          <b>{t.text(notice.text)}</b>
          {notice.problems && <ProblemList problems={notice.problems} />}
        </Notice>
      )}
      {latest && (
        <Notice
          icon={History}
          role="status"
          action={
            <>
              <Button onClick={() => void openStored(latest.id)}>
                {t.say('projects.continue')}
              </Button>
              {close('latest')}
            </>
          }
        >
          {t.say('projects.latest', { title: latest.summary?.title || t.say('editor.untitled') })}
        </Notice>
      )}
    </aside>
  );
}
