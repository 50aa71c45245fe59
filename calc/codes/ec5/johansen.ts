import { derive, least, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5, type Source } from '@/catalog/source';

/* The ways in which one shear plane of a dowel-type fastener fails (8.2.2, 8.2.3). */

export type ModeLetter = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'j' | 'k' | 'l' | 'm';
export type Equation = '8.6' | '8.7' | '8.9' | '8.10' | '8.11' | '8.12' | '8.13';

export interface Mode {
  equation: Equation;
  letter: ModeLetter;
  /** The timber is crushed evenly, and the fastener neither tilts nor bends. */
  isEmbedment: boolean;
  /** With its rope effect. */
  capacity: Quantity;
}

export interface Rope {
  FaxRk: Quantity;
  /** The most that it adds, as a share of the mode's own capacity. */
  share: number;
}

export interface Shank {
  d: Quantity;
  Myk: Quantity;
  rope?: Rope;
}

/** A piece of timber: its embedment strength, and the length of fastener in it. */
export interface Bedding {
  fh: Quantity;
  t: Quantity;
}

type Define = ReturnType<typeof derive>;
type Written = (define: Define) => Quantity;

const sourceOf = (equation: Equation): Source =>
  ec5(`${['8.6', '8.7'].includes(equation) ? '8.2.2' : '8.2.3'} (${equation})`);

/** The makers of one equation's modes. The rope effect is capped mode by mode (8.2.2(2)). */
function modesOf(
  equation: Equation,
  { rope }: Shank,
): Record<'embedding' | 'plain' | 'roped', (letter: ModeLetter, written: Written) => Mode> {
  const source = sourceOf(equation);
  const plain = (letter: ModeLetter, written: Written): Mode => ({
    equation,
    letter,
    isEmbedment: false,
    capacity: written(derive(`F_v,${letter},Rk`, 'kN', source)),
  });
  return {
    plain,
    embedding: (letter, written) => ({ ...plain(letter, written), isEmbedment: true }),
    roped: (letter, written) => {
      if (!rope) return plain(letter, written);
      const own = written(derive(`F_J,${letter},Rk`, 'kN', source));
      return plain(
        letter,
        (define) => define`${own} + min(${rope.FaxRk} / 4, ${rope.share} * ${own})`,
      );
    },
  };
}

const crushing =
  ({ fh, t }: Bedding, { d }: Shank): Written =>
  (define) =>
    define`${fh} * ${t} * ${d} / 1000`;

const halfCrushing =
  ({ fh, t }: Bedding, { d }: Shank): Written =>
  (define) =>
    define`0.5 * ${fh} * ${t} * ${d} / 1000`;

const ratioOf = (first: Bedding, second: Bedding): Quantity =>
  derive('β', '', ec5('8.2.2 (8.8)'))`${second.fh} / ${first.fh}`;

const hingeInSecond =
  ({ fh, t }: Bedding, beta: Quantity, { d, Myk }: Shank): Written =>
  (define) =>
    define`1.05 * ${fh} * ${t} * ${d} / (2 + ${beta}) * (sqrt(2 * ${beta} * (1 + ${beta})
      + 4 * ${beta} * (2 + ${beta}) * ${Myk} / (${fh} * ${d} * ${t} ^ 2)) - ${beta}) / 1000`;

const hingeInBoth =
  ({ fh }: Bedding, beta: Quantity, { d, Myk }: Shank): Written =>
  (define) =>
    define`1.15 * sqrt(2 * ${beta} / (1 + ${beta})) * sqrt(2 * ${Myk} * ${fh} * ${d}) / 1000`;

export function timberInSingleShear(first: Bedding, second: Bedding, shank: Shank): Mode[] {
  const { embedding, roped } = modesOf('8.6', shank);
  const { d, Myk } = shank;
  const [{ fh, t: t1 }, { t: t2 }] = [first, second];
  const beta = ratioOf(first, second);
  const r = derive('r_t', '')`${t2} / ${t1}`;
  return [
    embedding('a', crushing(first, shank)),
    embedding('b', crushing(second, shank)),
    roped(
      'c',
      (define) => define`${fh} * ${t1} * ${d} / (1 + ${beta}) * (sqrt(${beta}
        + 2 * ${beta} ^ 2 * (1 + ${r} + ${r} ^ 2) + ${beta} ^ 3 * ${r} ^ 2)
        - ${beta} * (1 + ${r})) / 1000`,
    ),
    roped('d', hingeInSecond(first, beta, shank)),
    roped(
      'e',
      (define) => define`1.05 * ${fh} * ${t2} * ${d} / (1 + 2 * ${beta})
        * (sqrt(2 * ${beta} ^ 2 * (1 + ${beta})
        + 4 * ${beta} * (1 + 2 * ${beta}) * ${Myk} / (${fh} * ${d} * ${t2} ^ 2)) - ${beta}) / 1000`,
    ),
    roped('f', hingeInBoth(first, beta, shank)),
  ];
}

