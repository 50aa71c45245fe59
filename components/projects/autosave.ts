import { useEditor } from '@/components/state/store';
import { whenNoFrameIsAwaited } from '@/components/ui/afterFrame';
import { message } from '@/model/message';
import { writeProject } from './database';
import { askForPersistence } from './persistence';
import { dropRescue, leaveRescue } from './rescue';
import { notify, useSession } from './session';

/** Edits within this time, such as those of a drag, are stored together. */
const PAUSE_MS = 100;

let queue = Promise.resolve();
let timer: number | undefined;

export function hasUnsavedWork(): boolean {
  const { claim, safe } = useSession.getState();
  return claim !== undefined && useEditor.getState().project !== safe;
}

async function write(): Promise<void> {
  const { claim } = useSession.getState();
  const { project } = useEditor.getState();
  if (!claim) return;
  const isStillOpen = (): boolean => useSession.getState().claim === claim;
  try {
    const used = await writeProject(claim, project);
    if (!isStillOpen()) return;
    useSession.setState({ claim: used, safe: project, storageFault: undefined, latest: undefined });
    if (!hasUnsavedWork()) dropRescue(claim);
    if (used !== claim) notify(message('projects.copied'));
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    if (isStillOpen()) useSession.setState({ storageFault: isFull ? 'full' : 'blocked' });
  }
}

/** Stores the open project, after any write that is under way. A failure shows in the session. */
export const store = (): Promise<void> => (queue = queue.then(write));

/** Stores the open project if it has changed. */
export const settle = (): Promise<void> =>
  (queue = queue.then(() => (hasUnsavedWork() ? write() : undefined)));

/** True where the page can close without loss. */
function secure(): boolean {
  const { claim, storageFault } = useSession.getState();
  if (!claim || !hasUnsavedWork()) return true;
  return !storageFault && leaveRescue(claim, useEditor.getState().project);
}

/** Stores each edit until the signal aborts. */
export function startAutosave(signal: AbortSignal): void {
  const unsubscribe = useEditor.subscribe(({ project }, previous) => {
    if (project === previous.project) return;
    timer ??= window.setTimeout(() => {
      timer = undefined;
      // Work of the user's own, and not a link that was merely opened.
      if (hasUnsavedWork()) void askForPersistence();
      void whenNoFrameIsAwaited().then(settle);
    }, PAUSE_MS);
  });
  signal.addEventListener('abort', unsubscribe);
  window.addEventListener(
    'beforeunload',
    (event) => {
      if (!secure()) event.preventDefault();
    },
    { signal },
  );
  // Phones close a page without `beforeunload`.
  window.addEventListener('pagehide', secure, { signal });
}
