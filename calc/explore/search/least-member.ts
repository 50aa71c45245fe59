import type { Annex } from '@/model/annex';
import { LIMITS } from '@/model/schema';
import { withBasisRecorded } from '@/project/closing';
import { jointFields } from '@/project/form';
import { parseJoint, type Joint } from '@/project/joint';
import { stockOf } from '../probing/buildable';
import { rangeOf } from './candidates';
import { heldTo } from './judging';
import { designOf, type Design } from './screen';
import { searchDesigns, type SearchOptions } from './search';

type Side = 'b' | 'h';
export type Size = Record<Side, number>;

/** A design in timber that can be ordered. `limit` is the size that would just do. */
export interface StockDesign extends Design {
  limit: Size;
}

/** In mm. A member is grown by this, or to twice its size if that is more. */
const GREATEST_GROWTH = 300;

/** Past its limit, so many stock sizes are tried. */
const MOST_STOCK_SIZES = 3;

function resized(joint: Joint, { b, h }: Size): Joint {
  const plain = { ...joint, member: { ...joint.member, b, h } } as Joint;
  return rangeOf(joint).resized?.(joint, b, h) ?? plain;
}

const areaOf = ({ joint: { member } }: Design): number => member.b * member.h;

/** The same design with one side of its member as small as it passes, in whole millimetres. */
function shrunk(start: Design, side: Side, least: number, annex: Annex, most?: number): Design {
  let best = start;
  let failing = Math.ceil(least) - 1;
  while (best.joint.member[side] - failing >= 2) {
    const size = Math.floor((failing + best.joint.member[side]) / 2);
    const trial = designOf(resized(best.joint, { ...best.joint.member, [side]: size }), annex);
    if (trial && heldTo(trial.result, most).status === 'pass') best = trial;
    else failing = size;
  }
  return best;
}

/** The stock sizes from a limit upwards. A side that did not have to grow stays as it is. */
function stockFrom(task: Joint, limit: Size): Size[] {
  const sizesOf = (side: Side): number[] => {
    if (limit[side] <= task.member[side]) return Array<number>(MOST_STOCK_SIZES).fill(limit[side]);
    const field = jointFields(task).find(({ path }) => path === `member.${side}`);
    const stock = field?.kind === 'number' ? stockOf(task, field) : undefined;
    return stock?.filter((size) => size >= limit[side]).slice(0, MOST_STOCK_SIZES) ?? [];
  };
  const depths = sizesOf('h');
  return sizesOf('b').flatMap((b, index) => {
    const h = depths[index];
    return h === undefined ? [] : { b, h };
  });
}

/**
 * For a task that nothing fits: a design in the next stock size past the limit, below which nothing
 * fits with a millimetre less of a side that grew. One side grows where that will do. Undefined where the
 * member's size is not what stands in the way.
 */
export function leastMember(
  given: Joint,
  annex: Annex,
  options: SearchOptions = {},
): StockDesign | undefined {
  const task = withBasisRecorded(given, annex);
  const { member } = task;
  const bestIn = (size: Size): Design | undefined => {
    const parsed = parseJoint(resized(task, size));
    return parsed.ok
      ? searchDesigns(parsed.value, annex, { ...options, most: 1, isAnyPassEnough: true })
          .designs[0]
      : undefined;
  };

  /** Another design may do with less than this one, so the search is asked again just below it. */
  const minimised = (design: Design, side: Side): Design => {
    const small = shrunk(design, side, member[side], annex, options.maxUtilisation);
    const less = small.joint.member[side] - 1;
    const other = less >= member[side] && bestIn({ ...small.joint.member, [side]: less });
    return other ? minimised(other, side) : small;
  };

  const inStock = ({ joint }: Design): StockDesign[] => {
    const limit = { b: joint.member.b, h: joint.member.h };
    for (const size of stockFrom(task, limit)) {
      const same = designOf(resized(joint, size), annex);
      const holds = same && heldTo(same.result, options.maxUtilisation).status === 'pass';
      const design = holds ? same : bestIn(size);
      if (design) return [{ ...design, limit }];
    }
    return [];
  };

  const growing = (...sides: Side[]): StockDesign[] => {
    const size = { b: member.b, h: member.h };
    for (const side of sides) {
      const grown = Math.max(2 * member[side], member[side] + GREATEST_GROWTH);
      size[side] = Math.min(LIMITS.size, Math.ceil(grown));
    }
    const generous = bestIn(size);
    return generous ? inStock(sides.reduce(minimised, generous)) : [];
  };

  const byOneSide = [...growing('b'), ...growing('h')].sort((a, b) => areaOf(a) - areaOf(b));
  return byOneSide[0] ?? growing('h', 'b')[0];
}
