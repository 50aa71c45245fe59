import { BLOCK_SHEAR, blockShear, depthBehindThickPlate } from '@/calc/codes/ec5/block-shear';
import { boltEmbedmentAlong, boltYieldMoment } from '@/calc/codes/ec5/dowels';
import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { densityOf } from '@/calc/codes/ec5/timber';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadCase } from '@/calc/engine/verifier';
import type { Timber } from '@/catalog/timber';
import { timberOf } from '@/model/timber';
import type { Group } from './group';
import { aboutSupport } from './support-words';

/** In bolt diameters: how far a timber support is assumed to run on past the bolts. */
export const SUPPORT_RUN_ON = 7;

const PARTS = ['support'];

/** From the first of some connectors in a line to the last. */
const spanOf = ({ assembly }: Group, count: number, spacing: string, symbol: string): Quantity =>
  count > 1
    ? derive(symbol, 'mm')`(${count} - 1) * ${measured(assembly, spacing)}`
    : given(symbol, 0, 'mm');

function blockBehindBolts(group: Group, timber: Timber, hole: Quantity): Quantity {
  const { joint, assembly, bolt, d } = group;
  const t = measured(assembly, 'support-thickness');
  const fhk = boltEmbedmentAlong(densityOf(timber, 'ρ_k,H'), d);
  const rows = spanOf(group, joint.rows, 'row-spacing', 'l_rows');
  const block = {
    length: derive('l_block', 'mm')`${SUPPORT_RUN_ON} * ${d} + ${rows}`,
    along: given('n_along', joint.rows, ''),
    width: spanOf(group, joint.columns, 'column-spacing', 'b_block'),
    across: given('n_across', joint.columns, ''),
    hole,
    t,
    tef: depthBehindThickPlate({ fhk, t, d, Myk: boltYieldMoment(bolt.boltClass, d) }),
  };
  return blockShear(timber, block, group.factors);
}

/** F_v runs along the grain of a post or a beam, which may take all of it in tension and end soon. */
export function alongSupportChecks(group: Group, load: LoadCase<'Fv'>): Findings {
  const { joint, assembly, factors, size } = group;
  const timber = timberOf(joint.support.grade);
  const Fv = load.size('Fv');
  const hole = given('d_0', size.bolt + 1, 'mm');
  const recess = given('A_recess', (size.diameter - hole.value) * size.projection, 'mm²');
  const t = measured(assembly, 'support-thickness');
  const area = derive(
    'A_net',
    'mm²',
    NET_SECTION,
  )`max(0, ${measured(assembly, 'support-width')} * ${t}
    - ${joint.columns} * (${hole} * ${t} + ${recess}))`;
  const section = { timber, area, isOneSided: true, kmod: load.kmod, factors };
  return [
    capacity(
      aboutSupport(joint, 'support-net-section', NET_SECTION, PARTS),
      Fv,
      netTension(section),
    ),
    capacity(
      subject('block-shear', BLOCK_SHEAR, PARTS),
      Fv,
      load.design.timber(blockBehindBolts(group, timber, hole)),
    ),
  ];
}
