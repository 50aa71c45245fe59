import {
  AKR_ARTICLES,
  AKR_LOWEST_ROW,
  AKR_STEELS,
  type AkrArticle,
  type AkrSize,
  type AkrSteel,
} from '@/catalog/connections/akr/brackets';
import { AKR_DIAMETERS, AKR_NAILS } from '@/catalog/connections/akr/nails';
import { AKR_PATTERNS, type AkrPattern } from '@/catalog/connections/akr/patterns';
import { message } from '@/model/message';
import type { PlateFastener } from '../bracket/nailing';
import type { Akr } from './shape';

export function articleOf({ model }: Akr): AkrArticle {
  const found = AKR_ARTICLES.get(model);
  if (!found) throw new Error(`There is no article ${model}`);
  return found;
}

export const steelOf = (joint: Akr): AkrSteel => AKR_STEELS[articleOf(joint).steel];

export function patternOf({ pattern }: Pick<Akr, 'pattern'>): AkrPattern {
  const found = AKR_PATTERNS[pattern];
  if (!found) throw new Error(`There is no pattern ${pattern}`);
  return found;
}

/** Its own patterns first, then those of ever smaller brackets. */
export const patternsFor = (joint: Akr): number[] =>
  Object.keys(AKR_PATTERNS)
    .map((key) => ({ pattern: Number(key), size: patternOf({ pattern: Number(key) }).size }))
    .filter(({ size }) => size <= articleOf(joint).size)
    .sort((a, b) => b.size - a.size)
    .map(({ pattern }) => pattern);

export function fastenerOf({ nail, screw }: Akr): PlateFastener {
  const kind = screw ? 'screw' : 'nail';
  const { length } = screw ?? AKR_NAILS[nail];
  const article = screw ? message('akr.screwArticle', { length }) : nail;
  return { article, kind, d: AKR_DIAMETERS[kind], length };
}

export const lowestRowOf = ({ maker, member }: Akr): number =>
  maker.lowestRow ?? AKR_LOWEST_ROW[member.orientation];

/** The schematic rows of a leg: one for about every 20 mm, with two or three holes each. */
export const rowCountOf = (size: AkrSize): number => Math.floor((size - 25) / 20);

/** One bracket pulls beside the line of F_1, and so twists timber that nothing else holds. */
export const canTwist = ({ brackets, restrained }: Akr): boolean => brackets === 1 && !restrained;
