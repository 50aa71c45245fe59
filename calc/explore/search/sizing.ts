import type { JointResult } from '@/calc/engine/result';
import type { Annex } from '@/model/annex';
import { remembering } from '@/model/remembering';
import { withChoice } from '@/project/form';
import { connectionOf, type Joint } from '@/project/joint';
import { byEffort } from './effort';
import { heldTo } from './judging';
import { designOf, type Design } from './screen';

/** How far the part is from doing its job: all 0 where it passes and leaves nothing open. */
function shortfallOf({ checks, open }: JointResult, concerns: (id: string) => boolean): number[] {
  const unmet = checks.filter(({ id, status }) => concerns(id) && status !== 'pass');
  return [
    unmet.filter(({ utilisation }) => utilisation === null).length,
    unmet.length > 0 ? 1 : 0,
    open.filter(({ id }) => concerns(id)).length,
    Math.max(0, ...unmet.map(({ utilisation }) => utilisation ?? 0)),
  ];
}

export const failsBySizedPartAlone = ({ joint, result }: Design): boolean =>
  result.checks.every(
    ({ id, status }) => status === 'pass' || connectionOf(joint).range.sizing?.concerns(id),
  );

/** Gives a candidate the first choice of its range's `sizing` that does, or else the nearest. */
export function sizerFor(
  annex: Annex,
  isAllowed: (joint: Joint) => boolean,
  maxUtilisation: number,
): (candidate: Joint) => Joint {
  const withValues = (joint: Joint, values: readonly unknown[]): Joint =>
    (connectionOf(joint).range.sizing?.paths ?? []).reduce(
      (next, path, index) => withChoice(next, { path }, { value: values[index] }),
      joint,
    );

  const bestFor = remembering(
    (candidate: Joint): readonly unknown[] | false => {
      const { sizing } = connectionOf(candidate).range;
      let best: { values: readonly unknown[]; shortfall: number[] } | undefined;
      for (const values of sizing?.choices(candidate) ?? []) {
        const sized = withValues(candidate, values);
        const design = isAllowed(sized) && designOf(sized, annex);
        if (!design || !sizing) continue;
        const shortfall = shortfallOf(heldTo(design.result, maxUtilisation), sizing.concerns);
        if (shortfall.every((part) => part === 0)) return values;
        if (!best || byEffort(shortfall, best.shortfall) < 0) best = { values, shortfall };
      }
      return best?.values ?? false;
    },
    (candidate) => `${candidate.type} ${connectionOf(candidate).range.sizing?.key(candidate)}`,
  );

  return (candidate) => {
    const values = connectionOf(candidate).range.sizing?.applies(candidate) && bestFor(candidate);
    return values ? withValues(candidate, values) : candidate;
  };
}
