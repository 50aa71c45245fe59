/** An edit sets a dozen things waiting, which share one request for a frame. */
const awaiting = new Set<() => void>();
let isRequested = false;

function startAll(): void {
  isRequested = false;
  for (const begin of [...awaiting]) if (awaiting.delete(begin)) begin();
}

/** Whether something has changed whose frame is still to be drawn. */
export const isFrameAwaited = (): boolean => awaiting.size > 0;

/**
 * Starts some work once the next frame is drawn, so that it never comes between an edit and its
 * picture. `start` returns the way to stop the work, and so does this.
 */
export function afterFrame(start: () => () => void): () => void {
  const begin = (): void => void (stop = start());
  let stop = (): void => void awaiting.delete(begin);
  awaiting.add(begin);
  if (!isRequested) requestAnimationFrame(startAll);
  isRequested = true;
  return () => stop();
}

/** For chores that must also be done on a hidden page, which draws no frame. */
export function whenNoFrameIsAwaited(): Promise<void> {
  if (!isFrameAwaited() || document.hidden) return Promise.resolve();
  return new Promise((resolve) => {
    const finish = (): void => {
      document.removeEventListener('visibilitychange', finish);
      resolve();
    };
    document.addEventListener('visibilitychange', finish);
    requestAnimationFrame(() => setTimeout(finish));
  });
}
