import { useState, useMemo } from 'react';
import { outcomeOf, type Outcome } from '@/components/results/outcome';
import { useIdle } from '@/components/ui/useIdle';
import type { Annex } from '@/model/annex';
import type { Joint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { isStale, useEditor } from './store';
import { verificationOf } from './verification';

const SLICE_MS = 12;

const known = new WeakMap<Joint, { annex: Annex; outcome: Outcome }>();

const isKnown = (joint: Joint, annex: Annex): boolean => known.get(joint)?.annex === annex;

function learn(joint: Joint, annex: Annex, verify: typeof verifyJoint): void {
  if (!isKnown(joint, annex)) known.set(joint, { annex, outcome: outcomeOf(joint, annex, verify) });
}

function learnSome(joints: Joint[], annex: Annex): void {
  const end = performance.now() + SLICE_MS;
  for (const joint of joints) {
    learn(joint, annex, verifyJoint);
    if (performance.now() > end) return;
  }
}

/** One for each joint. Those not shown are verified in idle time, and have none until then. */
export function useOutcomes(): (Outcome | undefined)[] {
  const joints = useEditor(({ project }) => project.joints);
  const annex = useEditor(({ project }) => project.annex);
  const active = useEditor((state) => state.active);
  const activeIsStale = useEditor(isStale);
  const allAreStale = useEditor(({ unfinished }) => unfinished.includes('annex'));
  const [slices, setSlices] = useState(0);

  useIdle(
    useMemo(() => {
      const waiting = joints.filter((joint, index) => index !== active && !isKnown(joint, annex));
      if (waiting.length === 0) return undefined;
      return () => {
        learnSome(waiting, annex);
        setSlices(slices + 1);
      };
    }, [joints, annex, active, slices]),
  );

  return joints.map((joint, index) => {
    if (index === active) learn(joint, annex, verificationOf);
    const stale = index === active ? activeIsStale : allAreStale;
    return !stale && isKnown(joint, annex) ? known.get(joint)?.outcome : undefined;
  });
}
