import type { Column } from './columns';
import type { ForceSource } from './mapping';
import type { Kind } from './units';

/** A column of forces or of moments, with all that tells its unit. */
export interface Quantified {
  column: Column;
  kind: Kind;
  /** Each that the table states for it. A title gives forces and moments their own. */
  units: string[];
  /** That which gives each row's unit. */
  unitColumn?: Column;
  /** What the table says elsewhere that keeps kN or kNm from being taken for granted. */
  doubt?: string;
}

/** Where a force or moment of the joint comes from in one block. */
export interface Source {
  force: string;
  kind: Kind;
  source: ForceSource;
  parts: Quantified[];
}
