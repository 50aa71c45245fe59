// Runs in the browser, for gallery.js.
import { pictureOf } from '@/components/viewer/picture';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

/** Twice the size at which the gallery shows them. */
const SIZE = { width: 480, height: 320 };
const QUALITY = 0.85;

const BACKING = '#f4f1ec';
/** Enough coats of translucent timber to make its outline opaque. */
const COATS = 6;

/** Backs the model's outline, so that screws in translucent timber show on a dark page too. */
async function asWebP(picture: Blob): Promise<number[]> {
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
  const webp = await canvas.convertToBlob({ type: 'image/webp', quality: QUALITY });
  return [...new Uint8Array(await webp.arrayBuffer())];
}

/** The bytes of a picture of each type's example, and of the joint with which each job begins. */
export async function pictures(): Promise<Record<string, number[]>> {
  const files: Record<string, number[]> = {};
  for (const type of JOINT_TYPES) {
    files[type] = await asWebP(await pictureOf(assemble(CONNECTIONS[type].example), SIZE));
    for (const { job, start } of CONNECTIONS[type].range.jobs) {
      if (start) files[`job-${job}`] = await asWebP(await pictureOf(assemble(start), SIZE));
    }
  }
  return files;
}
