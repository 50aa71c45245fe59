import type { Screw } from '@/catalog/screws';
import type { Assembly, Fastener } from '@/geometry/assembly';
import { advance, type Vec3 } from '@/geometry/vector';
import { message } from '@/model/message';

export interface GoFixPlacement {
  id: string;
  screw: Screw;
  length: number;
  /** How much of it lies in the connector, and so does not count. */
  inSteel: number;
  /** Where it leaves the connector and enters the timber. */
  entry: Vec3;
  axis: Vec3;
  assumed?: Fastener['assumed'];
}

export const goFixAt = ({
  id,
  screw,
  length,
  inSteel,
  entry,
  axis,
  assumed,
}: GoFixPlacement): Fastener => ({
  id,
  name: message('part.screw'),
  article: `${screw.name}x${length}`,
  kind: 'screw',
  head: advance(entry, axis, -inSteel),
  axis,
  d: screw.d,
  length,
  thread: length - inSteel,
  headShape: 'cylinder',
  headDiameter: 1.3 * screw.d,
  assumed,
});

/** What ETA-14/0160 3.6 asks of its connectors, post bases and screws in service class 3. */
export const SIHGA_PROTECTION: Assembly['protection'] = {
  connector: 'three-layer',
  driven: 'stainless',
};
