import type { Task } from '@/calc/engine/job';
import { EDGE_NAMES } from '@/catalog/connections/anchorage/concrete';
import { farSides } from '@/model/connections/anchorage/concrete';
import type { Concrete, OwnAnchor } from '@/model/connections/anchorage/schema';
import type { Footing } from '@/model/connections/post-base/foot';
import { anyListed } from './range';

export interface AnchoredTask extends Task {
  concrete?: Concrete;
}

type OnConcrete = Pick<AnchoredTask, 'support' | 'edges' | 'concrete'>;

export const onConcrete = (concrete: Concrete): OnConcrete => ({
  support: 'concrete',
  edges: farSides(concrete).length < EDGE_NAMES.length ? concrete.edges : undefined,
  concrete,
});

/** For a joint whose anchors stand elsewhere, so that no distance to an edge holds for it. */
export const withoutEdges = ({ edges, edgesConfirmed, ...concrete }: Concrete = {}): Concrete =>
  concrete;

/** For a type that has no table of anchors, and takes no resistance that is entered as one figure. */
export function withApprovedAnchor({ anchor, ...concrete }: Concrete): Omit<Footing, 'group'> {
  const own: OwnAnchor | undefined = typeof anchor === 'object' ? anchor : undefined;
  const isListed = typeof anchor === 'string' || own?.RtRd !== undefined;
  return { ...concrete, kind: 'concrete', anchor: isListed ? anyListed({ anchor }) : own };
}
