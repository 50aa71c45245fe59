import { given } from '@/calc/engine/formula/quantity';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import {
  isDriven,
  MOST_FASTENERS,
  secondEndOf,
  spacingsOf,
} from '@/model/connections/dowelled/sizes';
import { present } from '@/model/lists';
import { withValueAt, type Path } from '@/model/path';
import { remembering } from '@/model/remembering';
import { patternOf, type Draft, type Ends, type Pattern, type Sample } from './sketch';

/* The round numbers that a layout is made of. */

/** An end that runs on stays so, and one that follows the member's goes on following it. */
export const variedIn = ({ fastener, layout, second }: Dowelled): Path[] =>
  present([
    'fastener.d',
    isDriven(fastener) && 'fastener.length',
    'layout.rows',
    'layout.columns',
    'layout.a1',
    'layout.a2',
    layout.a3 !== undefined && 'layout.a3',
    second?.a3 !== undefined && 'second.a3',
  ]);

/** In mm. */
const SPACINGS = [
  10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 240, 280, 320, 360,
  400, 500, 600, 800,
];
const END_STEP = 10;
/** In diameters: from this spacing, every fastener of a row counts in full. */
const FULL_SPACING = 14;
/** Of a loaded end's least distance. A longer end holds a larger block. */
const LONGER_ENDS = [1.5, 2];
const [FEWEST, MOST_COLUMNS, MOST_ROWS] = [2, 16, 30];
/** A row is no longer than this many mm, or member depths if that is more. */
const LONGEST = { length: 1200, depths: 3 };

export const NOISE = 1e-6;
const [ALONG, ACROSS] = [given('α', 0, '°'), given('α', 90, '°')];

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
const upTo = (most: number): number[] => Array.from({ length: most }, (_, index) => index + 1);

/** What the kindest direction of force asks of a timber, and what the harshest asks of its edges. */
const limitsIn = ({ timbers }: Sample): Record<'a1' | 'a2' | 'a4c' | 'a4t', number>[] =>
  timbers.map(({ table }) => ({
    a1: table.a1(ACROSS).value,
    a2: table.a2(ALONG).value,
    a4c: table.a4c.value,
    a4t: table.a4t(ACROSS).value,
  }));

function endsFor({ joint, timbers }: Sample, locks: readonly Path[]): Ends[] {
  const { layout, second, plate } = joint;
  const isFollowed = second?.a3 === undefined && second?.angle === 0;
  const stepsIn = (pieces: Sample['timbers']): number[] =>
    ascending(
      pieces
        .flatMap(({ table: { a3c, a3t } }) => [
          ...[a3c(ALONG), a3c(ACROSS), a3t(ACROSS), a3t(ALONG)].map(({ value }) => value),
          ...(plate ? LONGER_ENDS.map((times) => times * a3t(ALONG).value) : []),
        ])
        .map((least) => END_STEP * Math.ceil(least / END_STEP - NOISE)),
    );
  const isFree = (path: Path): boolean => variedIn(joint).includes(path) && !locks.includes(path);
  const own = isFree('layout.a3') ? stepsIn(timbers.slice(0, isFollowed ? 2 : 1)) : [layout.a3];
  const others = isFree('second.a3') ? stepsIn(timbers.slice(1)) : undefined;
  return own.flatMap((a3): Ends[] => {
    const kept = second && secondEndOf({ ...joint, layout: { ...layout, a3 } }, second);
    return (others ?? [kept]).map((end) => ({ member: a3, second: end }));
  });
}

export type Counts = Record<'rows' | 'columns', number>;

export interface Steps {
  counts: Counts[];
  /** Those that the kindest load would allow. */
  patterns: (counts: Counts) => Pattern[];
  ends: Ends[];
}

