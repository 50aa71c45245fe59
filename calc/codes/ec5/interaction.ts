import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';

/** A force along a fastener and one across it, each with its design resistance. */
export type AxialAndLateral = Record<'Ft' | 'FtRd' | 'Fv' | 'FvRd', Quantity>;

export const linearInteraction = ({ Ft, FtRd, Fv, FvRd }: AxialAndLateral): Quantity =>
  derive('η', '', ec5('8.3.3 (8.27)'))`${Ft} / ${FtRd} + ${Fv} / ${FvRd}`;

export const squaredInteraction = ({ Ft, FtRd, Fv, FvRd }: AxialAndLateral): Quantity =>
  derive('η', '', ec5('8.3.3 (8.28)'))`(${Ft} / ${FtRd}) ^ 2 + (${Fv} / ${FvRd}) ^ 2`;
