import type { Duration } from '@/catalog/annexes';
import type { Assembly } from '@/geometry/assembly';
import type { Message } from '@/model/message';
import type { LoadRow } from '@/model/schema';
import type { Unit } from '@/model/units';
import type { Factors } from '../codes/ec5/factors';
import type { Findings } from './findings';
import type { Quantity } from './formula/quantity';
import type { Level } from './level';
import type { LoadPath } from './load-path';

export interface Situation<Joint> {
  joint: Joint;
  assembly: Assembly;
  factors: Factors;
}

/**
 * The forces of all the load rows of a case. A force is a quantity without a value: a verifier may
 * branch on its sign, and on its size only in a formula.
 */
export interface Forces<Force extends string> {
  /** Whether it is other than 0. Rows of either sign stay one case, unless the sign is asked for. */
  acts: (force: Force) => boolean;
  sign: (force: Force) => number;
  /** Its absolute value, under its column's symbol unless another is given. */
  size: (force: Force, symbol?: string) => Quantity;
  /** Its value where it is positive, else 0. */
  positive: (force: Force, symbol?: string) => Quantity;
  /** Its absolute value where it is negative, else 0. */
  negative: (force: Force, symbol?: string) => Quantity;
  /** Whether the verifier has read this trait from the rows. */
  has: (trait: string) => boolean;
  /** One that the verifier has read from each row. One with the name of a force stands for it. */
  figure: (name: string, symbol: string, unit: Unit) => Quantity;
}

/** What follows from the ratios of a row's forces, such as the way in which a fastener is pushed. */
export interface RowReading {
  /** Rows that differ in these are different load cases. */
  traits: string[];
  /** Of its figures. Rows with the same traits have the same names, in the same order. */
  names: string[];
  figures: number[];
}

/**
 * How long a load acts. Like a force, k_mod is a quantity without a value. The rest is asked for, and
 * the verifier is called again for the rows whose answer differs, so ask only where it matters.
 */
export interface Timing {
  kmod: Quantity;
  /** The same object wherever `kmod` is, so a resistance can be kept by it. */
  design: Level;
  duration: () => Duration;
  /** Longer than short-term, by its duration or by its own k_mod. */
  isLasting: () => boolean;
  /** α_sus. */
  sustained: () => Quantity;
}

/** All the load rows that answer alike whatever is asked of their forces and their timing. */
export type LoadCase<Force extends string> = Forces<Force> & Timing;

export interface Checks<Force extends string> {
  /** What holds whatever the loads are. */
  always: Findings;
  /** Called once for each case that it can tell from the others, however many rows there are. */
  underLoad: (load: LoadCase<Force>) => Findings;
}

/** The forces on the anchors in concrete. Every load case has the same columns. */
export interface AnchorTable<Force extends string> {
  legend: Message;
  columns: (load: Forces<Force>) => Quantity[];
}

export interface Verification<Force extends string> extends Checks<Force> {
  /** Every link on the way of the forces, whether or not there is a check for it. */
  path: (load: Forces<Force>) => LoadPath;
  /** For a verifier to which the signs of the forces do not say enough. */
  read?: (row: LoadRow, rows: readonly LoadRow[]) => RowReading;
}

export type Verifier<Joint, Force extends string> = (
  situation: Situation<Joint>,
) => Verification<Force>;
