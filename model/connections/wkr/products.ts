import { WKR_ANCHORS, type WkrAnchor } from '@/catalog/connections/wkr/anchors';
import { WKR_BRACKETS, type WkrPattern } from '@/catalog/connections/wkr/brackets';
import { WKR_FASTENERS, WKR_ROD_WASHER, WKR_TABULATED } from '@/catalog/connections/wkr/fasteners';
import { message, type Text } from '@/model/message';
import type { PlateFastener } from '../bracket/nailing';
import type { ConcreteBase, TimberBase, Wkr } from './schema';

export function patternOf({ model, pattern }: Wkr): WkrPattern {
  const found = WKR_BRACKETS[model].patterns[pattern];
  if (!found) throw new Error(`${model} has no pattern ${pattern}`);
  return found;
}

export const patternsFor = ({ model, base }: Wkr): number[] =>
  Object.entries(WKR_BRACKETS[model].patterns)
    .filter(([, pattern]) => (pattern?.base === 'timber') === (base.kind === 'timber'))
    .map(([number]) => Number(number));

export function fastenerOf({ fastener }: Wkr): PlateFastener {
  const { kind, length } = typeof fastener === 'string' ? WKR_FASTENERS[fastener] : fastener;
  const article =
    typeof fastener === 'string' ? fastener : message(`wkr.ownFastener.${kind}`, { length });
  return { article, kind, d: WKR_TABULATED[kind].d, length };
}

const COVER_UNDER_OWN_ANCHOR = 50;

export function anchorOf({ anchor }: ConcreteBase): WkrAnchor & { article: Text } {
  if (typeof anchor === 'string') return { ...WKR_ANCHORS[anchor], article: anchor };
  return {
    article: anchor.name || message('wkr.ownAnchor'),
    kind: anchor.chemical ? 'chemical' : 'expansion',
    embedment: anchor.embedment,
    // Stands in until the slab's thickness is entered.
    leastSlab: anchor.embedment + COVER_UNDER_OWN_ANCHOR,
    resistance: {},
  };
}

/** A screw into timber brings its own head or washer. */
export const takesWasher = ({ base }: Wkr): boolean => base.kind !== 'timber' || !base.screw;

/** The through rod of a timber base, with a DIN 440 washer unless another is given. */
export const rodOf = ({ rod }: TimberBase): NonNullable<TimberBase['rod']> =>
  rod ?? { steel: '4.6', washer: WKR_ROD_WASHER.diameter };

export const isBonded = ({ base }: Wkr): boolean =>
  base.kind === 'concrete' && anchorOf(base).kind === 'chemical';

/** Only a timber base has one. */
export const baseWidthOf = ({ base }: Wkr): number | undefined =>
  base.kind === 'timber' ? base.b : undefined;
