import '@/project/all';
import { svgViews } from '@/exchange/drawing/svg';
import type { Language } from '@/locales/language';
import { fastenerForcesOf, type RowForces } from '@/project/fastener-forces';
import { verifyJoint, type VerifiedJoint } from '@/project/verify';
import { loadTranslator } from '@/project/words';
import type { Illustrations, Order } from './illustrator';

/** In pixels: about 300 to the inch on paper. */
const PICTURE = { width: 1000, height: 900 };
/** In millimetres of paper. */
const DRAWING_ROOM = { width: 180, height: 230 };

const pictureOf = async ({ assembly }: VerifiedJoint, shares?: RowForces): Promise<Blob> =>
  (await import('@/components/viewer/picture')).pictureOf(assembly, { ...PICTURE, shares });

const drawingsOf = async (
  verified: VerifiedJoint,
  language: Language,
): Promise<Illustrations['drawings']> =>
  svgViews(verified, await loadTranslator(language), DRAWING_ROOM);

async function illustrate({ joint, annex, language }: Order): Promise<Illustrations> {
  const verified = verifyJoint(joint, annex);
  const [picture, drawings] = await Promise.all([
    pictureOf(verified, fastenerForcesOf(joint, annex, verified)).catch(() => undefined),
    drawingsOf(verified, language).catch(() => undefined),
  ]);
  return { picture, drawings };
}

self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
  illustrate(data).then(
    (illustrations) => self.postMessage(illustrations),
    () => self.postMessage({}),
  );
});
