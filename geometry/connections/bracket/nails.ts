import type { Fastener } from '@/geometry/assembly';
import { Y, type Vec2 } from '@/geometry/vector';
import type { PlateFastener } from '@/model/connections/bracket/nailing';
import { message } from '@/model/message';
import type { AnglePlate } from './plate';

/** A nail or screw in each of the holes, with its head on the plate. */
export function plateFasteners(
  fastener: PlateFastener,
  plate: AnglePlate,
  holes: Vec2[],
): Fastener[] {
  const { article, kind, d, length } = fastener;
  const isNail = kind === 'nail';
  return holes.map(([x, z], index) => ({
    id: `nail-${index + 1}`,
    name: message(`part.${kind}`),
    article,
    kind,
    head: [x, -plate.thickness, plate.level + z],
    axis: Y,
    d,
    length,
    thread: length - (isNail ? 10 : 4),
    headShape: isNail ? 'flat' : 'round',
    headDiameter: 8,
    assumed: ['entry'],
  }));
}
