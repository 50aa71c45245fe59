import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import { cleaned } from '@/geometry/measure';
import { dot, type Vec3 } from '@/geometry/vector';
import { project, type Projection } from './projection';

/* What a view can do without. A large group is drawn many times faster for it. */

export type Pieces = Pick<Assembly, 'parts' | 'fasteners'>;

/** A workpiece shows its holes in its own pattern. In the views, the fasteners fill them. */
export const undrilled = (part: Part): Part =>
  part.workpiece
    ? {
        ...part,
        solids: part.solids.map((solid) =>
          solid.kind === 'extrusion' ? { ...solid, holes: [] } : solid,
        ),
      }
    : part;

/** Where a piece lies, and all else that decides its look. */
type Likeness = [place: Vec3, shape: unknown];

function foremostOf<Piece>(
  view: Projection,
  pieces: Piece[],
  likenessOf: (piece: Piece) => Likeness | undefined,
): Piece[] {
  const nearest = new Map<unknown, { piece: Piece; nearness: number }>();
  for (const piece of pieces) {
    const [place, shape] = likenessOf(piece) ?? [];
    const key = place ? JSON.stringify([project(view, place).map(cleaned), shape]) : piece;
    const nearness = place ? dot(place, view.eye) : 0;
    if (nearness > (nearest.get(key)?.nearness ?? -Infinity)) nearest.set(key, { piece, nearness });
  }
  return [...nearest.values()].map(({ piece }) => piece);
}

function likenessOfPart({ role, name, article, comesWith, solids }: Part): Likeness | undefined {
  const [solid, ...others] = solids;
  if (role !== 'hardware' || !solid || others.length > 0) return undefined;
  return [solid.origin, [name, article, comesWith, { ...solid, origin: undefined }]];
}

const likenessOfFastener = (fastener: Fastener): Likeness => [
  fastener.head,
  { ...fastener, id: undefined, head: undefined },
];

/** More washers and nuts than this are specks at the scale of their view. */
const MOST_HARDWARE = 240;

/** Without the fasteners and hardware that lie exactly behind their like, and so add no line. */
export function foremost(view: Projection, pieces: Pieces): Pieces {
  const parts = foremostOf(view, pieces.parts, likenessOfPart);
  const others = parts.filter(({ role }) => role !== 'hardware');
  return {
    parts: parts.length - others.length > MOST_HARDWARE ? others : parts,
    fasteners: foremostOf(view, pieces.fasteners, likenessOfFastener),
  };
}
