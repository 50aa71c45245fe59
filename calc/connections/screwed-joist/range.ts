import { counts, type Range } from '@/calc/engine/range';
import { articleNamed, ARTICLES, LEAST } from '@/catalog/connections/screwed-joist/screws';
import { toRadians } from '@/geometry/vector';
import {
  crossOffsetOf,
  MOST_SCREWS,
  type ScrewedJoist,
} from '@/model/connections/screwed-joist/schema';
import { including } from '@/model/lists';
import { screwedJoistJobs } from './jobs';

/** In mm. */
const SINK_STEP = 10;
const DEEPEST_SINK = 100;

/** Those whose tip stays within the joist's depth. */
const screwsFor = ({ member, angle }: ScrewedJoist): string[] =>
  [...ARTICLES]
    .filter(([, { length }]) => length * Math.sin(toRadians(angle)) <= member.h || length <= 100)
    .map(([name]) => name);

function countsFor(joint: ScrewedJoist): number[] {
  const { d } = articleNamed(joint.screw).size;
  const room = joint.member.b - crossOffsetOf(joint) - 2 * LEAST.edge * d;
  return counts(room / (LEAST.spacing * d) + 1, MOST_SCREWS);
}

/** Flush with the top, or sunk so that they cross nearer to the middle of the joist. */
function sinksFor({ member, screw, angle }: ScrewedJoist): number[] {
  const toMiddle = member.h / 2 / Math.sin(toRadians(angle)) - articleNamed(screw).length / 2;
  const sunk = Math.min(DEEPEST_SINK, SINK_STEP * Math.floor(toMiddle / SINK_STEP));
  return sunk > 0 ? [0, sunk] : [0];
}

export const screwedJoistRange: Range<ScrewedJoist> = {
  jobs: screwedJoistJobs,
  connectors: [
    {
      path: 'arrangement',
      // Parallel screws take no uplift, so they are the user's own choice.
      values: ({ arrangement }) => including(['crossed'], arrangement),
    },
    { path: 'screw', values: screwsFor },
  ],
  fastenings: [
    { path: 'count', values: countsFor },
    { path: 'sink', values: sinksFor },
    { path: 'entry', values: () => [undefined] },
    { path: 'spacing', values: () => [undefined] },
  ],
  family: ({ arrangement, screw }) => `${arrangement} ${articleNamed(screw).size.maker}`,
};
