import type { svgViews } from '@/exchange/drawing/svg';
import type { Language } from '@/locales/language';
import type { Annex } from '@/model/annex';
import type { Joint } from '@/project/joint';
import { startWorker } from './startWorker';

export interface Order {
  joint: Joint;
  annex: Annex;
  language: Language;
}

/** What could not be made is absent. */
export interface Illustrations {
  picture?: Blob;
  drawings?: ReturnType<typeof svgViews>;
}

interface Illustrator {
  /** Takes one order at a time. */
  illustrate: (order: Order) => Promise<Illustrations>;
  stop: () => void;
}

/** In a worker, since the picture and the hidden lines of a large joint take seconds. */
export function startIllustrator(): Illustrator {
  const worker = startWorker();
  const failure = new Promise<Illustrations>((resolve) => (worker.onerror = () => resolve({})));
  return {
    illustrate(order) {
      const answer = new Promise<Illustrations>((resolve) => {
        worker.onmessage = ({ data }: MessageEvent<Illustrations>) => resolve(data);
      });
      worker.postMessage(order);
      return Promise.race([answer, failure]);
    },
    stop: () => worker.terminate(),
  };
}