export function timberInDoubleShear(side: Bedding, middle: Bedding, shank: Shank): Mode[] {
  const { embedding, roped } = modesOf('8.7', shank);
  const beta = ratioOf(side, middle);
  return [
    embedding('g', crushing(side, shank)),
    embedding('h', halfCrushing(middle, shank)),
    roped('j', hingeInSecond(side, beta, shank)),
    roped('k', hingeInBoth(side, beta, shank)),
  ];
}

const hingeInTimber =
  ({ fh }: Bedding, { d, Myk }: Shank): Written =>
  (define) =>
    define`1.15 * sqrt(2 * ${Myk} * ${fh} * ${d}) / 1000`;

const hingeAtPlate =
  ({ fh, t }: Bedding, { d, Myk }: Shank): Written =>
  (define) =>
    define`${fh} * ${t} * ${d} * (sqrt(2 + 4 * ${Myk} / (${fh} * ${d} * ${t} ^ 2)) - 1) / 1000`;

const hingeAtPlateAndInTimber =
  ({ fh }: Bedding, { d, Myk }: Shank): Written =>
  (define) =>
    define`2.3 * sqrt(${Myk} * ${fh} * ${d}) / 1000`;

export type SteelModes = (timber: Bedding, shank: Shank) => Mode[];

export const besideThinPlate: SteelModes = (timber, shank) => {
  const { plain, roped } = modesOf('8.9', shank);
  return [
    plain('a', (define) => define`0.4 * ${timber.fh} * ${timber.t} * ${shank.d} / 1000`),
    roped('b', hingeInTimber(timber, shank)),
  ];
};

const clamped =
  (equation: Equation, letters: [ModeLetter, ModeLetter, ModeLetter]): SteelModes =>
  (timber, shank) => {
    const { embedding, roped } = modesOf(equation, shank);
    return [
      embedding(letters[0], crushing(timber, shank)),
      roped(letters[1], hingeAtPlate(timber, shank)),
      roped(letters[2], hingeAtPlateAndInTimber(timber, shank)),
    ];
  };

export const besideThickPlate = clamped('8.10', ['c', 'd', 'e']);
export const besideCentralPlate = clamped('8.11', ['f', 'g', 'h']);

export const betweenThinPlates: SteelModes = (timber, shank) => {
  const { embedding, roped } = modesOf('8.12', shank);
  return [embedding('j', halfCrushing(timber, shank)), roped('k', hingeInTimber(timber, shank))];
};

export const betweenThickPlates: SteelModes = (timber, shank) => {
  const { embedding, roped } = modesOf('8.13', shank);
  return [
    embedding('l', halfCrushing(timber, shank)),
    roped('m', hingeAtPlateAndInTimber(timber, shank)),
  ];
};

export const leastOfModes = (symbol: string, modes: Mode[]): Quantity =>
  least(
    symbol,
    'kN',
    modes.map(({ capacity }) => capacity),
    modes[0] && sourceOf(modes[0].equation),
  );

/** For capacities that do not depend on the loads. */
export const governingMode = (modes: Mode[]): Mode =>
  modes.reduce((found, next) => (next.capacity.value < found.capacity.value ? next : found));

export type PlateClass = 'thin' | 'between' | 'thick';

/** 8.2.3(1). A loose hole does not clamp the fastener, however thick the plate is. */
export function plateClassOf(t: number, d: number, play: number): PlateClass {
  const NOISE = 1e-9;
  if (t <= 0.5 * d || play >= 0.1 * d - NOISE) return 'thin';
  return t >= d ? 'thick' : 'between';
}

export const betweenThinAndThick = (
  symbol: string,
  { thin, thick, ts, d }: Record<'thin' | 'thick' | 'ts' | 'd', Quantity>,
): Quantity =>
  derive(symbol, 'kN', ec5('8.2.3(1)'))`${thin} + (${thick} - ${thin}) * (2 * ${ts} / ${d} - 1)`;
