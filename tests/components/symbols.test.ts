import { expect, test } from 'vitest';
import { namedMeasures, positiveArrows } from '@/components/symbols/symbols';
import { normalise, subtract } from '@/geometry/vector';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

const WAYS = {
  up: [0, 0, 1],
  down: [0, 0, -1],
  right: [1, 0, 0],
  left: [-1, 0, 0],
  front: [0, -1, 0],
  back: [0, 1, 0],
};

/** From each force's description, and from where the example's members lie. */
const POSITIVE = {
  // The bracket is on the front face, and F4 is towards it.
  wkr: { F1: 'up', F45: 'front' },
  akr: { F1: 'up', F23: 'right', F45: 'front' },
  // The member runs to the right. Anticlockwise from the front is about an axis towards the eye.
  dowelled: { N: 'right', V: 'up', M: 'front' },
  // These members run to the left, so tension pulls that way.
  idefix: { Ft: 'left', Fv: 'down' },
  radial: { F1: 'left', F23: 'down', F45: 'back' },
  'screwed-joist': { V: 'down' },
  // An AR hangs under its beam, and an IFS stands on it.
  'idefix-ar': { Ft: 'down', Fv: 'right' },
  'idefix-ifs': { Ft: 'up', Fv: 'right' },
  'idefix-dwd': { Fv: 'right', Ft: 'front', Fax: 'up' },
  // The reaction of a beam that presses on its support.
  notch: { V: 'up' },
  'post-base': { N: 'down', H: 'right' },
};

test.each(JOINT_TYPES)('each force of %s has an arrow in its positive direction', (type) => {
  const { example, forces } = CONNECTIONS[type];
  const arrows = positiveArrows(assemble(example), forces);
  expect(arrows.map(({ id }) => id).toSorted()).toEqual(forces.map(({ name }) => name).toSorted());
  for (const { id, inner, outer, pointsOutward, turnsAbout } of arrows) {
    const way = turnsAbout ?? (pointsOutward ? subtract(outer, inner) : subtract(inner, outer));
    const expected = WAYS[POSITIVE[type][id]].map((part) => expect.closeTo(part));
    expect(normalise(way), id).toEqual(expected);
  }
});

test('a symbol is named once, and a size of nothing not at all', () => {
  const symbolsOf = (type) =>
    namedMeasures(assemble(CONNECTIONS[type].example)).map(({ symbol }) => symbol);
  expect(symbolsOf('dowelled').filter((symbol) => symbol === 'e_2')).toHaveLength(1);
  expect(symbolsOf('wkr')).toContain('H_B');
  expect(symbolsOf('wkr')).not.toContain('g');
});
