import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import { POST_BASES, type ZaFix } from '@/catalog/connections/post-base/products';
import type { Cut, Fastener, Part } from '@/geometry/assembly';
import { Z, type Vec2 } from '@/geometry/vector';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';
import { placeConnector } from '../idefix/connector';

/** What holds the column. It lies wholly in a bore in the column's end, so that there is no gap. */
export interface Head {
  body: Part;
  screws: Fastener[];
  diameter: number;
  depth: number;
  assumed?: Cut['assumed'];
}

const RIBS = 6;
const RIB_DEPTH = 1;

/** The outside of the profiled tube, from the bottom up. Its ribs are schematic. */
function ribbed({ diameter, embedment }: ZaFix): Vec2[] {
  const radius = diameter / 2;
  const pitch = (0.6 * embedment) / RIBS;
  const ribs = Array.from({ length: RIBS }, (_, index): Vec2[] => {
    const start = embedment - (RIBS - index) * pitch;
    return [
      [radius, start],
      [radius - RIB_DEPTH, start + pitch],
    ];
  });
  return [[radius, 0], ...ribs.flat()];
}

function zafixHead(zafix: ZaFix, rod: number, level: number): Head {
  const { diameter, embedment, wall } = zafix;
  const inside = diameter / 2 - wall;
  const tube: Vec2[] = [[inside, 0], ...ribbed(zafix), [inside, embedment]];
  const cone: Vec2[] = [
    [0, 0],
    [rod / 2, 0],
    [rod / 2, 0.6 * embedment],
    [inside, embedment],
    [0, embedment],
  ];
  const body: Part = {
    id: 'head',
    name: message('part.connector'),
    article: `ZaFix ZF Ø${diameter}`,
    role: 'connector',
    material: 'steel',
    solids: [tube, cone].map((profile) => ({
      kind: 'revolution',
      origin: [0, 0, level],
      axis: Z,
      profile,
    })),
    removal: Z,
    schematic: true,
  };
  return { body, screws: [], diameter, depth: embedment, assumed: ['size', 'depth'] };
}

export function headOf({ model, height, stainless }: PostBase): Head {
  const { head, series } = POST_BASES[model];
  if (head === 'zafix') return zafixHead(series.zafix, series.rod, height);
  const { diameter, embedment, projection } = IDEFIX_SIZES[series.idefix];
  const { body, screws } = placeConnector({
    id: 'head',
    model: series.idefix,
    stainless,
    point: [0, 0, height + projection],
    axis: Z,
  });
  return { body: { ...body, removal: Z }, screws, diameter, depth: projection + embedment };
}
