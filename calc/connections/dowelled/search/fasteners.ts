import { USUAL_DIAMETERS } from '@/catalog/connections/dowelled/fasteners';
import { hasMakersFigures, reconcile, usualLength } from '@/model/connections/dowelled/choices';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { drivenSizesOf, isDriven, roomForLength } from '@/model/connections/dowelled/sizes';
import { including } from '@/model/lists';
import { withValueAt, type Path } from '@/model/path';

/** In mm: any fastener may have this much play in a plate. */
const USUAL_MOST_PLAY = 2;

/** An entered hole keeps its play and a washer its proportion. The maker's figures are dropped. */
function withDiameter(joint: Dowelled, d: number): Dowelled {
  const { fastener, plate } = joint;
  if (d === fastener.d) return joint;
  const inHalves = (size: number): number => Math.round(2 * size) / 2;
  const washer = fastener.kind === 'bolt' ? fastener.washer : undefined;
  const play = plate?.hole && Math.min(plate.hole - fastener.d, USUAL_MOST_PLAY);
  const following = {
    'plate.hole': play === undefined ? undefined : Math.round(100 * (d + play)) / 100,
    'fastener.washer.d': washer?.d && Math.ceil((washer.d * d) / fastener.d),
    'fastener.washer.hole': washer?.hole && inHalves(washer.hole - fastener.d + d),
  };
  return Object.entries(following).reduce(
    (next, [path, size]) => (size === undefined ? next : withValueAt(next, path, size)),
    reconcile(withValueAt(joint, 'fastener.d', d), joint),
  );
}

/** The present nail or screw keeps its length if that is a product's, or is ample and fits. */
function withLength(joint: Dowelled, isPresent: boolean): Dowelled {
  const { fastener } = joint;
  if (!isDriven(fastener) || hasMakersFigures(fastener)) return joint;
  const [usual, { length }] = [usualLength(joint, fastener), drivenSizesOf(joint, fastener)];
  const suits = isPresent && length >= usual && length <= roomForLength(joint);
  return suits ? joint : withValueAt(joint, 'fastener.length', usual);
}

/** The joint with each size of its fastener, the thinnest first. */
export function withEachSize(joint: Dowelled, locks: readonly Path[]): Dowelled[] {
  const { kind, d } = joint.fastener;
  const diameters = locks.includes('fastener.d') ? [d] : including(USUAL_DIAMETERS[kind], d);
  return diameters
    .sort((a, b) => a - b)
    .map((each) => {
      const sized = withDiameter(joint, each);
      return locks.includes('fastener.length') ? sized : withLength(sized, each === d);
    });
}
