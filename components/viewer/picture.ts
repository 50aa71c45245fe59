import type { GroupForces } from '@/calc/engine/fastener-forces';
import type { Theme } from '@/components/theme';
import type { Assembly } from '@/geometry/assembly';
import { boundsOf } from '@/geometry/mesh/bounds';
import { withArrows } from './forces/painting';
import { bodyPoints, frame, openingView } from './framing';
import { lensOf, projectionOf, type Lens } from './scene/lens';
import { Studio } from './scene/studio';

interface PictureOptions {
  /** In pixels. */
  width: number;
  height: number;
  /** By default, where the fasteners are hidden. */
  xray?: boolean;
  /** That of the page behind it. */
  theme?: Theme;
  /** Drawn as arrows. */
  shares?: GroupForces;
  /** By default, one that the model fills. */
  lens?: Lens;
}

const FILL = { across: 0.94, up: 0.94 };

function fittedLens(assembly: Assembly, width: number, height: number): Lens {
  const points = bodyPoints(assembly);
  const pose = frame(points, openingView(assembly), width / height, FILL);
  return lensOf(pose, [width, height], boundsOf(points));
}

/** A PNG of the model, without labels and on a transparent background. */
export async function pictureOf(
  assembly: Assembly,
  {
    width,
    height,
    xray = assembly.concealed,
    theme = 'light',
    shares,
    lens = fittedLens(assembly, width, height),
  }: PictureOptions,
): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  const studio = new Studio(canvas);
  const { renderer, scene } = studio;
  try {
    scene.show(assembly, { theme, xray });
    // The picture's border would cut the shadow off.
    scene.ground.visible = false;
    renderer.render(scene, lens);
    const whole = shares ? withArrows(canvas, shares, (size) => projectionOf(lens, size)) : canvas;
    return await whole.convertToBlob({ type: 'image/png' });
  } finally {
    studio.dispose();
  }
}
