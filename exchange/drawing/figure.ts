import type { Fastener, Part, Role } from '@/geometry/assembly';
import { reachOf } from '@/geometry/measure';
import { cornersOf, endsOf, partBounds } from '@/geometry/mesh/bounds';
import type { Edge } from '@/geometry/mesh/crease';
import type { Opening } from '@/geometry/openings';
import { advance, dot, type Vec3 } from '@/geometry/vector';
import { remembering } from '@/model/remembering';
import {
  HIDDEN,
  MISLEADING,
  pointsOnFacets,
  pointsOnFastener,
  pointsOnWall,
  type Anchor,
} from './anchors';
import { bodyOf, edgesIn } from './body';
import { fastenerLines, headSolidsOf, occludersOf } from './fastener';
import { foremost, undrilled, type Pieces } from './foremost';
import type { Layer } from './layers';
import type { Stroke } from './marks';
import { Occluders, type Facet } from './occlusion';
import { boxOf, contains, grown, type Box, type Segment } from './plane';
import { liesIn, project, type Projection } from './projection';
import { roundsOfFastener, roundsOfSolid } from './rounds';
import { Strokes } from './strokes';

/** One view or section of an assembly at full size, without its dimensions. */
export interface Figure {
  view: Projection;
  strokes: Stroke[];
  /** Round each part and fastener. */
  boxes: Box[];
  /** By the id of a part, a fastener or an opening. */
  anchors: Map<string, Anchor[]>;
}

export const LAYER_OF: Record<Role, Layer> = {
  member: 'MEMBER',
  support: 'SUPPORT',
  layer: 'LAYER',
  connector: 'CONNECTOR',
  reinforcement: 'REINFORCEMENT',
  hardware: 'HARDWARE',
};

/** In mm. */
const TOLERANCE = 0.01;
const PROBE = 0.2;

/** Timber, concrete and the like, as against connectors and hardware. */
export const isLarge = ({ role }: Part): boolean =>
  role === 'member' || role === 'support' || role === 'layer';

const hiddenLayerOf = ({ material }: Part): Layer =>
  material === 'steel' ? 'CONNECTOR-HIDDEN' : 'HIDDEN';

/** Tells the edges at which a part is merely cut short, where the view shows that cut as a line. */
export function breaksOf(view: Projection, part: Part): (edge: Edge) => boolean {
  const planes = (part.runsOn ?? [])
    .filter((way) => liesIn(view, way))
    .map((way) => ({ way, reach: reachOf(part, way) }));
  return (edge) =>
    planes.some(({ way, reach }) => edge.every((end) => dot(end, way) > reach - TOLERANCE));
}

function boxesIn(view: Projection, { parts, fasteners }: Pieces): Map<string, Box> {
  const round = (points: Vec3[]): Box => boxOf(points.map((point) => project(view, point)));
  return new Map([
    ...parts
      .filter(({ solids }) => solids.length > 0)
      .map((part): [string, Box] => [part.id, round(cornersOf(partBounds(part)))]),
    ...fasteners.map((fastener): [string, Box] => [
      fastener.id,
      grown(round(endsOf(fastener)), fastener.d),
    ]),
  ]);
}

