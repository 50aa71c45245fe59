import type { Check, JointResult } from '@/calc/engine/result';
import { useAttention } from '@/components/state/attention';
import type { Assembly } from '@/geometry/assembly';

/** The check which was opened last, of those that are open and have a body to show. */
export function useBreakingCheck({ checks }: JointResult): Check | undefined {
  const opened = useAttention((attention) => attention.opened);
  const open = opened.map((id) => checks.find((check) => check.id === id));
  return open.findLast((check) => check?.breakout ?? check?.block);
}

/** Other labels would hide the body, so only the main measures that its check rests on stay. */
export const withMeasuresOf = ({ measures }: Check, assembly: Assembly): Assembly => ({
  ...assembly,
  measures: assembly.measures.filter(({ id, prominent }) => prominent && measures.includes(id)),
});
