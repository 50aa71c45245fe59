import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import type { Cut, Extrusion, Part } from '@/geometry/assembly';
import { bored, type Bore } from '@/geometry/bores';
import { apartFromMember, keeping } from '@/geometry/keeping';
import { rectangle } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { bothWays, cross, dot, negate, toRadians, type Vec2 } from '@/geometry/vector';
import { PART_NAMES } from '@/model/connections/idefix/products';
import { crossesSupport, type Idefix } from '@/model/connections/idefix/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import type { Layout } from './layout';

/** How much of a member is drawn beyond the joint. */
const SHOWN = 260;
const OVERHANG = 150;
const PLATE_MARGIN = 20;

/** A part as it is drawn, and without its holes, which play no part in measuring. */
export interface Drilled {
  drawn: Part;
  whole: Part;
}

const slab = ({ at, side, up }: Layout, outline: Vec2[], [from, to]: Vec2): Extrusion => ({
  kind: 'extrusion',
  origin: at([0, 0], from),
  u: side,
  v: up,
  outline,
  holes: [],
  depth: to - from,
});

const centred = (width: number, height: number, level = 0): Vec2[] =>
  rectangle([-width / 2, level - height / 2], [width / 2, level + height / 2]);

const boresAt = ({ centres }: Layout, diameter: number, [from, to]: Vec2): Bore[] =>
  centres.map((centre) => ({ centre, diameter, from, to }));

const cutsAt = ({ centres, at }: Layout, cut: Omit<Cut, 'mouth'>): Cut[] =>
  centres.map((centre) => ({ ...cut, mouth: at(centre) }));

/** The member's size along the face. */
export function faceWidth({ arrangement, member, skew }: Idefix, { centres }: Layout): number {
  if (arrangement !== 'side-grain') return member.b / Math.cos(toRadians(skew));
  return 2 * (Math.max(...centres.map(([u]) => u)) + OVERHANG);
}

function skewedJoist({ member, skew }: Idefix, { at, axis, side, away }: Layout): Extrusion {
  const half = member.b / 2;
  const mitre = half * Math.tan(toRadians(skew));
  const [along, aside] = [dot(away, axis), dot(away, side)];
  const inPlan = ([length, width]: Vec2): Vec2 => [
    length * along - width * aside,
    length * aside + width * along,
  ];
  const corners: Vec2[] = [
    [mitre, -half],
    [mitre + SHOWN, -half],
    [mitre + SHOWN, half],
    [-mitre, half],
  ];
  return {
    kind: 'extrusion',
    origin: at([0, -member.h / 2]),
    u: axis,
    v: side,
    outline: corners.map(inPlan),
    holes: [],
    depth: member.h,
  };
}

/** The timber that holds the screws. */
export function memberOf(joint: Idefix, layout: Layout): Drilled {
  const { arrangement, member, model, skew } = joint;
  const { diameter, embedment } = IDEFIX_SIZES[model];
  const isSideGrain = arrangement === 'side-grain';
  const grain = isSideGrain ? layout.side : layout.away;
  const section = centred(faceWidth(joint, layout), member.h);
  const solid =
    skew > 0
      ? skewedJoist(joint, layout)
      : slab(layout, section, [0, isSideGrain ? member.b : SHOWN]);
  const whole = timberPart({
    id: 'member',
    name: message(PART_NAMES[arrangement].member),
    role: 'member',
    grade: member.grade,
    solids: [solid],
    grain,
    upward: layout.up,
    through: cross(layout.up, grain),
    removal: layout.axis,
    runsOn: isSideGrain ? bothWays(grain) : [grain],
  });
  // A bore runs along its extrusion, which that of a skewed joist does not.
  const solids = skew > 0 ? [solid] : bored(solid, boresAt(layout, diameter, [0, embedment]));
  const cuts = cutsAt(layout, { axis: layout.axis, shape: { diameter }, depth: embedment });
  return { whole, drawn: { ...whole, solids, cuts } };
}

/** The support's size along the bolts, and the other size of its section. */
export const supportKeys = ({ arrangement }: Idefix): Record<'thickness' | 'width', 'b' | 'h'> =>
  arrangement === 'column-beam' ? { thickness: 'h', width: 'b' } : { thickness: 'b', width: 'h' };

function timberSupport(joint: Idefix, layout: Layout): [Part, Extrusion] {
  const { arrangement, member, support, offset } = joint;
  const { axis, side, up } = layout;
  const keys = supportKeys(joint);
  const [thickness, width] = [support[keys.thickness], support[keys.width]];
  const isCrossed = crossesSupport(arrangement);
  const outline = isCrossed
    ? centred(faceWidth(joint, layout) + 2 * OVERHANG, width, -offset)
    : centred(width, member.h + 2 * OVERHANG);
  const solid = slab(layout, outline, [-thickness, 0]);
  const directions = { [keys.thickness]: axis, [keys.width]: isCrossed ? up : side };
  const part = timberPart({
    id: 'support',
    name: message(PART_NAMES[arrangement].support),
    role: 'member',
    grade: support.grade,
    solids: [solid],
    grain: isCrossed ? side : up,
    upward: directions.h ?? up,
    through: directions.b ?? axis,
    runsOn: bothWays(isCrossed ? side : up),
  });
  return [part, solid];
}

function steelSupport({ member, plateThickness }: Idefix, layout: Layout): [Part, Extrusion] {
  const outline = centred(member.b + 2 * PLATE_MARGIN, member.h + 2 * PLATE_MARGIN);
  const solid = slab(layout, outline, [-plateThickness, 0]);
  const part: Part = {
    id: 'support',
    name: message('idefix.plate'),
    article: 'S235',
    role: 'support',
    material: 'steel',
    solids: [solid],
    runsOn: bothWays(layout.side, layout.up),
  };
  return [part, solid];
}

function drilledSupport(joint: Idefix, layout: Layout, whole: Part, solid: Extrusion): Drilled {
  const { bolt, diameter, projection } = IDEFIX_SIZES[joint.model];
  const solids = bored(solid, [
    ...boresAt(layout, bolt + 1, [0, solid.depth]),
    ...boresAt(layout, diameter, [solid.depth - projection, solid.depth]),
  ]);
  const axis = negate(layout.axis);
  const isPierced = projection >= solid.depth;
  const cuts = present<Omit<Cut, 'mouth'>>([
    projection > 0 && { axis, shape: { diameter }, depth: isPierced ? undefined : projection },
    !isPierced && { axis, shape: { diameter: bolt + 1 }, assumed: ['size'] },
  ]).flatMap((cut) => cutsAt(layout, cut));
  return { whole, drawn: { ...whole, solids, cuts } };
}

const keptSupport = keeping<Drilled>();

/** The timber or steel that the bolts pass through. */
export function supportOf(joint: Idefix, layout: Layout): Drilled {
  const build = joint.arrangement === 'steel' ? steelSupport : timberSupport;
  const [whole, solid] = build(joint, layout);
  return keptSupport([apartFromMember(joint), solid.outline], () =>
    drilledSupport(joint, layout, whole, solid),
  );
}
