import { useEffect, useState } from 'react';
import type { Design } from '@/calc/explore/search/screen';

/** The address of each design's picture, as soon as a worker has drawn it. */
export function usePictures(designs: Design[] | undefined): string[] {
  const [drawn, setDrawn] = useState<{ designs: Design[]; addresses: string[] }>();

  useEffect(() => {
    if (!designs) return undefined;
    const worker = new Worker(new URL('./pictureWorker.ts', import.meta.url));
    const addresses: string[] = [];
    worker.onmessage = ({ data }: MessageEvent<Blob>) => {
      addresses.push(URL.createObjectURL(data));
      setDrawn({ designs, addresses: [...addresses] });
      if (addresses.length === designs.length) worker.terminate();
    };
    worker.postMessage(designs.map(({ assembly }) => assembly));
    return () => {
      worker.terminate();
      for (const address of addresses) URL.revokeObjectURL(address);
    };
  }, [designs]);

  return drawn && drawn.designs === designs ? drawn.addresses : [];
}
