import type { Quantity } from '@/calc/engine/formula/quantity';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces } from '@/calc/engine/verifier';
import { crossesSupport } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';
import type { Group } from './group';
import { actionsOf, type Actions, type Force } from './under-load';
const CONNECTORS = ['model', 'rows', 'columns', 'rowSpacing', 'columnSpacing', 'arrangement'];
const MEMBER = [...CONNECTORS, 'member', 'skew'];
const SUPPORT = [...MEMBER, 'support', 'offset', 'plateThickness', 'washerShape', 'washerSize'];

function supportPath(
  { joint }: Group,
  { axial, lateral, Fv }: Actions,
  pressing: Quantity,
): LoadPath {
  const support = { parts: ['support'], inputs: SUPPORT };
  if (joint.arrangement === 'steel') {
    const text = message('idefix.open.plate');
    return { ...support, id: 'steel-plate', forces: [axial, lateral, pressing], text };
  }
  return [
    {
      ...support,
      id: 'support',
      forces: [axial, lateral],
      checks: ['washer-bearing', 'support-shear'],
    },
    crossesSupport(joint.arrangement)
      ? { ...support, id: 'support-splitting', forces: [Fv], checks: ['support-splitting'] }
      : [
          { ...support, id: 'nailed-timber', forces: [Fv], checks: ['block-shear'] },
          { ...support, id: 'support-net-section', forces: [Fv], checks: ['support-net-section'] },
        ],
    joint.arrangement !== 'side-grain' && {
      ...support,
      id: 'base-contact',
      forces: [pressing],
      checks: ['contact-support'],
    },
  ];
}

export function idefixPath(group: Group, load: Forces<Force>): LoadPath {
  const { joint, ids } = group;
  const actions = actionsOf(group, load);
  const { axial, lateral, Fv } = actions;
  const pressing = load.negative('Ft', 'F_c,d');
  const member = { parts: ['member'], inputs: MEMBER };
  const isSideGrain = joint.arrangement === 'side-grain';
  return [
    {
      ...member,
      id: 'splitting',
      forces: [Fv, isSideGrain && axial],
      checks: ['splitting', 'splitting-at-tips'],
    },
    !isSideGrain && { ...member, id: 'net-section', forces: [axial], checks: ['net-section'] },
    {
      id: 'connector',
      parts: ids.connectors,
      inputs: MEMBER,
      forces: [axial, lateral],
      checks: ['connector-tension', 'connector-shear'],
    },
    {
      id: 'bolts',
      parts: ids.bolts,
      inputs: [...CONNECTORS, 'boltClass'],
      forces: [axial, lateral],
      checks: ['bolt-combined'],
    },
    {
      id: 'contact',
      parts: ['member', 'support'],
      inputs: SUPPORT,
      forces: [pressing],
      checks: ['contact-member'],
      text: message('open.contact'),
    },
    supportPath(group, actions, pressing),
  ];
}
