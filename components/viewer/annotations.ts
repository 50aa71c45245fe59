import { isBrokenOn } from '@/calc/engine/breaches';
import { brokenRules, type JointResult } from '@/calc/engine/result';
import {
  idsOf,
  type Assembly,
  type Counter,
  type LoadPoint,
  type Measure,
} from '@/geometry/assembly';
import { advance, dot, scale, type Vec3 } from '@/geometry/vector';
import { printBreach } from '@/locales/breach';
import { joinUnit } from '@/locales/numbers';
import type { Translator } from '@/locales/translator';
import type { ForceColumn } from '@/model/connection';
import { forceIn, type LoadRow } from '@/model/schema';
import { arrowLength } from './framing';

export interface Labelled {
  id: string;
  symbol: string;
  reading: string;
}

export interface Dimension extends Labelled {
  kind: 'dimension';
  measure: Measure;
  /** The ids of the rules on it that are broken. */
  broken: string[];
  lit: boolean;
}

export interface LoadArrow extends Labelled {
  kind: 'load';
  /** Its end at the part. */
  inner: Vec3;
  outer: Vec3;
  pointsOutward: boolean;
  /** Of a moment: the axis about which it turns anticlockwise. */
  turnsAbout?: Vec3;
}

export interface CounterPlace extends Counter {
  kind: 'counter';
  id: string;
  /** It stays under the pointer while the group changes, to be pressed again. */
  isPinned: boolean;
}

export type Annotation = Dimension | LoadArrow | CounterPlace;

const ZERO_LENGTH = 1e-6;

/** The ids of the parts and fasteners that a broken rule names. */
export const idsInBrokenRules = (result: JointResult): Set<string> =>
  new Set(brokenRules(result).flatMap(({ parts }) => parts));

/** Which measures are shown besides the broken ones. */
export interface Selection {
  all: boolean;
  /** On a small viewer: what can be edited, the angles while no rule is broken, and no "mm". */
  compact: boolean;
  /** The ids of those that the user is attending to. */
  lit: readonly string[];
}

function isUsual(measure: Measure, compact: boolean, isSound: boolean): boolean {
  if (!measure.prominent || Math.abs(measure.value) < ZERO_LENGTH) return false;
  return !compact || measure.drivenBy !== undefined || (isSound && measure.kind === 'angle');
}

/**
 * In the order of their claim to a good place: the broken ones, the usual ones, and last those that
 * show for a moment, so that they push no other aside.
 */
export function dimensionsOf(
  assembly: Assembly,
  result: JointResult,
  { all, compact, lit }: Selection,
  t: Translator,
): Dimension[] {
  const rules = brokenRules(result);
  const ranks: [passing: Dimension[], usual: Dimension[], broken: Dimension[]] = [[], [], []];
  for (const measure of assembly.measures) {
    const { id, symbol, value, kind } = measure;
    const own = rules.filter((rule) => isBrokenOn(rule, measure));
    const rank = own.length > 0 ? 2 : isUsual(measure, compact, rules.length === 0) ? 1 : 0;
    const isLit = lit.includes(id);
    if (rank === 0 && !all && !isLit) continue;
    const [figure = ''] = t.compared([value]);
    const lengthUnit = compact ? '' : 'mm';
    const reading =
      own.map((rule) => printBreach(rule, measure, t)).find(Boolean) ??
      joinUnit(figure, kind === 'angle' ? '°' : lengthUnit);
    const broken = idsOf(own);
    ranks[rank].push({ kind: 'dimension', id, symbol, reading, measure, broken, lit: isLit });
  }
  return [...ranks[2], ...ranks[1], ...ranks[0]];
}

export const arrowOf = (
  { point, direction, outward }: LoadPoint,
  { name, symbol, unit }: ForceColumn,
  sign: number,
  length: number,
): Omit<LoadArrow, 'reading'> => ({
  kind: 'load',
  id: name,
  symbol,
  inner: point,
  outer: advance(point, outward, length),
  pointsOutward: sign * dot(direction, outward) > 0,
  turnsAbout: unit && scale(direction, sign),
});

export function loadArrowsOf(
  assembly: Assembly,
  forces: readonly ForceColumn[],
  row: LoadRow | undefined,
  t: Translator,
): LoadArrow[] {
  const length = arrowLength(assembly);
  return assembly.loads.flatMap((load): LoadArrow[] => {
    const column = forces.find(({ name }) => name === load.force);
    const value = row ? forceIn(row, load.force) : 0;
    if (!column || !value) return [];
    const reading = t.withUnit(value, column.unit ?? 'kN');
    return [{ ...arrowOf(load, column, Math.sign(value), length), reading }];
  });
}

export const countersOf = ({ counters = [] }: Assembly, pointedAt?: string): CounterPlace[] =>
  counters.map((counter) => ({
    ...counter,
    kind: 'counter',
    id: counter.path,
    isPinned: counter.path === pointedAt,
  }));
