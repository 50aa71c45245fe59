import type { FastenerKind } from '@/catalog/connections/dowelled/fasteners';
import { valueAt, withValueAt } from '@/model/path';
import { withoutStaleFigures } from '@/model/reconcile';
import type { Dowelled, DowelType, Plate } from './schema';
import { hasPlates, isDriven, plateSizesOf, roomForLength, roundedUp } from './sizes';

/* What one choice brings with it. */

const MAKERS_FIGURES = ['Myk', 'head', 'core', 'thread', 'faxk', 'fheadk', 'ftensk'];

export const hasMakersFigures = (fastener: DowelType): boolean =>
  MAKERS_FIGURES.some((name) => valueAt(fastener, name) !== undefined);

/** In diameters: as far as a nail or screw usually enters the last piece. */
const USUAL_PENETRATION = 14;

export function usualLength(joint: Dowelled, fastener: DowelType): number {
  const { member, second, plate, arrangement } = joint;
  const passed = (second?.b ?? plate?.t ?? 0) + (arrangement === 'timber-double' ? member.b : 0);
  const room = roomForLength({ ...joint, fastener });
  return (
    Math.min(roundedUp(passed + USUAL_PENETRATION * fastener.d), 5 * Math.floor(room / 5)) || room
  );
}

const withUsualLength = (joint: Dowelled, fastener: DowelType): DowelType =>
  isDriven(fastener) ? { ...fastener, length: usualLength(joint, fastener) } : fastener;

const DRIVEN = { fu: 600, rope: true, predrilled: false, splitProne: true };

const USUAL: Record<FastenerKind, DowelType> = {
  dowel: { kind: 'dowel', d: 12, fu: 360, rope: true },
  bolt: { kind: 'bolt', d: 12, fu: 800, rope: true },
  nail: { kind: 'nail', d: 4, ...DRIVEN, shank: 'ringed', wet: false },
  screw: { kind: 'screw', d: 6, ...DRIVEN },
};

const USUAL_PLATE: Plate = { t: 10, grade: 'S235', count: 1 };

export const usualFastener = (joint: Dowelled, kind: FastenerKind): DowelType =>
  withUsualLength(joint, USUAL[kind]);

/** One plate, whose slot leaves some timber. */
function plateFor(joint: Dowelled): Plate {
  const { member, plate } = joint;
  const single = { ...(plate ?? USUAL_PLATE), count: 1 };
  delete single.slot;
  delete single.side;
  const third = member.b / 3;
  const fits = plateSizesOf(joint, single).side > 0;
  return fits ? single : { ...single, t: third, slot: third };
}

function withPieces(joint: Dowelled): Dowelled {
  const { second, layout, ...rest } = joint;
  delete rest.plate;
  const { skew, ...grid } = layout;
  if (hasPlates(joint)) return { ...rest, layout: grid, plate: plateFor(joint) };
  const { grade, b, h } = joint.member;
  const side = { grade, b: roundedUp(b / 2), h, angle: 0 };
  return { ...rest, layout: { ...grid, skew: skew ?? true }, second: second ?? side };
}

/** Only dowels and bolts pass a slotted plate, and only a head holds one on the outside. */
function withArrangement(changed: Dowelled): Dowelled {
  const joint = withPieces(changed);
  const { arrangement, fastener } = joint;
  if (arrangement === 'plates-slotted' && isDriven(fastener)) {
    return { ...joint, fastener: USUAL.dowel };
  }
  const isLoose = hasPlates(joint) && arrangement !== 'plates-slotted' && fastener.kind === 'dowel';
  return { ...joint, fastener: isLoose ? USUAL.bolt : withUsualLength(joint, fastener) };
}

const SIZE = ['fastener.kind', 'fastener.d'];
const PRODUCT = [...SIZE, 'fastener.shank'];

/** A maker's figure belongs to one product. */
export const withoutStaleMakersFigures = (joint: Dowelled, previous: Dowelled): Dowelled =>
  withoutStaleFigures(
    joint,
    previous,
    Object.fromEntries(MAKERS_FIGURES.map((name) => [`fastener.${name}`, PRODUCT])),
  );

export function reconcile(changed: Dowelled, previous: Dowelled): Dowelled {
  const arranged =
    changed.arrangement === previous.arrangement ? changed : withArrangement(changed);
  const joint = withoutStaleFigures(withoutStaleMakersFigures(arranged, previous), previous, {
    'fastener.washer': SIZE,
    'plate.hole': SIZE,
  });
  const { plate } = joint;
  const hasNoEnd =
    plate?.far?.kind === 'mirrored' && plateSizesOf(joint, plate).direction !== 'end';
  return hasNoEnd ? withValueAt(joint, 'plate.far', undefined) : joint;
}
