const awaiting = new Set<number>();

/** Whether something has changed whose frame is still to be drawn. */
export const isFrameAwaited = (): boolean => awaiting.size > 0;

/**
 * Starts some work once the next frame is drawn, so that it never comes between an edit and its
 * picture. `start` returns the way to stop the work, and so does this.
 */
export function afterFrame(start: () => () => void): () => void {
  const frame = requestAnimationFrame(() => {
    awaiting.delete(frame);
    stop = start();
  });
  awaiting.add(frame);
  let stop = (): void => {
    awaiting.delete(frame);
    cancelAnimationFrame(frame);
  };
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
