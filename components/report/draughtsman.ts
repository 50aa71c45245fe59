import type { svgViews } from '@/exchange/drawing/svg';
import type { Language } from '@/locales/language';
import type { Annex } from '@/model/annex';
import type { Joint } from '@/model/joint';

export type Drawings = ReturnType<typeof svgViews>;

export interface Order {
  joint: Joint;
  annex: Annex;
  language: Language;
}

interface Draughtsman {
  /** One order at a time. Undefined where the drawings cannot be made. */
  draw: (order: Order) => Promise<Drawings | undefined>;
  stop: () => void;
}

/** Draws in a worker, since the hidden lines of a large joint take seconds. */
export function startDraughtsman(): Draughtsman {
  const worker = new Worker(new URL('./drawing-worker.ts', import.meta.url));
  const failure = new Promise<undefined>((resolve) => (worker.onerror = () => resolve(undefined)));
  return {
    draw(order) {
      const answer = new Promise<Drawings | undefined>((resolve) => {
        worker.onmessage = ({ data }: MessageEvent<Drawings | undefined>) => resolve(data);
      });
      worker.postMessage(order);
      return Promise.race([answer, failure]);
    },
    stop: () => worker.terminate(),
  };
}
