import { derive, sum, type Quantity } from '@/calc/engine/formula/quantity';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, Situation } from '@/calc/engine/verifier';
import { idsStarting } from '@/geometry/assembly';
import type { Akr } from '@/model/connections/akr/schema';
import { message } from '@/model/message';
import { steelBaseLink } from '../bracket/path';
import type { Actions, Force } from './actions';
import { table } from './resistances';

/* The forces for the design of the anchors or bolts. Their shear is the resultant of both directions. */

type BoltForces = Record<string, Quantity>;

function singleBolt({ F1, F23, F45, twist }: Actions, isAway: boolean): BoltForces {
  const own = derive(
    twist ? 'F_ax,0,d' : 'F_ax,d',
    'kN',
    table(7),
  )`${F1} + 0.2 * ${F23} + ${isAway ? 1 : 1.5} * ${F45}`;
  const tension = twist ? derive('F_ax,d', 'kN', table(7))`${own} + 1.5 * ${twist}` : own;
  const across = twist ? sum('F_4/5,d,tot', 'kN', [F45, twist]) : F45;
  const shear = derive('F_lat,d', 'kN', table(7))`sqrt(${F23} ^ 2 + ${across} ^ 2)`;
  return { bolt1_ax: tension, bolt1_lat: shear };
}

/** Bolt 1 holds the bracket that F_4/5 lifts, and bolt 2 the one that it presses against. */
function boltPair({ F1, F23, F45 }: Actions, F1star: Quantity): BoltForces {
  const force = (symbol: string): ReturnType<typeof derive> => derive(symbol, 'kN', table(5));
  return {
    bolt1_ax: force('F_ax,1,d')`0.5 * ${F1} + 0.2 * ${F23} + ${F1star}`,
    bolt1_lat: force('F_lat,1,d')`0.5 * ${F23}`,
    bolt2_ax: force('F_ax,2,d')`0.5 * ${F1} + 0.2 * ${F23} + 0.5 * ${F45}`,
    bolt2_lat: force('F_lat,2,d')`sqrt((0.5 * ${F23}) ^ 2 + ${F45} ^ 2)`,
  };
}

export const boltForces = (actions: Actions, isAway: boolean): BoltForces =>
  actions.F1star ? boltPair(actions, actions.F1star) : singleBolt(actions, isAway);

/** The brochure leaves the anchors or bolts, and all below them, to the engineer. */
export function boltPath(
  { joint, assembly }: Situation<Akr>,
  actions: Actions,
  load: Forces<Force>,
): LoadPath {
  const forces = Object.values(boltForces(actions, load.sign('F45') < 0));
  const isOnSteel = joint.base.kind === 'steel';
  return [
    {
      id: isOnSteel ? 'bolts' : 'anchors',
      parts: idsStarting(assembly, 'base-fastener'),
      // Between two brackets, the member sets the spacing.
      inputs: ['base', 'brackets', 'model', 'gap', ...(joint.brackets === 2 ? ['member'] : [])],
      forces,
      text: message(joint.brackets === 2 ? 'akr.open.bolts' : 'akr.open.bolt'),
    },
    isOnSteel && steelBaseLink(load, forces),
  ];
}
