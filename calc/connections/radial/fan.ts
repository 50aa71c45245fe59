import { thickPlateShear } from '@/calc/codes/ec5/dowels';
import { screwData, screwEmbedment, withdrawal } from '@/calc/codes/ec5/screws';
import { densityOf } from '@/calc/codes/ec5/timber';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import {
  DENSITY_LIMIT,
  FAN,
  radialEta,
  RADIALS,
  radialScrew,
} from '@/catalog/connections/radial/products';
import type { Timber } from '@/catalog/timber';
import type { Assembly } from '@/geometry/assembly';
import type { NamedSide } from '@/model/connections/radial/products';
import { timberOf } from '@/model/timber';

/** The characteristic capacities of one 24° segment of the half pipe, and of its screw. */
export interface Segment {
  number: number;
  /** To direction 1. */
  alpha: Quantity;
  bearing: Quantity;
  screw?: { withdrawal: Quantity; lateral: Quantity };
}

/** One connector in its timber. */
export interface Fan {
  segments: Segment[];
  ftensk: Quantity;
  diameter: Quantity;
  length: Quantity;
  /** In direction 1. */
  embedment: Quantity;
}

function pipeEmbedment(symbol: string, timber: Timber, angle: Quantity): Quantity {
  const define = derive(symbol, 'N/mm²', radialEta('B.1'));
  const rho = densityOf(timber);
  return timber.kind === 'clt'
    ? define`0.04 * ${rho}`
    : define`0.05 * ${rho} / (2 * sin(${angle}) ^ 2 + cos(${angle}) ^ 2)`;
}

export function fanOf(assembly: Assembly, side: NamedSide): Fan {
  const connector = RADIALS[side.model];
  const grade = timberOf(side.member.grade);
  const timber =
    grade.rhok > DENSITY_LIMIT ? { ...grade, rhok: DENSITY_LIMIT, source: radialEta('2') } : grade;
  const screw = screwData(radialScrew(side.screw).screw, side.maker, `${side.path}maker`);
  const Myk = screw.figure('Myk');
  const diameter = given('d_RADIAL', connector.diameter, 'mm', radialEta('B.1'));
  const length = given('b_RADIAL', connector.length, 'mm', radialEta('B.1'));
  const measure = (id: string): Quantity => measured(assembly, side.prefix + id);

  const screwIn = (number: number, angle: Quantity): Segment['screw'] => {
    const lef = measure(`lef-${number}`);
    const fhk = { ...screwEmbedment(timber, screw.d, angle), symbol: `f_h,${number},k` };
    return {
      withdrawal: withdrawal({
        screw,
        timber,
        lef,
        angle,
        symbol: `F_w,${number},Rk`,
        kaxSymbol: `k_ax,${number}`,
      }),
      lateral: thickPlateShear({ fhk, t: lef, d: screw.d, Myk }, `F_v,${number},Rk`),
    };
  };
  const segments = FAN.map((_, index): Segment => {
    const number = index + 1;
    const epsilon = measure(`grain-${number}`);
    const fh = pipeEmbedment(`f_h,ε${number},k`, timber, epsilon);
    const hasScrew = assembly.fasteners.some(({ id }) => id === `${side.prefix}screw-1-${number}`);
    return {
      number,
      alpha: measure(`fan-${number}`),
      bearing: derive(
        `F_ax,c,${number},Rk`,
        'kN',
        radialEta('B.1'),
      )`1.5 * ${fh} * ${length} * ${diameter} * sin(12) / 1000`,
      screw: hasScrew ? screwIn(number, epsilon) : undefined,
    };
  });
  const embedment = pipeEmbedment('f_h,β,k', timber, measure('grain-angle'));
  return { segments, ftensk: screw.figure('ftensk'), diameter, length, embedment };
}
