import { external, type Findings } from '@/calc/engine/findings';
import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Link, LinkId, LoadPath } from '@/calc/engine/load-path';
import type { Forces, Situation } from '@/calc/engine/verifier';
import { idsStarting } from '@/geometry/assembly';
import { sidesOf, type NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message, type Message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { pullAlongGrain } from './net-section';
import { DIRECTIONS } from './resistances';
import { forcesThatSplit } from './splitting';

type Load = Forces<'F1' | 'F23' | 'F45'>;

const forcesOf = (load: Load): Record<'F1' | 'F23' | 'F45', Quantity> => ({
  F1: load.size('F1', load.sign('F1') > 0 ? 'F_1,t,d' : 'F_1,c,d'),
  F23: load.size('F23'),
  F45: load.size('F45'),
});

const SIDE_INPUTS = ['model', 'screws', 'screw', 'member', 'grainAngle', 'edge', 'endDistance'];

/** From one member through its screws and half pipes to the bolt. */
function sidePath(situation: Situation<Radial>, side: NamedSide, load: Load): LoadPath {
  const { prefix, path } = side;
  const { F1, F23, F45 } = forcesOf(load);
  const inputs = ['count', 'spacing', ...SIDE_INPUTS.map((key) => path + key)];
  const isClt = timberOf(side.member.grade).kind === 'clt';
  const member = { parts: [`${prefix}member`], inputs };
  return [
    {
      id: `${prefix}connector`,
      parts: idsStarting(situation.assembly, `${prefix}connector`, `${prefix}bolt`),
      inputs,
      forces: [F1, F23, F45],
      checks: DIRECTIONS.map((direction) => `radial-${prefix}${direction}` as const),
    },
    {
      ...member,
      id: `${prefix}net-section`,
      // In CLT the cross layers take what acts across the layer of the screws.
      forces: isClt
        ? [load.positive('F1', 'F_1,t,d'), F23]
        : [pullAlongGrain(situation, side, load)],
      checks: [prefix ? 'radial-second-net-section' : 'net-section'],
      text: message('open.cltSection'),
    },
    !isClt && {
      ...member,
      id: `${prefix}splitting`,
      forces: [...forcesThatSplit(situation, side, load), F45],
      checks: [prefix ? 'radial-second-splitting' : 'splitting', `radial-${prefix}side-splitting`],
    },
  ];
}

/** What the bolt is held by. Annex B has no values for any of it, a fork in tension aside. */
function partnerPath({ joint, assembly }: Situation<Radial>, load: Load): LoadPath {
  const link = (id: LinkId, text: Message, ...prefixes: string[]): Link => ({
    id,
    parts: idsStarting(assembly, ...prefixes),
    inputs: ['model', 'count', 'spacing', 'bolt', 'joinedTo.kind', 'joinedTo.fork', 'joinedTo.gap'],
    forces: Object.values(forcesOf(load)),
    text,
  });
  const bracket = link('steel-bracket', message('radial.open.bracket'), 'bracket');
  switch (joint.joinedTo.kind) {
    case 'steel':
      return bracket;
    case 'concrete':
      return [bracket, link('anchors', message('radial.open.anchors'), 'support')];
    case 'fork':
      return link('fork-fixing', message('radial.open.fork'), 'fork', 'rod');
    case 'spaced':
      return link('rods', message('radial.open.rods'), 'turnbuckle');
    case 'radial':
      return [];
  }
}

export const radialPath = (situation: Situation<Radial>, load: Load): LoadPath => [
  sidesOf(situation.joint).map((side) => sidePath(situation, side, load)),
  partnerPath(situation, load),
];

export function membersBeyond(load: Load): Findings {
  const forces = forcesOf(load);
  const acting = (['F1', 'F23', 'F45'] as const).filter((name) => load.acts(name));
  return external(message('radial.external.member'), ...acting.map((name) => forces[name]));
}
