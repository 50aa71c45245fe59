import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import { endsOf } from '@/geometry/mesh/bounds';
import type { Edge } from '@/geometry/mesh/crease';
import { seamless, sliceOf } from '@/geometry/mesh/slice';
import { meshOf } from '@/geometry/mesh/solids';
import type { Opening } from '@/geometry/openings';
import { dot, type Vec2, type Vec3 } from '@/geometry/vector';
import { MISLEADING, pointsOnFastener, pointsOnWall, type Anchor } from './anchors';
import { bodyOf, edgesIn } from './body';
import { fastenerLines, headSolidsOf, silhouetteOf } from './fastener';
import { breaksOf, isLarge, LAYER_OF, type Figure } from './figure';
import { rulingOf, within, type Region } from './hatch';
import type { Layer } from './layers';
import { boxRound } from './marks';
import {
  between,
  boxOf,
  clipped,
  closed,
  contains,
  grown,
  linksOf,
  ringOf,
  span,
  TURN,
  type Box,
  type Segment,
} from './plane';
import { project } from './projection';
import { roundsOfSolid } from './rounds';
import { liesInPlane, type SectionPlane } from './section-planes';
import { Strokes } from './strokes';

/** In mm: how much is shown round the fasteners. */
const SURROUND = 14;
/** In mm. Keeps the plane off the corners of the solids. */
const OFF_CORNERS = 0.002;
/** In mm on paper. */
const PITCH = { large: 2.4, small: 0.7 };
/** Not 45°, at which most screws lie. Neighbours are hatched in turn. */
const BEARINGS = [TURN / 12, -TURN / 12];
const ANCHORS_A_PART = 12;

function windowOf({ view, inclines }: SectionPlane, measured: Vec3[]): Box {
  const points = inclines.flatMap(({ fastener, onFace, recess }) => [
    ...endsOf(fastener),
    onFace,
    ...(recess ? pointsOnWall(view, recess) : []),
  ]);
  return grown(boxOf([...points, ...measured].map((point) => project(view, point))), SURROUND);
}

interface CutPart {
  part: Part;
  edges: Edge[];
  region: Region;
}

/** Does the work that all scales share, and gives the function that hatches it for one. It takes in the points that are `measured`. */
export function sectionsOf(
  { parts, fasteners }: Assembly,
  openings: Opening[],
  section: SectionPlane,
  measured: Vec3[],
): (scale: number) => Figure {
  const { view, plane } = section;
  const window = windowOf(section, measured);
  const flat = ([from, to]: Edge): Segment => [project(view, from), project(view, to)];
  const shown = (segments: Segment[]): Segment[] =>
    segments.flatMap((segment) => clipped(segment, window));
  const knife = { ...plane, reach: plane.reach - OFF_CORNERS };

  const cut = parts.map((part): CutPart => {
    const outlines = part.solids.map((solid) => sliceOf(meshOf([solid]), knife).outline);
    return {
      part,
      edges: seamless(outlines.flat(), plane.normal),
      region: outlines.map((outline) => outline.map(flat)),
    };
  });
  // A fastener is drawn whole, and not cut (ISO 128-3).
  const whole = fasteners.filter((fastener) => liesInPlane(fastener, section));
  const outlineOf = (fastener: Fastener): Segment[] =>
    linksOf(closed(silhouetteOf(view, fastener))).map(flat);
  const ofFasteners: Region = whole.map(outlineOf);
  const ofSteel: Region = cut.flatMap(({ part, region }) => (isLarge(part) ? [] : region));
  const sparedIn = (part: Part): Region =>
    isLarge(part) ? [...ofFasteners, ...ofSteel] : ofFasteners;

  const inWindow = (points: Vec2[]): Anchor[] =>
    points
      .filter((point) => contains(grown(window, -2), { min: point, max: point }))
      .map((point) => ({ point, doubt: 0 }));
  const onHatch = (hatch: Segment[]): Anchor[] => {
    const lengths = hatch.map((segment) => span(...segment));
    const longest = Math.max(...lengths);
    return hatch
      .filter((_, index) => index % Math.ceil(hatch.length / ANCHORS_A_PART) === 0)
      .map((segment) => ({
        point: between(...segment, 0.5),
        doubt: span(...segment) < longest / 3 ? MISLEADING : 0,
      }));
  };
  const isCut = (opening: Opening): boolean =>
    Math.abs(dot(opening.axis, plane.normal)) > 0.999 ||
    Math.abs(dot(opening.mouth, plane.normal) - plane.reach) < 1;

  return (scale) => {
    const strokes = new Strokes(
      parts.flatMap(({ solids }) => solids.flatMap((solid) => roundsOfSolid(view, solid))),
    );
    const draw = (layer: Layer, edges: Edge[]): void => strokes.add(layer, shown(edges.map(flat)));
    const anchors = new Map<string, Anchor[]>();

    cut.forEach(({ part, edges, region }, index) => {
      const isBreak = breaksOf(view, part);
      draw(
        LAYER_OF[part.role],
        edges.filter((edge) => !isBreak(edge)),
      );
      draw('BREAK', edges.filter(isBreak));
      strokes.add(
        'BREAK',
        linksOf(closed(ringOf(window))).flatMap((side) => within(side, region, [])),
      );
      const pitch = scale * PITCH[isLarge(part) ? 'large' : 'small'];
      const hatch = shown(
        rulingOf(window, BEARINGS[index % 2] ?? 0, pitch).flatMap((rule) =>
          within(rule, region, sparedIn(part)),
        ),
      );
      strokes.add('HATCH', hatch);
      anchors.set(part.id, onHatch(hatch));
    });
    for (const fastener of whole) {
      const { outline, thread, centre } = fastenerLines(view, fastener);
      draw('FASTENER', [...outline, ...edgesIn(view, bodyOf(headSolidsOf(fastener)))]);
      draw('THREAD', thread);
      draw('CENTRE', centre);
      anchors.set(
        fastener.id,
        inWindow(
          pointsOnFastener(fastener)
            .slice(1)
            .map((point) => project(view, point)),
        ),
      );
    }
    for (const opening of openings.filter(isCut)) {
      anchors.set(
        opening.id,
        inWindow(pointsOnWall(view, opening).map((point) => project(view, point))),
      );
    }
    const built = strokes.build();
    return { view, strokes: built, boxes: [boxRound(built)], anchors };
  };
}
