import { pictureOf } from '@/components/viewer/picture';
import type { Assembly } from '@/geometry/assembly';

/** In pixels: twice what a card shows. */
const SIZE = { width: 220, height: 168 };

async function draw(assemblies: Assembly[]): Promise<void> {
  for (const assembly of assemblies) self.postMessage(await pictureOf(assembly, SIZE));
}

// Without WebGL the cards do without pictures.
self.addEventListener('message', ({ data }: MessageEvent<Assembly[]>) => {
  draw(data).catch(() => self.close());
});