/** Does the work that all views share, and gives the function that draws one. */
export function figuresOf(all: Pieces, openings: Opening[] = []): (view: Projection) => Figure {
  const plain = { ...all, parts: all.parts.map(undrilled) };
  const bodyFor = remembering((part: Part) => bodyOf(part.solids));
  const headFor = remembering((fastener: Fastener) => bodyOf(headSolidsOf(fastener)));
  const shankFor = remembering(occludersOf);
  const ownersOf = ({ parts, fasteners }: Pieces): { id: string; facets: Facet[] }[] => [
    ...parts.map((part) => ({ id: part.id, facets: bodyFor(part).facets })),
    ...fasteners.flatMap((fastener) => [
      { id: fastener.id, facets: shankFor(fastener) },
      { id: `${fastener.id} head`, facets: headFor(fastener).facets },
    ]),
  ];

  function strokesIn(view: Projection, pieces: Pieces, occluders: Occluders): Stroke[] {
    const strokes = new Strokes([
      ...pieces.parts.flatMap(({ solids }) =>
        solids.flatMap((solid) => roundsOfSolid(view, solid)),
      ),
      ...pieces.fasteners.flatMap((fastener) => roundsOfFastener(view, fastener)),
    ]);
    const draw = (edges: Edge[], seenOn: Layer, hiddenOn?: Layer, ignored?: string): void => {
      for (const edge of edges) {
        const { seen, hidden } = occluders.split(edge, ignored);
        strokes.add(seenOn, seen);
        if (hiddenOn) strokes.add(hiddenOn, hidden);
      }
    };
    const flat = ([from, to]: Edge): Segment => [project(view, from), project(view, to)];

    for (const part of pieces.parts) {
      const [edges, isBreak] = [edgesIn(view, bodyFor(part)), breaksOf(view, part)];
      draw(
        edges.filter((edge) => !isBreak(edge)),
        LAYER_OF[part.role],
        hiddenLayerOf(part),
      );
      draw(edges.filter(isBreak), 'BREAK');
    }
    for (const fastener of pieces.fasteners) {
      const { outline, thread, centre } = fastenerLines(view, fastener);
      draw(
        [...outline, ...edgesIn(view, headFor(fastener))],
        'FASTENER',
        'FASTENER-HIDDEN',
        fastener.id,
      );
      strokes.add('THREAD', thread.map(flat));
      strokes.add('CENTRE', centre.map(flat));
    }
    return strokes.build();
  }

  function anchorsIn(
    view: Projection,
    pieces: Pieces,
    occluders: Occluders,
    boxes: Map<string, Box>,
  ): Figure['anchors'] {
    const small = [...pieces.parts.filter((part) => !isLarge(part)), ...pieces.fasteners];
    const clutter = small.flatMap(({ id }) => boxes.get(id) ?? []);
    const isSeen = (place: Vec3, ignored?: string): boolean =>
      occluders.split([place, advance(place, view.right, PROBE)], ignored).seen.length > 0;
    const onSmall = (place: Vec3, ignored?: string): Anchor => ({
      point: project(view, place),
      doubt: isSeen(place, ignored) ? 0 : HIDDEN,
    });
    // A dot on a face is taken for whatever else is drawn there.
    const onLarge = (place: Vec3): Anchor => {
      const point = project(view, place);
      const isCluttered = clutter.some((box) => contains(box, { min: point, max: point }));
      return { point, doubt: isSeen(place) ? Number(isCluttered) * MISLEADING : 2 * MISLEADING };
    };
    return new Map([
      ...pieces.parts.map((part): [string, Anchor[]] => [
        part.id,
        pointsOnFacets(view, bodyFor(part).facets).map((place) =>
          isLarge(part) ? onLarge(place) : onSmall(place),
        ),
      ]),
      ...pieces.fasteners.map((fastener): [string, Anchor[]] => [
        fastener.id,
        pointsOnFastener(fastener).map((place) => onSmall(place, fastener.id)),
      ]),
      ...openings.map((opening): [string, Anchor[]] => [
        opening.id,
        pointsOnWall(view, opening).map((place) => onSmall(place)),
      ]),
    ]);
  }

  return (view) => {
    const pieces = foremost(view, plain);
    const boxes = boxesIn(view, pieces);
    const extent = boxOf([...boxes.values()].flatMap(({ min, max }) => [min, max]));
    const occluders = new Occluders(view, extent, ownersOf(pieces));
    return {
      view,
      strokes: strokesIn(view, pieces, occluders),
      boxes: [...boxes.values()],
      anchors: anchorsIn(view, pieces, occluders, boxes),
    };
  };
}
