import {
  BEARING_ACROSS,
  BEARING_ALONG,
  bearingAcrossGrain,
  bearingAtAngle,
  effectiveBearingLength,
} from '@/calc/codes/ec5/bearing';
import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadCase } from '@/calc/engine/verifier';
import { crossesSupport } from '@/model/connections/idefix/schema';
import { timberOf } from '@/model/timber';
import { areaTakenBy } from './connector';
import type { Group } from './group';
import { aboutSupport } from './support-words';

/* The end of the member that holds the connectors: pulled on its net section, or pressed on its support. */

export function netSectionCheck(group: Group, load: LoadCase<'Ft'>): Findings {
  const { joint, assembly, factors, count } = group;
  const area = derive('A_net', 'mm²', NET_SECTION)`max(0,
    ${measured(assembly, 'b')} * ${measured(assembly, 'h')} - ${count} * ${areaTakenBy(joint.model)})`;
  const timber = timberOf(joint.member.grade);
  const resistance = netTension({ timber, area, kmod: load.kmod, factors });
  return capacity(subject('net-section', NET_SECTION, ['member']), load.positive('Ft'), resistance);
}

/** The bodies bear nothing. The part of a skewed force that slides is carried as shear. */
export function contactChecks(group: Group, load: LoadCase<'Ft'>): Findings {
  const { joint, assembly, factors, count, size } = group;
  if (joint.arrangement === 'side-grain') return [];
  const { kmod } = load;
  const pressing = load.negative('Ft', 'F_c,d');
  const skew = joint.skew > 0 ? measured(assembly, 'skew') : given('β', 0, '°');
  const force = joint.skew > 0 ? derive('F_c,n,d', 'kN')`${pressing} * cos(${skew})` : pressing;
  const [width, height] = [
    measured(assembly, 'contact-width'),
    measured(assembly, 'contact-height'),
  ];
  const dc = given('d_c', size.diameter, 'mm');
  const areaOf = (symbol: string, first: Quantity, second: Quantity): Quantity =>
    derive(symbol, 'mm²')`max(0, ${first} * ${second} - ${count} * pi / 4 * ${dc} ^ 2)`;

  const member = { timber: timberOf(joint.member.grade), area: areaOf('A_c', width, height) };
  const ofMember = bearingAtAngle({ ...member, kmod, factors }, skew);
  const [along, across] = crossesSupport(joint.arrangement) ? [width, height] : [height, width];
  const support = {
    timber: timberOf(joint.support.grade),
    area: areaOf('A_ef', effectiveBearingLength(along), across),
  };
  return [
    capacity(
      subject('contact-member', ofMember.source ?? BEARING_ALONG, ['member']),
      force,
      ofMember,
    ),
    joint.arrangement !== 'steel' &&
      capacity(
        aboutSupport(joint, 'contact-support', BEARING_ACROSS, ['support']),
        force,
        bearingAcrossGrain({ ...support, kmod, factors }),
      ),
  ];
}
