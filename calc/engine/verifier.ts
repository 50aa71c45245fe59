import type { Assembly } from '@/geometry/assembly';
import type { Factors } from '../ec5/factors';
import type { Quantity } from '../formula/quantity';
import type { Level } from '../level';
import type { Findings } from './findings';

export interface Situation<Joint> {
  joint: Joint;
  assembly: Assembly;
  factors: Factors;
}

/**
 * All the load rows that share a duration, a k_mod and the signs of their forces. A force is a
 * quantity without a value: a verifier may branch on its sign, and on its size only in a formula.
 */
export interface LoadCase<Force extends string> {
  /** Longer than short-term, by its duration or by its own k_mod. */
  isLasting: boolean;
  kmod: Quantity;
  design: Level;
  sign: (force: Force) => number;
  /** Its absolute value, under its column's symbol unless another is given. */
  size: (force: Force, symbol?: string) => Quantity;
  /** Its value where it is positive, else 0. */
  positive: (force: Force) => Quantity;
}

export interface Verification<Force extends string> {
  /** What holds whatever the loads are. */
  always: Findings;
  /** Called once for each distinct case, however many rows there are. */
  underLoad: (load: LoadCase<Force>) => Findings;
}

export type Verifier<Joint, Force extends string> = (
  situation: Situation<Joint>,
) => Verification<Force>;
