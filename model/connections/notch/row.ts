import { REINFORCEMENT_DISTANCES } from '@/catalog/connections/notch/figures';
import type { Rods, Screws } from './schema';

/** The distance of a row of rods or screws from the notch, and their spacing across the beam. */
export function rowLayout(row: Rods | Screws, beamWidth: number): { a1: number; a2: number } {
  const { end, edge, spacing } = REINFORCEMENT_DISTANCES[row.kind];
  // The spacing and the edge distances get equal shares of whatever width is spare or lacking.
  const shared = (beamWidth * spacing) / (2 * edge + (row.count - 1) * spacing);
  return { a1: row.a1 ?? end * row.d, a2: row.a2 ?? shared };
}