export function stepsFor(sample: Sample, locks: readonly Path[]): Steps {
  const { joint } = sample;
  const { layout, member, fastener } = joint;
  const limits = limitsIn(sample);
  const [{ a1: least1, a2: least2, a4c, a4t } = { a1: 0, a2: 0, a4c: 0, a4t: 0 }] = limits;
  const isLocked = (name: string): boolean => locks.includes(`layout.${name}`);
  const full = SPACINGS.find((spacing) => spacing >= FULL_SPACING * fastener.d) ?? Infinity;
  const longest = Math.max(LONGEST.length, LONGEST.depths * member.h);

  /** Beyond the full spacing only a lever is gained, and the group grows no longer than it is deep. */
  function along(columns: number): number[] {
    if (isLocked('a1') || columns === 1) return [spacingsOf(joint).a1];
    const gaps = columns - 1;
    const most = Math.min(
      Math.max(full, member.h / gaps),
      isLocked('columns') ? Infinity : longest / gaps,
    );
    return SPACINGS.filter((spacing) => spacing >= least1 - NOISE && spacing <= most);
  }

  /** Also the widest, between unloaded edges and between loaded ones. */
  function across(rows: number): number[] {
    if (isLocked('a2') || rows === 1) return [spacingsOf(joint).a2];
    const widest = [a4c, a4t].map(
      (edge) => 5 * Math.floor((member.h - 2 * edge) / (rows - 1) / 5 + NOISE),
    );
    return ascending([...SPACINGS, ...widest]).filter(
      (spacing) => spacing >= least2 - NOISE && spacing <= Math.max(...widest),
    );
  }

  const fits = ({ timbers }: Pattern): boolean =>
    timbers.every(({ axes, lines, inLine, step, sideStep, reach }, index) => {
      const least = limits[index];
      return (
        least &&
        (inLine === 1 || Math.abs(step[0]) >= least.a1 - NOISE) &&
        (lines === 1 || Math.abs(sideStep[1]) >= least.a2 - NOISE) &&
        axes.frame.depth / 2 - reach[1] >= least.a4c - NOISE
      );
    });

  const [alongFor, acrossFor] = [remembering(along), remembering(across)];
  const rows = isLocked('rows') ? [layout.rows] : upTo(Math.max(MOST_ROWS, layout.rows));
  const columns = isLocked('columns')
    ? [layout.columns]
    : upTo(Math.max(MOST_COLUMNS, layout.columns));
  const fewest = isLocked('rows') && isLocked('columns') ? 1 : FEWEST;
  return {
    counts: rows
      .filter((count) => acrossFor(count).length > 0)
      .flatMap((count) => columns.map((each) => ({ rows: count, columns: each })))
      .filter(({ rows, columns }) => rows * columns >= fewest && rows * columns <= MOST_FASTENERS),
    patterns: ({ rows, columns }) =>
      alongFor(columns)
        .flatMap((a1) => acrossFor(rows).map((a2) => patternOf(sample, { rows, columns, a1, a2 })))
        .filter(fits),
    ends: endsFor(sample, locks),
  };
}

/** The group's length and depth, and its end distances. Of like fasteners, the least is best. */
export const extentOf = ({ pattern: { grid }, ends }: Draft): number =>
  (grid.columns - 1) * grid.a1 +
  (grid.rows - 1) * grid.a2 +
  (ends.member ?? 0) +
  (ends.second ?? 0);

export function jointOf(
  { pattern: { sample, grid }, ends }: Draft,
  locks: readonly Path[],
): Dowelled {
  const { rows, columns, a1, a2 } = grid;
  const chosen: Record<Path, number | undefined> = {
    'layout.rows': rows,
    'layout.columns': columns,
    'layout.a1': columns > 1 ? a1 : undefined,
    'layout.a2': rows > 1 ? a2 : undefined,
    'layout.a3': ends.member,
    'second.a3': ends.second,
  };
  return variedIn(sample.joint)
    .filter((path) => path in chosen && !locks.includes(path))
    .reduce((joint, path) => withValueAt(joint, path, chosen[path]), sample.joint);
}
