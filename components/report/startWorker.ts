/** The one file is bundled with components/one-file/startWorker.ts in place of this. */
export const startWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url));
