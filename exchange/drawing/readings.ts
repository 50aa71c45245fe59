import { brokenRules, type Check } from '@/calc/result';
import type { VerifiedJoint } from '@/calc/verify';
import type { Measure } from '@/geometry/assembly';
import { printBreach } from '@/locales/breach';
import { splitSubscripts, type Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import type { Layer } from './layers';
import { closed } from './plane';
import { line, outlineOf, type Label, type Mark } from './marks';

/** A measure and what is written on it. */
export interface Reading {
  measure: Measure;
  runs: Run[];
  broken: boolean;
}

function readingOf(measure: Measure, broken: Check[], t: Translator): Reading {
  const { symbol, value, kind } = measure;
  const figures =
    broken.map((rule) => printBreach(rule, measure, t)).find(Boolean) ??
    t.compared([value]).join() + (kind === 'angle' ? '°' : '');
  const runs = splitSubscripts(`${broken.length > 0 ? '! ' : ''}${symbol} = ${figures}`);
  return { measure, runs, broken: broken.length > 0 };
}

/** Of the measures that are prominent, or that a rule rests on. */
export function readingsOf({ assembly, result }: VerifiedJoint, t: Translator): Reading[] {
  const rules = result.checks.filter(({ comparison }) => comparison.kind === 'rule');
  const checked = new Set(rules.flatMap(({ measures }) => measures));
  const broken = brokenRules(result);
  const brokenOn = ({ id }: Measure): Check[] =>
    broken.filter(({ measures }) => measures[0] === id);
  return assembly.measures
    .filter(({ id, prominent }) => prominent || checked.has(id))
    .map((measure) => readingOf(measure, brokenOn(measure), t));
}

export const layerOf = ({ broken }: Reading): Layer => (broken ? 'DIMENSION-BROKEN' : 'DIMENSION');

/** A broken measure stands in a frame, which shows without colour. */
export const framed = (label: Label, { broken }: Reading): Mark[] =>
  broken ? [label, line(label.layer, closed(outlineOf(label)))] : [label];
