import type { Box } from '@/components/viewer/overlay/screen';
import type { Vec2 } from '@/geometry/vector';
import { splitSubscripts, type Run } from '@/locales/subscripts';

type Context = OffscreenCanvasRenderingContext2D;

/** In pixels. */
const LETTERS = { size: 16, subscript: 12, baseline: 4, drop: 4, height: 22, padding: 3 };

const fontOf = ({ subscript }: Run): string =>
  `600 ${subscript ? LETTERS.subscript : LETTERS.size}px 'Inter Variable', sans-serif`;

/** A canvas does not wait for a font, and the Greek letters are a file of their own. */
export const loadLetters = (text: string): Promise<unknown> =>
  document.fonts.load(fontOf({ text }), text);

function widthOf(context: Context, run: Run): number {
  context.font = fontOf(run);
  return context.measureText(run.text).width;
}

export const sizeOfSymbol = (context: Context, symbol: string): Vec2 => [
  splitSubscripts(symbol).reduce((sum, run) => sum + widthOf(context, run), 2 * LETTERS.padding),
  LETTERS.height,
];

/** In the fill colour, with a halo of the stroke. */
export function writeSymbol(context: Context, symbol: string, { centre, size }: Box): void {
  for (const paint of ['strokeText', 'fillText'] as const) {
    let x = centre[0] - size[0] / 2 + LETTERS.padding;
    for (const run of splitSubscripts(symbol)) {
      const width = widthOf(context, run);
      context[paint](
        run.text,
        x,
        centre[1] + LETTERS.baseline + (run.subscript ? LETTERS.drop : 0),
      );
      x += width;
    }
  }
}
