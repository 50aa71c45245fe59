import { verifyJoint } from '@/calc/verify';
import { svgViews } from '@/exchange/drawing/svg';
import { loadTranslator } from '@/locales/load';
import type { Drawings, Order } from './draughtsman';

/** In millimetres of paper. */
const ROOM = { width: 180, height: 230 };

const draw = async ({ joint, annex, language }: Order): Promise<Drawings> =>
  svgViews(verifyJoint(joint, annex), await loadTranslator(language), ROOM);

self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
  draw(data).then(
    (drawings) => self.postMessage(drawings),
    () => self.postMessage(undefined),
  );
});
