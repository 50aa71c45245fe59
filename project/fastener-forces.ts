import { factorsOf } from '@/calc/codes/ec5/factors';
import type { GroupForces } from '@/calc/engine/fastener-forces';
import { timingOf } from '@/calc/engine/timing';
import type { Annex } from '@/model/annex';
import type { Text } from '@/model/message';
import { rowName } from '@/model/row-name';
import { connectionOf, type Joint } from './joint';
import type { VerifiedJoint } from './verify';

export interface RowForces extends GroupForces {
  row: Text;
}

/** Under one load row, by default the governing one. Undefined where no fastener has a force. */
export function fastenerForcesOf(
  joint: Joint,
  annex: Annex,
  { assembly, result: { loads, governingRow = 0 } }: VerifiedJoint,
  chosen = governingRow,
): RowForces | undefined {
  const { fastenerForces } = connectionOf(joint);
  const index = loads[chosen] ? chosen : governingRow;
  const row = loads[index];
  if (!fastenerForces || !row) return undefined;
  const factors = factorsOf(annex);
  const timing = timingOf(row, joint.serviceClass, factors);
  const group = fastenerForces({ joint, assembly, factors }, row, timing);
  const isLoaded = group?.forces.some(({ utilisation }) => utilisation > 0);
  return group && isLoaded ? { ...group, row: rowName(loads, index) } : undefined;
}
