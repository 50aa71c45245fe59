import type { Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { LoadRow } from '@/model/schema';
import type { Factors } from '../codes/ec5/factors';
import type { Role } from './job';
import type { JointResult } from './result';

/** One thing that the search varies. Of designs with like hardware, the earlier value wins. */
export interface Axis<Of> {
  path: Path;
  /** Given the choices before it. Without it, all that the form offers. */
  values?: (joint: Of) => readonly unknown[];
}

/** A part that is chosen by its own checks, once for all the candidates that load it alike. */
export interface Sizing<Of> {
  paths: Path[];
  applies: (joint: Of) => boolean;
  /** Each has a value for every path. The first that does is taken. */
  choices: (joint: Of) => (readonly unknown[])[];
  /** Whether a check or an open item is the part's. */
  concerns: (id: string) => boolean;
  /** The same for candidates in which the part fares alike. */
  key: (joint: Of) => string;
}

export interface LayoutTask<Of> {
  joint: Of;
  /** All that it is verified for. */
  rows: readonly LoadRow[];
  factors: Factors;
  locks: readonly Path[];
}

/** A candidate, and the way to tell its range how it fared. */
export interface Trial<Of> {
  joint: Of;
  tell: (result: JointResult) => void;
}

/** Layouts of one family with as much hardware. Both lists have the best first. */
export interface Rung<Of> {
  family: string;
  all: () => Of[];
  /** Without those that are known to fail, by what has been told so far. */
  hopeful: () => Iterable<Trial<Of>>;
}

export interface Layouts<Of> {
  /** The best first. */
  rungs: Rung<Of>[];
  /** Where none passes: a few that may come closest. */
  nearest: () => Iterable<Trial<Of>>;
}

/**
 * For a joint that is laid out and not picked from a catalogue. Its candidates are too many to
 * build, so it ranks them itself. No layout may leave more open than another.
 */
export interface LaidOut<Of> {
  paths: (joint: Of) => Path[];
  layouts: (task: LayoutTask<Of>) => Layouts<Of>;
}

/** The catalogue of one connection type. Whatever is not an axis belongs to the task, and stays. */
export interface Range<Of> {
  /** What the type is for, by which it meets its rivals. */
  jobs: Role<Of>[];
  /** The choices that set the size and number of the connectors. */
  connectors: Axis<Of>[];
  /** How they are fastened. These leave the connectors' volume as it is. */
  fastenings: Axis<Of>[];
  sizing?: Sizing<Of>;
  /** In place of the axes. */
  laidOut?: LaidOut<Of>;
  /** The distances to the edges of the base, which may grow where nothing fits. */
  edges?: Path[];
  /** Designs of one family are too alike to show more than the best of them. */
  family: (joint: Of) => string;
  /** True where the verifier's own scope rules a candidate out, which saves building it. */
  isUncovered?: (joint: Of) => boolean;
  /** True where something stays open however it is fastened, so it cannot displace a lighter design. */
  isIncomplete?: (joint: Of) => boolean;
  /** Why some of its designs may be missing for this task. */
  omission?: (joint: Of) => Message | undefined;
  /** Where more than the member must follow its size. */
  resized?: (joint: Of, b: number, h: number) => Of;
}

export const offered = (path: Path): Axis<unknown> => ({ path });

export const among = (path: Path, values: readonly unknown[]): Axis<unknown> => ({
  path,
  values: () => values,
});

/** 1, 2, … as far as fits, and 1 in any case. */
export const counts = (fitting: number, most: number): number[] =>
  Array.from({ length: Math.max(1, Math.min(Math.floor(fitting), most)) }, (_, index) => index + 1);
