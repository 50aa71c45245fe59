// Runs in the browser, for models.js.
import '@fontsource-variable/inter';
import { symbolsPicture } from '@/components/symbols/picture';
import { pictureOf } from '@/components/viewer/picture';
import type { Assembly } from '@/geometry/assembly';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

/** Twice the size at which the gallery shows them. */
const SIZE = { width: 480, height: 320 };
const QUALITY = 0.85;

const BACKING = '#f4f1ec';
/** Enough coats of translucent timber to make its outline opaque. */
const COATS = 6;

/** Backs the model's outline, so that screws in translucent timber show on a dark page too. */
async function asWebP(picture: Blob): Promise<Blob> {
  const canvas = new OffscreenCanvas(SIZE.width, SIZE.height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no 2D canvas');
  const model = await createImageBitmap(picture);
  for (let coat = 0; coat < COATS; coat += 1) context.drawImage(model, 0, 0);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = BACKING;
  context.fillRect(0, 0, SIZE.width, SIZE.height);
  context.globalCompositeOperation = 'source-over';
  context.drawImage(model, 0, 0);
  return canvas.convertToBlob({ type: 'image/webp', quality: QUALITY });
}

const bytesOf = async (blob: Blob): Promise<number[]> => [
  ...new Uint8Array(await blob.arrayBuffer()),
];

const cardOf = async (assembly: Assembly): Promise<number[]> =>
  bytesOf(await asWebP(await pictureOf(assembly, SIZE)));

/** By path: each type's card and its symbols, and the card of the joint that begins each job. */
export async function pictures(): Promise<Record<string, number[]>> {
  const files: Record<string, number[]> = {};
  for (const type of JOINT_TYPES) {
    const { example, forces, range } = CONNECTIONS[type];
    const assembly = assemble(example);
    files[`public/gallery/${type}.webp`] = await cardOf(assembly);
    files[`docs/types/${type}.webp`] = await bytesOf(await symbolsPicture(assembly, forces));
    for (const { job, start } of range.jobs) {
      if (start) files[`public/gallery/job-${job}.webp`] = await cardOf(assemble(start));
    }
  }
  return files;
}
