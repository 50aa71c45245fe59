import type { Layouts, Trial } from '@/calc/engine/range';
import type { Joint } from '@/project/joint';
import type { Design, Screen } from './screen';

/** Of one family. Only a check that its range cannot foresee makes so many fail. */
const MOST_FAILURES = 300;

interface Climb {
  screen: Screen;
  most: number;
  passes: (candidate: Joint, design: Design | undefined) => design is Design;
  onProgress?: (share: number) => void;
  onDesign?: (design: Design) => void;
  /** False where it does not matter which candidate comes closest. */
  wantsNearest: boolean;
}

export interface Climbed {
  /** By family, best first. */
  designs: Map<string, Design>;
  /** Whether a family was given up with layouts untried. */
  isCutShort: boolean;
}

/** Goes up the rungs, and takes the first layout of each family that passes. */
export function climb({ rungs, nearest }: Layouts<Joint>, options: Climb): Climbed {
  const { screen, most, passes, onProgress, onDesign, wantsNearest } = options;
  const designs = new Map<string, Design>();
  const failures = new Map<string, number>();
  const isGivenUp = (family: string): boolean => (failures.get(family) ?? 0) >= MOST_FAILURES;

  function tried({ joint, tell }: Trial<Joint>): Design | undefined {
    const quick = screen.quick(joint);
    const design = quick?.result.status === 'pass' ? screen.full(joint) : quick;
    if (design) tell(design.result);
    return passes(joint, design) ? design : undefined;
  }

  for (const [index, { family, hopeful }] of rungs.entries()) {
    if (designs.size >= most) break;
    if (designs.has(family) || isGivenUp(family)) continue;
    onProgress?.(index / rungs.length);
    for (const trial of hopeful()) {
      const design = tried(trial);
      if (design) {
        designs.set(family, design);
        onDesign?.(design);
      } else failures.set(family, (failures.get(family) ?? 0) + 1);
      if (design || isGivenUp(family)) break;
    }
  }
  if (designs.size === 0 && wantsNearest) for (const trial of nearest()) tried(trial);
  return { designs, isCutShort: [...failures.keys()].some(isGivenUp) };
}
