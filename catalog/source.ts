/**
 * How far a figure can be trusted. `second-hand` is said to come from the named document, but was
 * not checked against it. `assumed` is confirmed by no document and errs on the safe side.
 */
export type Standing = 'published' | 'derived' | 'second-hand' | 'assumed';

/** A number or a mark that reads the same in every language, or a place that has to be put in words. */
export type Clause = string | { annex: string } | { heading: 'principles' | 'notes' | 'distances' };

export interface Source {
  document: string;
  clause?: Clause;
  standing: Standing;
}

export type Cite = (clause?: Clause, standing?: Standing) => Source;

export const citing =
  (document: string): Cite =>
  (clause, standing = 'published') => ({ document, clause, standing });

export const ec5 = citing('EN 1995-1-1');
export const ec5German = citing('DIN EN 1995-1-1/NA:2013-08');
export const ec5Austrian = citing('ÖNORM B 1995-1-1:2023');
export const ec3Joints = citing('EN 1993-1-8');

/** A figure that carries its own source, where those of one product differ in standing. */
export interface Datum {
  value: number;
  source: Source;
}
