import { useEffect, useState } from 'react';
import type { Report, Task } from '@/calc/explore/search/protocol';
import type { Joint } from '@/project/joint';

/** Why there is no task: the user stopped it, or edited the joint. */
export type Withdrawn = 'cancelled' | 'void';

type Progress =
  | Exclude<Report, { stage: 'running' | 'found' }>
  | { stage: 'running'; share: number; designs: Joint[] }
  | { stage: Withdrawn | 'failed' };

const STARTED: Progress = { stage: 'running', share: 0, designs: [] };

/** A design that is on show stays the same object, so that its preview goes on. */
function after(before: Progress, news: Report): Progress {
  const { share, designs } = before.stage === 'running' ? before : { share: 0, designs: [] };
  switch (news.stage) {
    case 'running':
      return { ...news, designs };
    case 'found':
      return { stage: 'running', share, designs: [...designs, news.design] };
    case 'sizing':
      return news;
    case 'done': {
      const all = [...designs, ...news.answer.designs.slice(designs.length)];
      return { ...news, answer: { ...news.answer, designs: all } };
    }
  }
}

/** Runs a task in a worker of its own, which ends as soon as the task is replaced or withdrawn. */
export function useDesignSearch(task: Task | Withdrawn): Progress {
  const [latest, setLatest] = useState<{ task: Task; progress: Progress }>();

  useEffect(() => {
    if (typeof task === 'string') return undefined;
    const worker = new Worker(new URL('./worker.ts', import.meta.url));
    let progress = STARTED;
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      progress = after(progress, data);
      setLatest({ task, progress });
    };
    worker.onerror = () => setLatest({ task, progress: { stage: 'failed' } });
    worker.postMessage(task);
    return () => worker.terminate();
  }, [task]);

  if (typeof task === 'string') return { stage: task };
  return latest?.task === task ? latest.progress : STARTED;
}
