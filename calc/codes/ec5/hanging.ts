import { atLeast, capacity, subject, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { limit } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { LoadCase } from '@/calc/engine/verifier';
import type { Timber } from '@/catalog/timber';
import type { Fastener } from '@/geometry/assembly';
import { tipOf } from '@/geometry/passage';
import { dot, type Vec3 } from '@/geometry/vector';
import { message } from '@/model/message';
import type { Factors } from './factors';
import {
  GERMAN_SPLITTING,
  germanSplitting,
  LEAST_LASTING_REACH,
  SAFE_REACH,
  withoutReinforcement,
  type CrossGroup,
} from './german-splitting';
import type { CrossSection } from './splitting';
import { strengthOf } from './timber';

/* What the German annex asks beside (8.4), wherever a force hangs on a member across its grain. */

/** Without `rows` and `ar` it counts as one fastener, which is on the safe side. */
export type CrossFastening = Pick<CrossGroup, 'tef'> & Partial<Pick<CrossGroup, 'ar' | 'rows'>>;

export interface Hanging extends Omit<CrossSection, 'b'> {
  part: string;
  timber: Timber;
  force: Quantity;
  /** Only asked for where the check is made. */
  fastening: () => CrossFastening;
}

type Load = Pick<LoadCase<string>, 'isLasting' | 'kmod'>;

/** Only short loads may hang near the loaded edge. For a force that acts. */
export const reachRule = (
  { h, he }: Omit<CrossSection, 'b'>,
  part: string,
  { isLasting }: Pick<Load, 'isLasting'>,
  { base }: Factors,
): Findings =>
  base === 'DE' &&
  isLasting() &&
  atLeast(
    subject('splitting-reach', GERMAN_SPLITTING, [part]),
    derive('h_e/h', '')`${he} / ${h}`,
    limit(LEAST_LASTING_REACH, ''),
  );

export function germanCheck(hanging: Hanging, { kmod }: Load, factors: Factors): Findings {
  const { part, timber, force, h, he } = hanging;
  if (factors.base !== 'DE' || timber.kind === 'clt') return [];
  // Where the fasteners miss the timber, (8.4) has already failed.
  if (he.value <= 0 || he.value > SAFE_REACH * h.value) return [];
  const ft90d = timberDesignValue(strengthOf(timber, 'ft90k'), kmod, factors.gammaConnection);
  const group = { h, he, ft90d, rows: [h.value - he.value], ...hanging.fastening() };
  return capacity(
    subject('german-splitting', GERMAN_SPLITTING, [part]),
    force,
    withoutReinforcement(group, germanSplitting(group)),
  );
}

/** The check and the rule. For a force that acts. */
export const germanFindings = (hanging: Hanging, load: Load, factors: Factors): Findings => [
  germanCheck(hanging, load, factors),
  reachRule(hanging, hanging.part, load, factors),
];

/** In diameters, as the annex has it for a glued-in rod. */
const PULLED_STRIP = 6;

/** Of screws that are pulled along their axes. Each holds a strip of the crack, which they may share. */
export function pulledDepth(b: Quantity, screws: Fastener[], across: Vec3): Quantity {
  const strips = screws
    .map((screw) => ({ middle: dot(tipOf(screw), across), half: (PULLED_STRIP * screw.d) / 2 }))
    .map(({ middle, half }) => ({ start: middle - half, end: middle + half }))
    .sort((one, other) => one.start - other.start);
  let [held, reached] = [0, -Infinity];
  for (const { start, end } of strips) {
    held += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  const width = assuming(given('b_6d', held, 'mm'), message('assumption.pulledStrips'));
  return derive('t_ef', 'mm', GERMAN_SPLITTING)`min(${b}, ${width})`;
}

/** The a_r of fasteners that all reach h_e. None where a gap of over half the depth parts them. */
export function groupLength(h: Quantity, fasteners: Fastener[], grain: Vec3): Quantity | undefined {
  const places = fasteners.map((each) => dot(tipOf(each), grain)).sort((a, b) => a - b);
  const gaps = places.slice(1).map((place, index) => place - (places[index] ?? place));
  if (gaps.some((gap) => gap > h.value / 2)) return undefined;
  return given('a_r', (places.at(-1) ?? 0) - (places[0] ?? 0), 'mm');
}
