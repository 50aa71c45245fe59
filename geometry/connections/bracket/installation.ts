import { BRACKET_PLATE } from '@/catalog/connections/bracket/plate';
import type { LoadPoint, Material, Measure, Part, Solid } from '@/geometry/assembly';
import { between, dimension, reachOf } from '@/geometry/measure';
import { box } from '@/geometry/solids';
import { negate, X, Y, Z, type Vec2 } from '@/geometry/vector';
import type { NailedMember } from '@/model/connections/bracket/nailing';
import { message } from '@/model/message';

/* How a bracket and its timber stand on their base, whose top is at Z = 0. */

const MARGIN = 35;
export const DIMENSION_GAP = 35;
/** A thicker layer on concrete is drawn as a kerb. */
const THICKEST_MORTAR = 50;

export interface BaseSize {
  depth: number;
  /** Where it is not just a cut-out around the member. */
  width?: number;
  brackets?: number;
}

export function baseBlock(member: Part, { depth, width, brackets = 1 }: BaseSize): Solid {
  const { footLength } = BRACKET_PLATE;
  const half = width === undefined ? reachOf(member, X) + MARGIN : width / 2;
  const back = reachOf(member, Y) + (brackets > 1 ? footLength : 0);
  return box([-half, -footLength - MARGIN, -depth], [half, back + MARGIN, 0]);
}

export function layerPart(HB: number, member: Part, isTimber = false): Part {
  const half = reachOf(member, X);
  const mineral: Material = HB > THICKEST_MORTAR ? 'concrete' : 'mortar';
  return {
    id: 'layer',
    name: message('bracket.layer'),
    role: 'layer',
    material: isTimber ? 'softwood' : mineral,
    solids: [box([-half, 0, 0], [half, reachOf(member, Y), HB])],
    grain: isTimber ? X : undefined,
    runsOn: member.runsOn?.filter(([, , z]) => z === 0),
  };
}

export function installationMeasures(gap: number, member: Part, lowestHole: Vec2): Measure[] {
  const right = reachOf(member, X);
  const underside = -reachOf(member, negate(Z));
  const [side, toe] = [BRACKET_PLATE.width / 2, -BRACKET_PLATE.footLength];
  return [
    dimension('HB', 'H_B', between([right, 0, 0], [right, 0, underside]), {
      offset: [DIMENSION_GAP, 0, 0],
      drivenBy: 'HB',
      prominent: true,
    }),
    dimension('gap', 'g', between([side, toe, 0], [side, toe, gap]), {
      offset: [DIMENSION_GAP, 0, 0],
      drivenBy: 'gap',
      prominent: true,
    }),
    dimension('c', 'c', between([side, 0, gap], [side, 0, gap + lowestHole[1]]), {
      offset: [right - side + 3 * DIMENSION_GAP, 0, 0],
    }),
  ];
}

/** On top of the member, and in its middle unless a distance from the nailed face is given. */
export const upliftPoint = (member: Part, fromFace = reachOf(member, Y) / 2): LoadPoint => ({
  force: 'F1',
  point: [0, fromFace, reachOf(member, Z)],
  direction: Z,
  outward: Z,
});

export function nearTopOf(member: Part): number {
  const top = reachOf(member, Z);
  return top - Math.min(40, (top + reachOf(member, negate(Z))) / 2);
}

/** F_4 presses the timber against the bracket. */
export const transversePoint = (member: Part): LoadPoint => ({
  force: 'F45',
  point: [0, 0, nearTopOf(member)],
  direction: negate(Y),
  outward: negate(Y),
});

/** How far the timber bears on its base, along the nailed face, at the most. A beam on a slab has no such limit. */
export function contactMeasures(member: NailedMember, part: Part, baseWidth = Infinity): Measure[] {
  const isBeam = member.orientation === 'beam';
  const length = Math.min(baseWidth, isBeam ? (member.contactLength ?? Infinity) : member.b);
  if (length === Infinity) return [];
  const [back, underside] = [reachOf(part, Y), -reachOf(part, negate(Z))];
  const reading = between([-length / 2, back, underside], [length / 2, back, underside]);
  const isEntered = isBeam && length === member.contactLength;
  return [
    dimension('contact', 'l_c', reading, {
      offset: [0, DIMENSION_GAP, 0],
      drivenBy: isEntered ? 'member.contactLength' : undefined,
    }),
  ];
}
