import { ASSUMED_SPREAD } from '@/catalog/bracket';
import type { NailedJoint } from '@/model/bracket';
import { message } from '@/model/message';
import { assumption, siteCondition, type Findings } from '../engine/findings';

/** What the distances rest on, where the maker's hole positions are not at hand. */
export function layoutAssumptions({ member, maker }: NailedJoint): Findings {
  const spread = maker.spread ?? ASSUMED_SPREAD;
  const isKnown = maker.spread !== undefined;
  return [
    siteCondition(
      message(isKnown ? 'bracket.assumption.spreadEntered' : 'bracket.assumption.spread', {
        spread,
      }),
      'maker.spread',
    ),
    member.orientation === 'beam' &&
      assumption(
        maker.topRow === undefined
          ? message('bracket.assumption.topRow')
          : message('bracket.assumption.topRowEntered', { topRow: maker.topRow }),
        'maker.topRow',
      ),
  ];
}
