import { counts, type Range } from '@/calc/engine/range';
import { METRIC_DIAMETERS } from '@/catalog/bolts';
import { REINFORCEMENT_DISTANCES, THICKEST_GLUED_ROD } from '@/catalog/connections/notch/figures';
import { FULL_THREAD, FULL_THREAD_DIAMETERS, FULL_THREAD_MAKES, steps } from '@/catalog/screws';
import type { Notch, Plates, Rods, Screws } from '@/model/connections/notch/schema';
import { notchJobs } from './jobs';

const SLOPES = [0, 1, 2, 3, 4, 5, 6, 8, 10];
const PLATE_THICKNESSES = [12, 16, 20, 24, 30, 40, 50, 60];
const ROD_STEELS = ['4.8', '8.8'] as const;
const MOST_IN_A_ROW = 8;
/** Lengths are tried in these steps, in mm. */
const STEP = { plate: 5, rod: 20 };

function countsAcross({ member }: Notch, kind: 'rods' | 'screws', d: number): number[] {
  const { edge, spacing } = REINFORCEMENT_DISTANCES[kind];
  return counts((member.b / d - 2 * edge) / spacing + 1, MOST_IN_A_ROW);
}

function plates({ member, hef }: Notch): Plates[] {
  const depth = member.h - hef;
  const longest = Math.max(1, Math.floor(depth / 2));
  const lengths = steps(0, Math.floor(depth / 4), STEP.plate).map((less) => longest - less);
  return lengths.flatMap((lr) =>
    PLATE_THICKNESSES.map((tr): Plates => ({ kind: 'plates', grade: 'C24', lr, tr })),
  );
}

/** Above the corner, no more counts than lies below it. */
function rods(joint: Notch): Rods[] {
  const depth = joint.member.h - joint.hef;
  const longest = Math.min(2 * depth, joint.member.h);
  const lengths = steps(0, (longest - depth) / 2, STEP.rod).map((less) => longest - less);
  return METRIC_DIAMETERS.filter((d) => d <= THICKEST_GLUED_ROD).flatMap((d) =>
    countsAcross(joint, 'rods', d).flatMap((count) =>
      lengths.flatMap((length) =>
        ROD_STEELS.map((steel): Rods => ({ kind: 'rods', d, steel, length, count })),
      ),
    ),
  );
}

function screws(joint: Notch): Screws[] {
  const { member, hef, serviceClass } = joint;
  const stainless = serviceClass === 3;
  return FULL_THREAD_MAKES.flatMap((make) =>
    FULL_THREAD_DIAMETERS.flatMap((d) =>
      FULL_THREAD[make].lengths[d]
        .filter((length) => length > member.h - hef && length <= member.h)
        .flatMap((length) =>
          countsAcross(joint, 'screws', d).map((count): Screws => ({
            kind: 'screws',
            make,
            d,
            stainless,
            length,
            count,
          })),
        ),
    ),
  );
}

export const notchRange: Range<Notch> = {
  jobs: notchJobs,
  connectors: [
    {
      path: 'reinforcement',
      values: (joint) => [
        undefined,
        ...(joint.shape === 'bottom' ? [...screws(joint), ...rods(joint), ...plates(joint)] : []),
      ],
    },
  ],
  fastenings: [
    {
      path: 'slope',
      values: ({ tenon, reinforcement }) => (tenon || reinforcement ? [0] : SLOPES),
    },
  ],
  family: ({ reinforcement }) =>
    reinforcement?.kind === 'screws' ? reinforcement.make : (reinforcement?.kind ?? 'plain'),
  // The cut stays as deep as it is.
  resized: (joint, b, h) => ({
    ...joint,
    member: { ...joint.member, b, h },
    hef: joint.hef + h - joint.member.h,
  }),
};
