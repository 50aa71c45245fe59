import type { Vec3 } from '@/geometry/vector';
import type { LoadRow } from '@/model/schema';
import type { Situation, Timing } from './verifier';

/** One fastener's share of a load row. */
export interface FastenerForce {
  /** Where its axis meets the two outer faces of the joint. */
  ends: [Vec3, Vec3];
  /** In kN, in the sense of the load. */
  force: Vec3;
  /** Of this fastener alone, at its own angle to the grain. */
  utilisation: number;
}

export interface GroupForces {
  forces: FastenerForce[];
  /** In mm: how far from its axis an arrow starts, and how long the greatest may be. */
  clear: number;
  room: number;
}

/** Undefined where the fasteners have no capacity to compare with. */
export type ForceSharing<Joint> = (
  situation: Situation<Joint>,
  row: LoadRow,
  timing: Timing,
) => GroupForces | undefined;
