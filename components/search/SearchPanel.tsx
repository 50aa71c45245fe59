import { X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Task } from '@/calc/explore/search/protocol';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { headlineOf } from '@/exchange/design-comparison';
import type { Path } from '@/model/path';
import { Designs } from './Designs';
import { lockablesOf, Locks } from './Locks';
import styles from './SearchPanel.module.css';
import { closeSearch, endPreview, onTaskEdited } from './state';
import { useDesignSearch, type Withdrawn } from './useDesignSearch';

/** An edit may have taken away a field that was locked. */
function presentTask(locks: readonly Path[]): Task {
  const state = useEditor.getState();
  const joint = activeJoint(state);
  const lockable = lockablesOf(joint).map(({ path }) => path);
  return {
    joint,
    annex: state.project.annex,
    locks: locks.filter((path) => lockable.includes(path)),
  };
}

export function SearchPanel(): ReactElement {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const stale = useEditor(isStale);
  const [locks, setLocks] = useState<Path[]>([]);
  const [task, setTask] = useState<Task | Withdrawn>(() => (stale ? 'void' : presentTask([])));
  const progress = useDesignSearch(task);
  const isBusy = progress.stage === 'running' || progress.stage === 'sizing';
  const isFinding = progress.stage === 'running' && progress.designs.length > 0;
  const soFar = isFinding ? { designs: progress.designs, omissions: [] } : undefined;
  const answer = progress.stage === 'done' ? progress.answer : soFar;
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    heading.current?.focus();
    return onTaskEdited(() => {
      endPreview();
      setTask('void');
    });
  }, []);

  function search(wanted: Path[]): void {
    setLocks(wanted);
    if (!stale) setTask(presentTask(wanted));
  }

  return (
    <div className={styles.panel} onKeyDown={({ key }) => key === 'Escape' && closeSearch()}>
      <div className={styles.bar}>
        <h2 ref={heading} tabIndex={-1}>
          {t.say('search.find')}
        </h2>
        <p role="status">
          {progress.stage === 'done'
            ? t.text(headlineOf(progress.answer))
            : t.say(`search.${progress.stage}`)}
        </p>
        <Locks joint={joint} locks={locks} onChange={search} />
        <IconButton icon={X} label={t.say('search.close')} onClick={closeSearch} />
      </div>
      {answer && typeof task !== 'string' && <Designs task={task} answer={answer} />}
      {progress.stage !== 'done' && (
        <div className={isFinding ? styles.finding : styles.waiting}>
          {isBusy && (
            <progress
              aria-label={t.say('search.running')}
              value={progress.stage === 'running' ? progress.share : undefined}
            />
          )}
          <Button disabled={stale} onClick={() => (isBusy ? setTask('cancelled') : search(locks))}>
            {t.say(isBusy ? 'search.cancel' : 'search.again')}
          </Button>
        </div>
      )}
    </div>
  );
}
