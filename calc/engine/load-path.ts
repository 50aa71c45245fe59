import type { Nested } from '@/model/lists';
import type { Message, MessageKey } from '@/model/message';
import type { Path } from '@/model/path';
import type { CheckId } from './findings';
import type { Quantity } from './formula/quantity';

type IdOf<Key> = Key extends `path.${infer Id}` ? Id : never;

/** The id of a link is also the key of its name, and its key in a joint's `byOthers`. */
export type LinkId = IdOf<MessageKey>;

/**
 * One step on the way of the forces from one member into the next, with one way to fail. It is
 * covered where each load that acts on it enters one of its checks, and open otherwise.
 */
export interface Link {
  id: LinkId;
  /** The ids of its parts and fasteners. */
  parts: string[];
  /** The inputs that describe it. A verification by others lapses when one of them changes. */
  inputs: Path[];
  /** What it carries. A force that is 0 in the load case is left out. */
  forces: (Quantity | false | undefined)[];
  /** Those that cover it if they are made. None where Treenail has no check for it. */
  checks?: CheckId[];
  /** What is to be verified while it is open. */
  text?: Message;
}

export type LoadPath = Nested<Link>;
