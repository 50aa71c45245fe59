import type { Assembly, Part, Role } from '@/geometry/assembly';
import { cornersOf, endsOf, partBounds } from '@/geometry/mesh/bounds';
import type { Edge } from '@/geometry/mesh/crease';
import type { Vec3 } from '@/geometry/vector';
import { bodyOf, edgesIn } from './body';
import { fastenerLines, headSolidsOf, occludersOf } from './fastener';
import type { Layer } from './layers';
import { Occluders } from './occlusion';
import { boxOf, grown, type Box, type Segment } from './plane';
import { project, type Projection } from './projection';
import { Strokes, type Stroke } from './strokes';

/** One view of an assembly at full size, without its dimensions. */
export interface Figure {
  view: Projection;
  strokes: Stroke[];
  /** Round each part and fastener. */
  boxes: Box[];
}

const LAYER_OF: Record<Role, Layer> = {
  member: 'MEMBER',
  support: 'SUPPORT',
  layer: 'LAYER',
  connector: 'CONNECTOR',
  reinforcement: 'REINFORCEMENT',
  hardware: 'HARDWARE',
};

const hiddenLayerOf = ({ material }: Part): Layer =>
  material === 'steel' ? 'CONNECTOR-HIDDEN' : 'HIDDEN';

function boxesIn(view: Projection, { parts, fasteners }: Assembly): Box[] {
  const round = (points: Vec3[]): Box => boxOf(points.map((point) => project(view, point)));
  return [
    ...parts
      .filter(({ solids }) => solids.length > 0)
      .map((part) => round(cornersOf(partBounds(part)))),
    ...fasteners.map((fastener) => grown(round(endsOf(fastener)), fastener.d)),
  ];
}

/** Does the work that all views share, and gives the function that draws one. */
export function figuresOf(assembly: Assembly): (view: Projection) => Figure {
  const parts = assembly.parts.map((part) => ({ part, body: bodyOf(part.solids) }));
  const fasteners = assembly.fasteners.map((fastener) => ({
    fastener,
    head: bodyOf(headSolidsOf(fastener)),
  }));
  const owners = [
    ...parts.map(({ part, body }) => ({ id: part.id, facets: body.facets })),
    ...fasteners.flatMap(({ fastener, head }) => [
      { id: fastener.id, facets: occludersOf(fastener) },
      { id: `${fastener.id} head`, facets: head.facets },
    ]),
  ];

  return (view) => {
    const boxes = boxesIn(view, assembly);
    const extent = boxOf(boxes.flatMap(({ min, max }) => [min, max]));
    const occluders = new Occluders(view, extent, owners);

    const strokes = new Strokes();
    const draw = (edges: Edge[], seenOn: Layer, hiddenOn: Layer, ignored?: string): void => {
      for (const edge of edges) {
        const { seen, hidden } = occluders.split(edge, ignored);
        strokes.add(seenOn, seen);
        strokes.add(hiddenOn, hidden);
      }
    };
    const flat = ([from, to]: Edge): Segment => [project(view, from), project(view, to)];

    for (const { part, body } of parts)
      draw(edgesIn(view, body), LAYER_OF[part.role], hiddenLayerOf(part));
    for (const { fastener, head } of fasteners) {
      const { outline, thread, centre } = fastenerLines(view, fastener);
      draw([...outline, ...edgesIn(view, head)], 'FASTENER', 'FASTENER-HIDDEN', fastener.id);
      strokes.add('THREAD', thread.map(flat));
      strokes.add('CENTRE', centre.map(flat));
    }
    return { view, strokes: strokes.build(), boxes };
  };
}
