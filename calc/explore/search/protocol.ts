import type { Annex } from '@/model/annex';
import type { Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { Joint } from '@/project/joint';
import type { Moved } from './least-edges';
import type { Size } from './least-member';

export interface Task {
  joint: Joint;
  annex: Annex;
  locks: readonly Path[];
  anyType?: boolean;
  maxUtilisation?: number;
}

/** Only joints cross to the page, which verifies them itself. */
export interface Answer {
  designs: Joint[];
  nearest?: Joint;
  /** In the least member of a stock size that would do. */
  least?: Joint;
  /** The size that would just do. */
  limit?: Size;
  /** At the least distance from the edges that would do. */
  moved?: Moved;
  omissions: Message[];
}

/** A design that is `found` keeps its place in the answer. */
export type Report =
  | { stage: 'running'; share: number }
  | { stage: 'found'; design: Joint }
  | { stage: 'sizing' }
  | { stage: 'done'; answer: Answer };
