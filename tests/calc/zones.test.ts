import { expect, it } from 'vitest';
import { zonesOf } from '@/calc/engine/zones';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';
import { betweenSides, laidOut, under } from '../support/dowelled-layouts';
import { EVERY_TYPE } from '../support/joints';

function zones(joint) {
  const { assembly, result } = verifyJoint(joint, 'EN');
  return zonesOf(assembly, result);
}

function extent({ sides }, axis) {
  const values = sides.flat().map((point) => Math.round(point[axis]));
  return [Math.min(...values), Math.max(...values)];
}

it('keeps a WKR’s nails 20 mm from both edges and 60 mm from the end', () => {
  const [zone] = zones(CONNECTIONS.wkr.example);
  expect(extent(zone, 0)).toEqual([-50, 50]);
  expect(extent(zone, 2)[0]).toBe(40 + 60);
  expect(zone).toMatchObject({ broken: false, checks: ['end-distance', 'edge-distance'] });
});

it('keeps a notch’s screws 4 d from the sides and 5 d from the notch', () => {
  const [zone] = zones(CONNECTIONS.notch.example);
  expect(extent(zone, 1)).toEqual([-38, 38]);
  expect(extent(zone, 0)[0]).toBe(100 + 40);
});

it('leaves no room in a member that is too narrow', () => {
  const { example } = CONNECTIONS.wkr;
  const narrow = { ...example, member: { ...example.member, b: 38 } };
  expect(zones(narrow)).toMatchObject([{ broken: true, sides: [] }]);
});

it('a rule that one member breaks leaves the other’s zone sound', () => {
  const { example } = CONNECTIONS['screwed-joist'];
  // Two pairs need 2 · 4d + 7d + 1.5d = 115.5 mm.
  const narrow = { ...example, member: { ...example.member, b: 100 } };
  expect(zones(narrow)).toMatchObject([
    { part: 'member', broken: true },
    { part: 'support', broken: false },
  ]);
});

it.each(EVERY_TYPE)('%s has a zone with room in it', (type) => {
  const found = zones(CONNECTIONS[type].example);
  expect(found.length).toBeGreaterThan(0);
  for (const { sides } of found) expect(sides.length).toBeGreaterThanOrEqual(6);
});

// Ø12 dowels pulled along the member: 3 d to its edges and 7 d to its end. They bear across the side
// pieces, whose loaded edge takes 4 d, their other edge 3 d, and their end 7 d.
it('leaves dowels only the room that both members have', () => {
  const found = zones(laidOut({ ...betweenSides({ h: 260 }), loads: under(10, 0, 0) }));
  expect(found.map(({ part }) => part)).toEqual(['member', 'second', 'second-back']);
  for (const zone of found) {
    expect(extent(zone, 0)).toEqual([-40 - 110 + 84, 130 - 48]);
    expect(extent(zone, 2)).toEqual([-120 + 36, 40 + 100 - 84]);
  }
});
