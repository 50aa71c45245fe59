import type { Message } from '@/model/message';
import type { Member } from '@/model/timber';

/* What a joint is for, in terms that belong to no connection type. */

export const JOBS = [
  'joist',
  'postOnConcrete',
  'postOnTimber',
  'holdDown',
  'tie',
  'beamEnd',
  'hanger',
  'panels',
] as const;
export type Job = (typeof JOBS)[number];

/**
 * - `pull` draws the member away from its support.
 * - `shear` acts where the two meet: downwards on a joist, else along the member's h.
 * - `lateral` acts there too, square to both.
 * - `horizontal` is either of those two, or any direction between them.
 */
export type Meaning = 'pull' | 'shear' | 'lateral' | 'horizontal';

export interface Sense {
  means: Meaning;
  /** Of a force that acts as `means` says. With `either`, any value may act both ways. */
  sign: 1 | -1 | 'either';
}

/** What is to be joined. A fact is left out where it asks nothing of a joint, as a skew of 0. */
export interface Task {
  member: Member;
  /** `other` is one that no second type can be given. */
  support?: Member | 'concrete' | 'steel' | 'other';
  skew?: number;
  /** Of the support's top above the member's. */
  rise?: number;
  /** Between the member and its support. */
  layer?: number;
  /** By which the connector stands clear of the support. */
  gap?: number;
  /** Of the concrete, from the outermost anchors. */
  edges?: object;
  /** The support lies flat on something else, and cannot be reached from behind. */
  isSill?: true;
  isFreeToTwist?: true;
  /** Of the shear above the support. */
  lever?: number;
  endDistance?: number;
  /** Between the shear and the grain. */
  shearAngle?: number;
}

/** How a connection type does one job. */
export interface Role<Of, Given extends Task = Task> {
  job: Job;
  /** Where the type's own title would not say how it does this job. */
  title?: Message;
  /** The joint with which this job begins. One type gives it. */
  start?: Of;
  /** Undefined where this joint does another job. */
  taskOf(this: void, joint: Of): Given | undefined;
  /** The facts that are merely its defaults. Another type may change them, and the search says so. */
  unchosen?(this: void, joint: Of): (keyof Task)[];
  /** By the names of the joint's forces. One that is left out has no like in any other type. */
  senses(this: void, joint: Of): Record<string, Sense>;
  /**
   * The joints from which a search starts, or why there are none. Their loads are replaced. They are
   * read back with `taskOf`, so a fact that they cannot hold needs no refusal here.
   */
  jointsFor?(this: void, task: Given, loaded: readonly Sense[]): Of[] | Message;
}

export const PULL: Sense = { means: 'pull', sign: 1 };
export const SHEAR: Sense = { means: 'shear', sign: 1 };
export const SHEAR_EITHER_WAY: Sense = { means: 'shear', sign: 'either' };

/** Its timber alone, without what one type adds to a member. */
export const sectionOf = ({ grade, b, h }: Member): Member => ({ grade, b, h });
