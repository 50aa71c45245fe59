import { message, type Message } from '@/model/message';
import type { CharacteristicCase, LoadRow } from '@/model/schema';
import type { Plan } from './plan';
import { excerpt, type Line } from './sheet';

export type Omission =
  | 'title'
  | 'units'
  | 'header'
  | 'remark'
  | 'table'
  | 'sum'
  | 'extreme'
  | 'station'
  | 'node'
  | 'filter'
  | 'skipped';

export interface CellProblem {
  /** Missing where it concerns the whole line. */
  column?: number;
  reason: Message;
}

/** What a program appends: sums, rows that hold an extreme, or each force's extreme in one row. */
export type Section = 'sum' | 'extreme' | 'envelope';

/** What became of one line of a table. */
export interface Entry {
  line: Line;
  plan: Plan;
  name: string;
  node: string;
  /** Whether it lies along a member, between its nodes. Absent for a line that is plainly no load. */
  isStation?: boolean;
  section?: Section;
  /** In kN and kNm, those that could be read. */
  forces: Record<string, number>;
  /** One of them, where the line is taken and has no problem. */
  row?: LoadRow;
  loadCase?: CharacteristicCase;
  leftOut?: Omission;
  problems: readonly CellProblem[];
}

/** One list for the many lines that have none. */
export const NO_PROBLEMS: readonly CellProblem[] = [];

export const unread = (line: Line, plan: Plan): Entry => ({
  line,
  plan,
  name: '',
  node: '',
  forces: {},
  problems: NO_PROBLEMS,
});

export const omitted = (line: Line, plan: Plan, leftOut: Omission): Entry => ({
  ...unread(line, plan),
  leftOut,
});

/** The problem with its row and column. That of a whole column is placed where its unit stands. */
export function placed({ column, reason }: CellProblem, { block }: Plan, line?: Line): Message {
  const row = (line ?? block.unitsRow ?? block.header)?.number ?? 1;
  const heading = column === undefined ? undefined : block.columns[column]?.heading;
  if (heading) return message('table.atCell', { row, column: excerpt(heading), reason });
  return line ? message('table.atRow', { row, reason }) : reason;
}
