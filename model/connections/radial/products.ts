import {
  FAN,
  FORK_NAMES,
  FORKS,
  MIXED_PAIR,
  RADIAL_SCREWS,
  RADIALS,
  radialScrew,
  type ForkName,
  type RadialModel,
} from '@/catalog/connections/radial/products';
import { remembering } from '@/model/remembering';
import type { Radial, Side } from './schema';

/** A side of the joint, with what its field paths and its ids start with. */
export interface NamedSide extends Side {
  path: '' | 'joinedTo.';
  prefix: '' | 'second-';
}

export const firstSide = (joint: Radial): NamedSide => ({ ...joint, path: '', prefix: '' });

export const secondSide = ({ joinedTo }: Radial): NamedSide | undefined =>
  'model' in joinedTo ? { ...joinedTo, path: 'joinedTo.', prefix: 'second-' } : undefined;

export function sidesOf(joint: Radial): NamedSide[] {
  const second = secondSide(joint);
  return second ? [firstSide(joint), second] : [firstSide(joint)];
}

export const forksFor = (model: RadialModel): ForkName[] =>
  FORK_NAMES.filter((name) => FORKS[name].fits === model);

export const screwsFor = remembering((model: RadialModel): readonly string[] => {
  const { screwDiameter, shortestScrew } = RADIALS[model];
  return [...RADIAL_SCREWS]
    .filter(([, { screw, length }]) => screw.d === screwDiameter && length >= shortestScrew)
    .map(([name]) => name);
});

/** RADIAL60D bolted to RADIAL60S, either way round. */
export const isMixedPair = ({ model, joinedTo }: Radial): boolean =>
  joinedTo.kind === 'radial' &&
  joinedTo.model !== model &&
  RADIALS[model].mates.includes(joinedTo.model);

export const boltClassOf = (joint: Radial): NonNullable<Radial['bolt']> =>
  joint.bolt ?? (isMixedPair(joint) ? MIXED_PAIR.bolt : '8.8');

/** Between two half pipes, unless a spacing is given. */
const USUAL_CLEARANCE = 25;

export const spacingOf = ({ spacing, model }: Radial): number =>
  spacing ?? RADIALS[model].length + USUAL_CLEARANCE;

/** The grain has no sense and F_2/3 counts by its size, so every angle has its like in 0 to 90°. */
export const foldedAngle = ({ grainAngle }: Side): number =>
  Math.min(Math.abs(grainAngle), 180 - Math.abs(grainAngle));

export const screwAngles = ({ screws }: Side): number[] =>
  screws === FAN.length ? [...FAN] : FAN.slice(1, -1);

const sine = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);

/** Unless it is given, h/2, or less where that brings a leaning fan to the middle of the height. */
export function boltToEdge(side: Side): number {
  const { edge, member, model, screw } = side;
  const { seat, diameter } = RADIALS[model];
  const reach = seat + radialScrew(screw).length;
  const tips = screwAngles(side).map((angle) => reach * sine(foldedAngle(side) - angle));
  const spare = member.h - Math.max(...tips) - Math.min(0, ...tips);
  const centring = spare > 0 ? Math.ceil(spare / 2 / sine(90 - foldedAngle(side))) : 0;
  return edge ?? Math.min(member.h / 2, Math.max(centring, diameter / 2));
}
