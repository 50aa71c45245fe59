import { assumption, siteCondition, type Findings } from '@/calc/engine/findings';
import { ASSUMED_SPREAD } from '@/catalog/connections/bracket/plate';
import type { NailedJoint } from '@/model/connections/bracket/nailing';
import { message } from '@/model/message';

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
