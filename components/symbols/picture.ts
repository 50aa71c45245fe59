import type { Dimension, LoadArrow } from '@/components/viewer/annotations';
import { bodyPoints, frame, openingView } from '@/components/viewer/framing';
import { arrange } from '@/components/viewer/overlay/arrangement';
import { polyline, type Figure } from '@/components/viewer/overlay/figures';
import { leaderEnd } from '@/components/viewer/overlay/placement';
import type { Box } from '@/components/viewer/overlay/screen';
import { clutterOf, steelOf } from '@/components/viewer/overlay/steel';
import { pictureOf } from '@/components/viewer/picture';
import { lensOf, projectionOf } from '@/components/viewer/scene/lens';
import type { Assembly } from '@/geometry/assembly';
import { boundsOf } from '@/geometry/mesh/bounds';
import { add, type Vec3 } from '@/geometry/vector';
import type { ForceColumn } from '@/model/connection';
import { loadLetters, sizeOfSymbol, writeSymbol } from './lettering';
import { bareDimensions, positiveArrows } from './symbols';

type Context = OffscreenCanvasRenderingContext2D;
type Named = Dimension | LoadArrow;

/** In pixels, as it is shown. */
export const PICTURE = { width: 640, height: 500 };
const PIXEL_RATIO = 2;
const FILL = { across: 0.84, up: 0.86 };
const QUALITY = 0.8;
/** It is on white in either theme, as in the manual. */
const COLOURS = { paper: '#ffffff', dimension: '#1a1f26', load: '#2456c4', sector: '#1a1f2622' };
const LINES = { guide: 0.5, line: 1.1, halo: 3.5 };

function outermostPoints(named: Named): Vec3[] {
  if (named.kind === 'load') return [named.outer];
  const { measure } = named;
  if (measure.kind === 'angle') return [];
  return [add(measure.from, measure.offset), add(measure.to, measure.offset)];
}

function stroke(context: Context, path: string, colour: string, width: number): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke(new Path2D(path));
}

function drawFigure(context: Context, { kind }: Named, figure: Figure, label?: Box): void {
  const end = label && leaderEnd(figure.anchor, label);
  const leader = end ? polyline(figure.anchor, end) : '';
  context.fillStyle = COLOURS.sector;
  context.fill(new Path2D(figure.sector ?? ''));
  stroke(context, figure.guides + leader, COLOURS[kind], LINES.guide);
  if (kind === 'load') {
    stroke(context, figure.line, COLOURS.paper, LINES.halo);
    context.fillStyle = COLOURS.load;
    context.fill(new Path2D(figure.line));
  } else {
    stroke(context, figure.line, COLOURS.dimension, LINES.line);
  }
}

/** The model with the symbols of its measures, and an arrow for each force where it is positive. */
export async function symbolsPicture(
  assembly: Assembly,
  forces: readonly ForceColumn[],
): Promise<Blob> {
  const { width, height } = PICTURE;
  const named = [...positiveArrows(assembly, forces), ...bareDimensions(assembly)];
  const points = [...bodyPoints(assembly), ...named.flatMap(outermostPoints)];
  const pose = frame(points, openingView(assembly), width / height, FILL);
  const lens = lensOf(pose, [width, height], boundsOf(points));
  const pixels = { width: PIXEL_RATIO * width, height: PIXEL_RATIO * height };
  const model = await createImageBitmap(await pictureOf(assembly, { ...pixels, lens }));
  await loadLetters(named.map(({ symbol }) => symbol).join(''));

  const context = new OffscreenCanvas(pixels.width, pixels.height).getContext('2d');
  if (!context) throw new Error('The browser has no 2D canvas');
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.lineJoin = 'round';
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, width, height);
  context.drawImage(model, 0, 0, width, height);

  const projection = projectionOf(lens, [width, height]);
  const steel = clutterOf(steelOf(assembly), projection);
  const placed = arrange(
    named.map((annotation) => ({ annotation, size: sizeOfSymbol(context, annotation.symbol) })),
    { measures: [], obstacles: [], steel, projection },
  );
  const arrowsLast = named.map((one, index) => ({ one, ...placed[index] })).reverse();
  for (const { one, figure, box } of arrowsLast) if (figure) drawFigure(context, one, figure, box);
  context.strokeStyle = COLOURS.paper;
  context.lineWidth = LINES.halo;
  for (const { one, box } of arrowsLast) {
    context.fillStyle = COLOURS[one.kind];
    if (box) writeSymbol(context, one.symbol, box);
  }
  return context.canvas.convertToBlob({ type: 'image/webp', quality: QUALITY });
}
