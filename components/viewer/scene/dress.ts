import type { Material } from 'three';
import type { Part } from '@/geometry/assembly';
import type { Bounds } from '@/geometry/mesh/bounds';
import { ORIGIN, type Vec3 } from '@/geometry/vector';
import type { MaterialLibrary } from '../materials/library';
import { PALETTES, type Mark } from '../materials/palette';
import { BRIGHT_STEEL, inked, shadingBy, surfaceOf } from '../materials/surface';
import type { Family } from './families';
import type { Look } from './look';

/** The materials of a family, and the dye of each of its bodies. */
export interface Dress {
  faces: Material;
  edges: Material;
  /** Only for what X-ray makes translucent. */
  depth?: Material;
  cutFaces: () => Material;
  cutEdges: () => Material;
  /** The very same from one dress to the next while nothing is marked. */
  markOf: (id: string) => Mark;
  cutMarkOf: (id: string) => Mark;
}

const UNMARKED: Mark = [0, 0, 0, 0];
const unmarked = (): Mark => UNMARKED;
/** Cut steel is flat and even, and a fastener is darker than the part that it passes through. */
const CUT_PART: Mark = [0.56, 0.6, 0.66, 1];
const CUT_FASTENER: Mark = [0.27, 0.31, 0.38, 1];

function edgeColour(part: Part | undefined): Vec3 {
  if (!part || part.material === 'steel') return [0.18, 0.22, 0.26];
  const mineral = part.material === 'concrete' || part.material === 'mortar';
  return mineral ? [0.33, 0.34, 0.35] : [0.42, 0.29, 0.15];
}

/** Families with the same wearer share a dress. Each piece of timber or concrete has its own. */
export function wearerOf({ form }: Family): string {
  if ('fastener' in form) return 'fasteners';
  const { material, role, id } = form.part;
  if (material !== 'steel') return `part ${id}`;
  return role === 'hardware' ? 'hardware' : 'plates';
}

export function dressOf(
  family: Family,
  { theme, xray, cut, lit, broken }: Look,
  neighbours: Bounds[],
  library: MaterialLibrary,
): Dress {
  const palette = PALETTES[theme];
  const part = 'part' in family.form ? family.form.part : undefined;
  const steel = !part || part.material === 'steel';
  const veiled = xray && !steel;
  const user = wearerOf(family);

  const surface = part ? surfaceOf(part) : BRIGHT_STEEL;
  const setting = steel ? { exposure: part ? 1 : palette.exposure } : shadingBy(neighbours);
  const ink = inked((veiled && palette.veiledEdge) || edgeColour(part));
  const pass = veiled ? 'veil' : 'solid';
  const opacity = veiled ? palette.veil : 1;

  const dyeOf = (id: string): Mark | undefined => {
    // Attention never takes the red off a fastener that breaks a rule.
    if (!part && broken?.has(id)) return [...(lit?.has(id) ? palette.litFail : palette.fail), 1];
    return lit?.has(id) ? [...palette.accent, steel ? 0.9 : 0.42] : undefined;
  };
  const cutSteel = part ? CUT_PART : CUT_FASTENER;
  return {
    faces: library.get(user, part ? pass : 'fastener', surface, { opacity, cut, setting }),
    // The outline of what is cut away gives its dimensions something to point at.
    edges: library.get(user, 'edges', ink, {
      opacity: 0.55,
      cut,
      ghost: steel ? 0 : palette.ghost,
    }),
    depth: veiled ? library.get('all', 'depth', inked(ORIGIN), { cut }) : undefined,
    cutFaces: () => library.get(`${user}/cut`, pass, surface, { opacity, setting }),
    cutEdges: () => library.get(user, 'film', ink, { opacity: 0.9 }),
    markOf: lit?.size || broken?.size ? (id) => dyeOf(id) ?? UNMARKED : unmarked,
    cutMarkOf: (id) => dyeOf(id) ?? (steel ? cutSteel : UNMARKED),
  };
}
