import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import {
  FORKS,
  MIXED_PAIR,
  radialEta,
  RADIALS,
  type RadialModel,
} from '@/catalog/connections/radial/products';
import { isMixedPair } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message } from '@/model/message';

/** The characteristic capacities of one connector's steel, in what it is joined to. */
export interface Steel {
  bolt: Quantity;
  boltInCompression: Quantity;
  fork?: Quantity;
  weld: Quantity;
  lever: Quantity;
}

function forkCapacity(joint: Radial): number | undefined {
  if ('fork' in joint.joinedTo) return FORKS[joint.joinedTo.fork].FRk;
  return isMixedPair(joint) ? MIXED_PAIR.FRk : undefined;
}

export function steelOf(joint: Radial, model: RadialModel): Steel {
  const { plates, FbRk, FbcRk, weldRk, lever } = RADIALS[model];
  const source = radialEta('B.1');
  // A single plate has two shear planes only between the plates of a RADIAL60D.
  const planes = isMixedPair(joint) ? 2 : plates;
  const nsp = assuming(given('n_sp', planes, ''), message('radial.assumption.planes', { planes }));
  const fork = forkCapacity(joint);
  return {
    bolt: derive('F_bolt,Rk', 'kN', source)`${nsp} * ${given('F_b,Rk', FbRk, 'kN', source)}`,
    boltInCompression: derive(
      'F_bolt,c,Rk',
      'kN',
      source,
    )`${nsp} * ${given('F_b,c,Rk', FbcRk, 'kN', source)}`,
    fork: fork === undefined ? undefined : given('F_fork,Rk', fork, 'kN', source),
    weld: given('F_4/5,weld,Rk', weldRk, 'kN', source),
    lever: given('(r/a)', lever, '', source),
  };
}
