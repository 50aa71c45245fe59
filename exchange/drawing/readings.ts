import { isBrokenOn } from '@/calc/engine/breaches';
import { brokenRules, type Check } from '@/calc/engine/result';
import type { Assembly, Distance, Fastener, Measure } from '@/geometry/assembly';
import { cleaned, dimension } from '@/geometry/measure';
import { offAxis, type Opening } from '@/geometry/openings';
import type { Stretch } from '@/geometry/passage';
import { sawCuts, settingOut } from '@/geometry/setting-out';
import { dot, normalise, subtract, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { printBreach } from '@/locales/breach';
import { splitSubscripts, type Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import type { VerifiedJoint } from '@/project/verify';
import type { Layer } from './layers';
import { line, outlineOf, type Label, type Mark } from './marks';
import { closed } from './plane';

/** A measure and what is written on it. */
export interface Reading {
  measure: Measure;
  runs: Run[];
  broken: boolean;
  /** The line of sight along which it must be read, where that matters. */
  facing?: Vec3;
}

/** Follows every figure that no source gives. */
export const ASSUMED = '*';
/** In mm. */
const TOLERANCE = 0.01;

/** To a tenth, which is finer than anyone builds. */
export const figureOf = (value: number, t: Translator, assumed = false): string =>
  t.exact(Number(cleaned(value).toFixed(1))) + (assumed ? ASSUMED : '');

const directionOf = ({ from, to }: Stretch): Vec3 => normalise(subtract(to, from));
const areParallel = (a: Vec3, b: Vec3): boolean => Math.abs(dot(a, b)) > 1 - 1e-6;

/** Whether it is taken to a fastener whose place or angle is assumed. */
function restsOnAssumed(measure: Measure, { head, axis, assumed = [] }: Fastener): boolean {
  const isOnAxis = (point: Vec3): boolean => offAxis(point, head, axis) < TOLERANCE;
  if (measure.kind === 'angle') {
    return (
      assumed.includes('angle') && [measure.from, measure.to].some((leg) => areParallel(leg, axis))
    );
  }
  const ends = [measure.from, measure.to].filter(isOnAxis);
  return assumed.includes('entry') && ends.length === 1;
}

const isAssumed = (measure: Measure, { fasteners }: Assembly): boolean =>
  measure.assumed ??
  (!measure.drivenBy && fasteners.some((fastener) => restsOnAssumed(measure, fastener)));

/** A figure without a symbol, such as "Ø40" or "45°*". */
export function plainReading(measure: Measure, t: Translator, prefix = ''): Reading {
  const unit = measure.kind === 'angle' ? '°' : '';
  const text = prefix + figureOf(measure.value, t) + unit + (measure.assumed ? ASSUMED : '');
  return { measure, runs: [{ text }], broken: false };
}

/** Equal steps read "3 × 130 = 390". */
export const stepsReading = (measure: Distance, count: number, t: Translator): Reading =>
  plainReading(measure, t, count > 1 ? `${count} × ${figureOf(measure.value / count, t)} = ` : '');

function readingOf(measure: Measure, broken: Check[], t: Translator): Reading {
  const breach = broken.map((rule) => printBreach(rule, measure, t)).find(Boolean);
  const { runs } = plainReading(measure, t);
  const name = splitSubscripts(`${broken.length > 0 ? '! ' : ''}${measure.symbol} = `);
  return {
    measure,
    runs: [...name, ...(breach ? [{ text: breach }] : runs)],
    broken: broken.length > 0,
  };
}

/** Of the main sizes, those that the user sets or that break a rule, and the other checked ones that lie square. */
export function readingsOf({ assembly, result }: VerifiedJoint, t: Translator): Reading[] {
  const rules = result.checks.filter(({ comparison }) => comparison.kind === 'rule');
  const checked = new Set(rules.flatMap(({ measures }) => measures));
  const broken = brokenRules(result);
  const brokenOn = (measure: Measure): Check[] =>
    broken.filter((rule) => isBrokenOn(rule, measure));
  const isSquare = (measure: Measure): boolean =>
    measure.kind === 'angle' || [X, Y, Z].some((axis) => areParallel(axis, directionOf(measure)));
  const isWanted = (measure: Measure): boolean =>
    brokenOn(measure).length > 0 ||
    (!measure.incidental &&
      (measure.prominent ||
        measure.drivenBy !== undefined ||
        (checked.has(measure.id) && isSquare(measure))));
  return assembly.measures
    .filter(isWanted)
    .map((measure) =>
      readingOf({ ...measure, assumed: isAssumed(measure, assembly) }, brokenOn(measure), t),
    );
}

/** Whether it is as long as the other, in the same direction, and from the same level. A saw cut is repeated on its own line alone. */
function repeats(step: Distance, { measure }: Reading, facing?: Vec3): boolean {
  if (measure.kind === 'angle' || Math.abs(measure.value - step.value) > TOLERANCE) return false;
  const along = directionOf(step);
  const isLevel = (point: Vec3): boolean =>
    (facing
      ? offAxis(point, step.from, facing)
      : Math.abs(dot(subtract(point, step.from), along))) < TOLERANCE;
  return areParallel(along, directionOf(measure)) && [measure.from, measure.to].some(isLevel);
}

/** Adds the saw cuts, and where each group of like openings lies, unless a reading already says so. */
export function withPositions(
  readings: Reading[],
  assembly: Assembly,
  groups: [Opening, ...Opening[]][],
  t: Translator,
): Reading[] {
  const steps = [
    ...assembly.parts.flatMap(sawCuts).map((step) => ({ ...step, assumed: false })),
    ...groups.flatMap((like) => {
      const assumed = like[0].fastener?.assumed?.includes('entry');
      return settingOut(assembly, like).map((step) => ({ ...step, assumed }));
    }),
  ];
  const all = [...readings];
  for (const { count, assumed, facing, ...step } of steps) {
    const measure = dimension('', '', step, { assumed });
    if (!all.some((other) => repeats(measure, other, facing)))
      all.push({ ...stepsReading(measure, count, t), facing });
  }
  return all;
}

export const layerOf = ({ broken }: Reading): Layer => (broken ? 'DIMENSION-BROKEN' : 'DIMENSION');

/** A broken measure stands in a frame, which shows without colour. */
export const framed = (label: Label, { broken }: Reading): Mark[] =>
  broken ? [label, line(label.layer, closed(outlineOf(label)))] : [label];
