import { X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Task } from '@/calc/explore/search/protocol';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button, IconButton } from '@/components/ui/Button';
import { headlineOf } from '@/exchange/design-comparison';
import { Designs } from './Designs';
import { lockablesOf, Locks } from './Locks';
import styles from './SearchPanel.module.css';
import { closeSearch, endPreview, onTaskEdited } from './state';
import { useDesignSearch, type Withdrawn } from './useDesignSearch';
import { UtilisationLimit } from './UtilisationLimit';

type Wishes = Pick<Task, 'locks' | 'maxUtilisation'>;

/** An edit may have taken away a field that was locked. */
function presentTask({ locks, maxUtilisation }: Wishes): Task {
  const state = useEditor.getState();
  const joint = activeJoint(state);
  const lockable = lockablesOf(joint).map(({ path }) => path);
  return {
    joint,
    annex: state.project.annex,
    locks: locks.filter((path) => lockable.includes(path)),
    anyType: true,
    maxUtilisation,
  };
}

export function SearchPanel(): ReactElement {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const stale = useEditor(isStale);
  const [wishes, setWishes] = useState<Wishes>({ locks: [] });
  const [task, setTask] = useState<Task | Withdrawn>(() => (stale ? 'void' : presentTask(wishes)));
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

  function search(wanted: Wishes): void {
    setWishes(wanted);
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
            ? t.text(headlineOf(progress.answer, true))
            : t.say(`search.${progress.stage}`)}
        </p>
        <UtilisationLimit
          value={wishes.maxUtilisation}
          onChange={(maxUtilisation) => search({ ...wishes, maxUtilisation })}
        />
        <Locks
          joint={joint}
          locks={wishes.locks}
          onChange={(locks) => search({ ...wishes, locks })}
        />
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
          <Button disabled={stale} onClick={() => (isBusy ? setTask('cancelled') : search(wishes))}>
            {t.say(isBusy ? 'search.cancel' : 'search.again')}
          </Button>
        </div>
      )}
    </div>
  );
}
