import type { ForceColumn } from '@/model/connection';
import { message } from '@/model/message';
import { forceIn, type LoadRow } from '@/model/schema';
import { greatestDemands, inputsOfWhole, signedDemandOf, type LeftOpen } from './open-items';
import type { Tally } from './tally';

interface Enveloped {
  joint: object;
  loads: readonly LoadRow[];
  columns: readonly ForceColumn[];
}

/** All maxima in one row and all minima in another leave out the mixes, of which one may govern. */
export function envelopeItem(
  tallies: Tally[],
  { joint, loads, columns }: Enveloped,
): LeftOpen | undefined {
  if (!loads.some(({ envelope }) => envelope)) return undefined;
  // The mixes lie between the extremes, so each force is kept with its sign.
  const extremes = tallies.flatMap((tally) => {
    const rows = tally.rows.flatMap((row) => loads[row] ?? []).filter(({ envelope }) => envelope);
    return columns.flatMap(({ name }) => {
      const peak = rows
        .map((row) => forceIn(row, name))
        .reduce((most, force) => (Math.abs(force) > Math.abs(most) ? force : most), 0);
      return peak === 0 ? [] : signedDemandOf(name, peak, tally);
    });
  });
  const item = {
    id: 'envelope-rows',
    name: message('open.envelopes'),
    text: message('open.envelopes.why'),
    parts: [],
    forces: [],
    basis: { forces: greatestDemands(extremes), inputs: inputsOfWhole(tallies, joint) },
  };
  return { item, rows: loads.map(({ envelope }) => Boolean(envelope)) };
}
