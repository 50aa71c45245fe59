import { derive, given, least, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { CHARACTERISTIC, type Level } from '@/calc/engine/level';
import { radialEta } from '@/catalog/connections/radial/products';
import type { Fan, Segment } from './fan';
import type { Steel } from './steel';

/** Of one connector: its hold in the timber, and the least of that and the steel. */
type Hold = Record<'timber' | 'total', Quantity>;
export const DIRECTIONS = ['1t', '1c', '23', '45'] as const;
export type Direction = (typeof DIRECTIONS)[number];
export type Resistances = Record<Direction, Hold>;

export const EQUATIONS = {
  '1t': radialEta('(B.1)'),
  '1c': radialEta('(B.2)'),
  '23': radialEta('(B.3), (B.4)'),
  '45': radialEta('B.1, F4/5'),
};

/** As the forces are written: F_2/3, and so R_2/3. */
export const INDICES: Record<Direction, string> = {
  '1t': '1t',
  '1c': '1c',
  '23': '2/3',
  '45': '4/5',
};

/** Each segment, with the axial capacity of its screw. */
type Pulled = Segment & { axial?: Quantity };

function tension(segments: Pulled[], { suffix }: Level): Quantity {
  const shares = segments.map(
    ({ number, alpha, axial }) =>
      axial && derive(`F_1,${number},R${suffix}`, 'kN')`${axial} * cos(${alpha})`,
  );
  return sum(`F_1,t,H,R${suffix}`, 'kN', shares, EQUATIONS['1t']);
}

/** The cosine to direction 2/3 is the sine of the angle to direction 1. */
function shear(segments: Pulled[], { suffix, timber }: Level): Quantity {
  const symbol = `F_2/3,H,R${suffix}`;
  const source = EQUATIONS['23'];
  if (segments.every(({ axial }) => axial)) {
    const shares = segments.map(
      ({ number, alpha, axial, bearing }) =>
        axial &&
        derive(
          `F_2/3,${number},R${suffix}`,
          'kN',
        )`min(${axial}, ${timber(bearing)}) * sin(${alpha})`,
    );
    return sum(symbol, 'kN', shares, source);
  }
  // Two screws pull and the three opposite segments bear. The force may act either way.
  const towards = (direction: 2 | 3, pulling: Pulled[], pressed: Pulled[]): Quantity =>
    sum(
      `F_${direction},H,R${suffix}`,
      'kN',
      [
        ...pulling.map(
          ({ number, alpha, axial }) =>
            axial && derive(`F_2/3,t,${number},R${suffix}`, 'kN')`${axial} * sin(${alpha})`,
        ),
        ...pressed.map(
          ({ number, alpha, bearing }) =>
            derive(`F_2/3,c,${number},R${suffix}`, 'kN')`${timber(bearing)} * sin(${alpha})`,
        ),
      ],
      source,
    );
  const [upper, lower] = [segments.slice(0, 3), segments.slice(3)];
  return least(symbol, 'kN', [towards(2, upper, lower), towards(3, lower, upper)], source);
}

function alongThePipe(
  fan: Fan,
  steel: Steel,
  level: Level,
  F1t: Record<'Rk' | 'own', Quantity>,
): Quantity {
  const { suffix, timber } = level;
  const [symbol, source] = [`F_4/5,H,R${suffix}`, EQUATIONS['45']];
  const laterals = fan.segments.flatMap(({ screw }) => screw?.lateral ?? []);
  const ns = given('n_s', laterals.length, '');
  const FvRk = least('F_v,Rk', 'kN', laterals);
  const Fv = timber(FvRk);
  const printed = derive(
    'F_r,H,Rk',
    'kN',
    source,
  )`min(0.5 * ${F1t.Rk}, ${fan.embedment} * ${fan.diameter} * 15 / 1000)`;
  // The steel in F_1,t gains nothing from a high k_mod.
  const couple =
    level === CHARACTERISTIC
      ? printed
      : derive('F_r,Rd', 'kN', source)`min(${timber(printed)}, 0.5 * ${F1t.own})`;
  if (FvRk.value === 0 || printed.value === 0) return least(symbol, 'kN', [Fv, couple], source);
  return derive(
    symbol,
    'kN',
    source,
  )`1 / sqrt((1 / (${ns} * ${Fv})) ^ 2 + (${steel.lever} / ${couple}) ^ 2)`;
}

/** A design level also needs the characteristic values. */
export function resistancesOf(
  fan: Fan,
  steel: Steel,
  level: Level,
  characteristic?: Resistances,
): Resistances {
  const { suffix } = level;
  const ftens = level.steel(fan.ftensk);
  const segments = fan.segments.map((segment): Pulled => {
    const { number, screw } = segment;
    return {
      ...segment,
      axial:
        screw && least(`F_ax,${number},R${suffix}`, 'kN', [level.timber(screw.withdrawal), ftens]),
    };
  });
  const limited = (
    direction: Direction,
    name: string,
    timber: Quantity,
    limits: (Quantity | undefined)[],
  ): Hold => ({
    timber,
    total: least(
      `F_${name},R${suffix}`,
      'kN',
      [timber, ...limits.map((limit) => limit && level.steel(limit))],
      EQUATIONS[direction],
    ),
  });
  const pulled = limited('1t', '1,t', tension(segments, level), [steel.bolt, steel.fork]);
  const pressed = derive(
    'F_1,c,H,Rk',
    'kN',
    EQUATIONS['1c'],
  )`${fan.embedment} * ${fan.diameter} * ${fan.length} / 1000`;
  const F1t = { Rk: characteristic?.['1t'].total ?? pulled.total, own: pulled.total };
  return {
    '1t': pulled,
    '1c': limited('1c', '1,c', level.timber(pressed), [steel.boltInCompression]),
    '23': limited('23', '23', shear(segments, level), [steel.bolt]),
    '45': limited('45', '45', alongThePipe(fan, steel, level, F1t), [steel.weld]),
  };
}
