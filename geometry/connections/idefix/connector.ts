import { goFix } from '@/catalog/connections/gofix/screws';
import {
  IDEFIX_SCREW_ANGLE,
  IDEFIX_SIZES,
  SCREWS_IN_A_RING,
  type IdefixModel,
} from '@/catalog/connections/idefix/connectors';
import type { Fastener, Measure, Part } from '@/geometry/assembly';
import { angle, cleaned, dimension, lengthOf, shortest, toGrain } from '@/geometry/measure';
import { threadInside } from '@/geometry/passage';
import { across, ring } from '@/geometry/solids';
import { add, advance, dot, negate, scale, toRadians, type Vec3 } from '@/geometry/vector';
import { message } from '@/model/message';
import { goFixAt } from '../gofix/screws';

/** Turned by this angle, the screws of neighbours at c_d pass each other, and all stay within e_d. */
const TWIST = 15;

export interface ConnectorPlacement {
  /** The id of the body. Its screws are `<id>-screw-1` and so on. */
  id: string;
  model: IdefixModel;
  stainless: boolean;
  /** Where its axis meets the timber's face. */
  point: Vec3;
  /** Into the timber. */
  axis: Vec3;
}

export interface PlacedConnector {
  body: Part;
  screws: Fastener[];
}

function screwsOf({ id, model, stainless, point, axis }: ConnectorPlacement): Fastener[] {
  const { diameter, embedment, screwRings, screwDiameter, screwLength, lef } = IDEFIX_SIZES[model];
  const screw = goFix(screwDiameter, stainless);
  const { u, v } = across(axis);
  const slope = toRadians(IDEFIX_SCREW_ANGLE);
  return Array.from({ length: screwRings * SCREWS_IN_A_RING }, (_, index) => {
    const level = Math.floor(index / SCREWS_IN_A_RING);
    const turn = toRadians(TWIST + ((index + level / 2) * 360) / SCREWS_IN_A_RING);
    const outward = add(scale(u, Math.cos(turn)), scale(v, Math.sin(turn)));
    const centre = advance(point, axis, (embedment * (level + 1)) / (screwRings + 1));
    return goFixAt({
      id: `${id}-screw-${index + 1}`,
      screw,
      length: screwLength,
      inSteel: screwLength - lef,
      entry: advance(centre, outward, diameter / 2),
      axis: add(scale(axis, Math.cos(slope)), scale(outward, Math.sin(slope))),
      assumed: ['entry'],
    });
  });
}

/** One IdeFix IF, IFK or IFD with its screws. Its bore is `diameter` wide and `embedment` deep. */
export function placeConnector(placement: ConnectorPlacement): PlacedConnector {
  const { id, model, point, axis } = placement;
  const { diameter, embedment, projection, bolt } = IDEFIX_SIZES[model];
  const size = { hole: bolt, diameter, thickness: projection + embedment };
  return {
    body: {
      id,
      name: message('part.connector'),
      article: `IdeFix ${model}`,
      role: 'connector',
      material: 'steel',
      solids: [ring(advance(point, axis, -projection), axis, size)],
      removal: negate(axis),
    },
    screws: screwsOf(placement),
  };
}

/** The measures `lef` and `screw-angle`: the shortest thread in the timber, and the least angle to its grain. */
export function connectorMeasures(screws: Fastener[], host: Part, grain: Vec3): Measure[] {
  const threads = screws.map((screw) => lengthOf(threadInside(screw, host)));
  const alongGrain = ({ axis }: Fastener): number => cleaned(Math.abs(dot(axis, grain)));
  // Of equals, the one whose arc most nearly faces the front.
  const sideways = ({ axis }: Fastener): number => cleaned(Math.abs(axis[1]));
  const flattest = screws.reduce((found, next) =>
    (alongGrain(next) - alongGrain(found) || sideways(found) - sideways(next)) > 0 ? next : found,
  );
  const { head, axis, length } = flattest;
  return [
    dimension('lef', 'l_ef', shortest(threads)),
    angle('screw-angle', 'α', toGrain(head, axis, grain), {
      radius: length,
      prominent: true,
    }),
  ];
}
