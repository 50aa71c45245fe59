import { message } from '@/model/message';
import type { LoadRow } from '@/model/schema';
import { given, type Quantity } from './formula/quantity';
import { inputsOfWhole, type LeftOpen } from './open-items';
import type { External } from './result';
import type { Tally } from './tally';

export const UNTAKEN = 'untaken-forces';

function quantityOf(heading: string, size: number): Quantity {
  const unit = (['kN', 'kNm'] as const).find((one) => heading.endsWith(` [${one}]`));
  return given(unit ? heading.slice(0, -` [${unit}]`.length) : heading, size, unit ?? '');
}

export const hasUntaken = ({ untaken }: LoadRow): boolean =>
  untaken !== undefined && Object.values(untaken).some((value) => value !== 0);

/** Each force or moment that some rows hold and the joint does not take, at its greatest. */
export function untakenPeaks(loads: readonly Pick<LoadRow, 'untaken'>[]): External['forces'] {
  const peaks = new Map<string, { size: number; row: number }>();
  loads.forEach(({ untaken }, row) => {
    if (!untaken) return;
    for (const [heading, value] of Object.entries(untaken)) {
      const size = Math.abs(value);
      if (size > (peaks.get(heading)?.size ?? 0)) peaks.set(heading, { size, row });
    }
  });
  return [...peaks].map(([heading, { size, row }]) => ({
    quantity: quantityOf(heading, size),
    row,
  }));
}

export function untakenItem(
  tallies: Tally[],
  { joint, loads }: { joint: object; loads: readonly LoadRow[] },
): LeftOpen | undefined {
  const forces = untakenPeaks(loads);
  if (forces.length === 0) return undefined;
  // How long they last is not recorded, so only their size can make a verification lapse.
  const demands = forces.map(({ quantity: { symbol, value } }) => ({
    symbol,
    value,
    kmod: 0,
    sustained: 1,
  }));
  const item = {
    id: UNTAKEN,
    name: message(`path.${UNTAKEN}`),
    text: message('open.untaken'),
    parts: [],
    forces,
    basis: { forces: demands, inputs: inputsOfWhole(tallies, joint) },
  };
  return { item, rows: loads.map(hasUntaken) };
}
