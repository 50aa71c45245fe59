import { WEAKEST_CONCRETE } from '@/catalog/bracket';
import type { Source } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import { idsOf } from '@/geometry/assembly';
import { message } from '@/model/message';
import { CONCRETE_BEARING, concreteBearing } from '../ec2/bearing';
import {
  BEARING_ACROSS,
  BEARING_ALONG,
  bearingAcrossGrain,
  bearingAlongGrain,
  effectiveBearingLength,
} from '../ec5/bearing';
import { assumption, capacity, subject, type Findings } from '../engine/findings';
import type { LoadCase } from '../engine/verifier';
import { derive, type Quantity } from '../formula/quantity';
import { fromDatum, measured, withStanding } from '../inputs';
import { hasKnownGrain } from './brittle';
import type { Nailing } from './nailing';

/** What bears under a bracket's timber. Steel is left to its own link. */
export type Ground =
  { kind: 'timber'; timber: Timber } | { kind: 'concrete'; fck: Quantity } | { kind: 'steel' };

export const unknownConcrete = (): Ground => ({
  kind: 'concrete',
  fck: withStanding(fromDatum('f_ck', WEAKEST_CONCRETE, 'N/mm²')),
});

export const isContactKnown = ({ assembly }: Nailing): boolean =>
  idsOf(assembly.measures).includes('contact');

/** A negative F_1 passes the bracket by. For one that acts. */
export function contactChecks(nailing: Nailing, ground: Ground, load: LoadCase<'F1'>): Findings {
  if (!isContactKnown(nailing)) return [];
  const { assembly, member, timber, factors } = nailing;
  const { kmod } = load;
  const isColumn = member.orientation === 'column';
  const force = load.negative('F1', 'F_c,d');
  const [length, depth] = [measured(assembly, 'contact'), measured(assembly, isColumn ? 'h' : 'b')];
  const area = derive('A_c', 'mm²')`${length} * ${depth}`;

  const acrossGrain = (of: Timber, along: Quantity, width: Quantity): Quantity => {
    const spread = derive('A_ef', 'mm²')`${effectiveBearingLength(along)} * ${width}`;
    return bearingAcrossGrain({ timber: of, area: spread, kmod, factors });
  };
  const ofMember = (source: Source, resistance: Quantity): Findings =>
    capacity(subject('contact-member', source, ['member']), force, resistance);
  const ofBase = (source: Source, resistance: Quantity): Findings =>
    capacity(subject('contact-base', source, ['base']), force, resistance);

  return [
    assumption(message('bracket.assumption.contact')),
    isColumn
      ? hasKnownGrain(nailing) &&
        ofMember(BEARING_ALONG, bearingAlongGrain({ timber, area, kmod, factors }))
      : ofMember(BEARING_ACROSS, acrossGrain(timber, length, depth)),
    ground.kind === 'timber' && ofBase(BEARING_ACROSS, acrossGrain(ground.timber, depth, length)),
    ground.kind === 'concrete' && ofBase(CONCRETE_BEARING, concreteBearing(ground.fck, area)),
  ];
}
