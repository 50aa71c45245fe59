import { PULL, SHEAR_EITHER_WAY, type Role, type Task } from '@/calc/engine/job';
import type { SideGrain } from '@/model/connections/side-grain/schema';

interface HangerTask extends Task {
  stainless: boolean;
}

export const hanger = <Of extends SideGrain>(example: Of): Role<Of, HangerTask> => ({
  job: 'hanger',
  taskOf: ({ member, endDistance, shearAngle, stainless }) => ({
    member,
    endDistance,
    shearAngle: shearAngle || undefined,
    stainless,
  }),
  senses: () => ({ Ft: PULL, Fv: SHEAR_EITHER_WAY }),
  jointsFor: ({ member, endDistance, shearAngle = 0, stainless }) => [
    { ...example, member, endDistance, shearAngle, stainless },
  ],
});
