import { useEffect, useState } from 'react';
import type { Report, Task } from '@/calc/explore/search/protocol';

/** Why there is no task: the user stopped it, or edited the joint. */
export type Withdrawn = 'cancelled' | 'void';

type Progress = Report | { stage: Withdrawn | 'failed' };

/** Runs a task in a worker of its own, which ends as soon as the task is replaced or withdrawn. */
export function useDesignSearch(task: Task | Withdrawn): Progress {
  const [latest, setLatest] = useState<{ task: Task; progress: Progress }>();

  useEffect(() => {
    if (typeof task === 'string') return undefined;
    const worker = new Worker(new URL('./worker.ts', import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<Report>) => setLatest({ task, progress: data });
    worker.onerror = () => setLatest({ task, progress: { stage: 'failed' } });
    worker.postMessage(task);
    return () => worker.terminate();
  }, [task]);

  if (typeof task === 'string') return { stage: task };
  return latest?.task === task ? latest.progress : { stage: 'running', share: 0 };
}
