import * as z from 'zod';
import { toggleField, type Field } from '@/model/fields';
import { message } from '@/model/message';
import type { Path } from '@/model/path';
import { refuse } from '@/model/schema';
import { screwFiguresShape, type ScrewFigures } from '@/model/screws';

/* What all joints with GoFix screws share. */

export const stainlessSchema = z.boolean().default(false);

/** Under `maker`. The approval itself prints f_ax,k. */
export const goFixFiguresShape = { ftensk: screwFiguresShape.ftensk, Myk: screwFiguresShape.Myk };

/** A figure that no check would read is refused rather than ignored. */
export function refuseIdleFigure(
  { stainless, maker }: { stainless: boolean; maker: ScrewFigures },
  context: z.RefinementCtx,
): void {
  if (maker.ftensk !== undefined && !stainless) {
    refuse(context, 'maker.ftensk', message('gofix.invalid.ftensk'));
  }
}

export const stainlessField: Field = toggleField('stainless', message('gofix.stainless'));

/** For `withoutStaleFigures`, given the choices that set the screw's diameter. */
export const goFixFigureOwners = (...sizeChoices: Path[]): Record<Path, Path[]> => ({
  'maker.ftensk': ['stainless', ...sizeChoices],
  'maker.Myk': ['stainless', ...sizeChoices],
});
