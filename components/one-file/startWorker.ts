let address = '';

/** The browser names the running script only until that has returned. */
export function keepOwnScript(): void {
  const script = document.currentScript?.textContent ?? '';
  address = URL.createObjectURL(new Blob([script], { type: 'text/javascript;charset=utf-8' }));
}

/** Bundled in place of components/report/startWorker.ts, which names a second file. */
export const startWorker = (): Worker => new Worker(address);
