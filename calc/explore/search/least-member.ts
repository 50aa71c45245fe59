import type { Annex } from '@/model/annex';
import { LIMITS } from '@/model/schema';
import { withBasisRecorded } from '@/project/closing';
import { parseJoint, type Joint } from '@/project/joint';
import { rangeOf } from './candidates';
import { heldTo } from './judging';
import { designOf, type Design } from './screen';
import { searchDesigns, type SearchOptions } from './search';

type Side = 'b' | 'h';
type Size = Record<Side, number>;

/** In mm. A member is grown by this, or to twice its size if that is more. */
const GREATEST_GROWTH = 300;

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

/**
 * For a task that nothing fits: a design in a larger member, such that nothing fits with a
 * millimetre less of a side that grew. One side grows where that will do. Undefined where the
 * member's size is not what stands in the way.
 */
export function leastMember(
  given: Joint,
  annex: Annex,
  options: SearchOptions = {},
): Design | undefined {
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

  const growing = (...sides: Side[]): Design[] => {
    const size = { b: member.b, h: member.h };
    for (const side of sides) {
      const grown = Math.max(2 * member[side], member[side] + GREATEST_GROWTH);
      size[side] = Math.min(LIMITS.size, Math.ceil(grown));
    }
    const generous = bestIn(size);
    return generous ? [sides.reduce(minimised, generous)] : [];
  };

  const byOneSide = [...growing('b'), ...growing('h')].sort((a, b) => areaOf(a) - areaOf(b));
  return byOneSide[0] ?? growing('h', 'b')[0];
}
