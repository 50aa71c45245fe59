import { describe, expect, it } from 'vitest';
import { openLine, verdictLine, verdictOf } from '@/calc/engine/verdict';
import { withClosed } from '@/model/by-others';
import '@/project/all';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';

const NOTCH = {
  type: 'notch',
  serviceClass: 1,
  member: { grade: 'C24', b: 100, h: 220 },
  shape: 'bottom',
  hef: 160,
  x: 70,
};
const loadsWith = (moment) => [
  { duration: 'medium', V: 2 },
  { duration: 'medium', V: 3, untaken: { 'My [kNm]': moment } },
];
const jointWith = (more) => parseJoint({ ...NOTCH, ...more }).value;
const resultOf = (joint) => verifyJoint(joint, 'EN').result;

describe('a force that the table held and the joint does not take', () => {
  it('keeps the joint and its own row from being green', () => {
    const result = resultOf(jointWith({ loads: loadsWith(-3.5) }));
    expect([result, ...result.rows].map(verdictOf)).toEqual(['incomplete', 'pass', 'incomplete']);
    expect(result.open).toMatchObject([{ id: 'untaken-forces', forces: [{ row: 1 }] }]);
    expect(english.text(verdictLine(result))).toMatch(/not verified \(My = 3\.50?\skNm\)/);
  });

  it('opens nothing where it is 0', () => {
    expect(resultOf(jointWith({ loads: loadsWith(0) })).complete).toBe(true);
  });

  it('can be verified elsewhere, until it grows', () => {
    const joint = jointWith({ loads: loadsWith(3.5) });
    const closed = withClosed(joint, resultOf(joint).open[0], 'sheet 4');
    expect(resultOf(closed).complete).toBe(true);
    expect(resultOf({ ...closed, loads: loadsWith(4) }).open[0].lapsed.because).toBe('force');
  });

  it('is combined like the forces of its case', () => {
    const cases = [
      { action: 'permanent', V: 1, untaken: { 'My [kNm]': 2 } },
      { action: 'snow', V: 1, untaken: { 'My [kNm]': 1 } },
    ];
    const [{ quantity }] = resultOf(jointWith({ cases })).open[0].forces;
    expect(quantity.value).toBeCloseTo(1.35 * 2 + 1.5, 9);
  });
});

it('names an open item’s moment beside its two greatest forces', () => {
  const forces = [
    ['M_d', 90, 'kNm'],
    ['H_d', 1, 'kN'],
    ['V_d', 2, 'kN'],
    ['N_d', 3, 'kN'],
  ].map(([symbol, value, unit]) => ({ quantity: { symbol, value, unit } }));
  const line = english.text(openLine({ id: 'weld', name: 'Weld', forces }));
  expect(line).toMatch(/\(N_d = 3[.0]*\skN, V_d = 2[.0]*\skN, M_d = 90[.0]*\skNm\)/);
});
