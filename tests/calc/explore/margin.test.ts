import { describe, expect, it } from 'vitest';
import { searchLoadFactor } from '@/calc/explore/margin/load-factor';
import { searchSweep } from '@/calc/explore/margin/sweep';
import { finished } from '@/calc/explore/probing/stepwise';
import { withValueAt } from '@/model/path';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { jointFields } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';

const wkr = CONNECTIONS.wkr.example;
const row = (V) => ({ name: '', duration: 'medium', V });

/*
 * A notch on top of a C24 beam has k_v = 1, so by (6.60), with k_cr = 0.67,
 * V_Rd = 0.67 · b · 150 · (0.8 · 4 / 1.3) / 1.5 = 164.92 N for each mm of b.
 */
const beam = (...forces) => ({
  ...CONNECTIONS.notch.example,
  member: { grade: 'C24', b: 100, h: 200 },
  hef: 150,
  x: 150,
  shape: 'top',
  reinforcement: undefined,
  verify: { bending: false, shear: false, bearing: false },
  loads: forces.map(row),
});

const resultOf = (joint) => verifyJoint(joint, 'EN').result;
const factorOf = (joint) => finished(searchLoadFactor(joint, 'EN', verifyJoint(joint, 'EN')));
const sweepOf = (joint, path) =>
  finished(
    searchSweep(
      joint,
      'EN',
      jointFields(joint).find((field) => field.path === path),
    ),
  );

function times(joint, factor) {
  const { forces } = CONNECTIONS[joint.type];
  const scaled = (load) => forces.map(({ name }) => [name, (load[name] ?? 0) * factor]);
  const loads = joint.loads.map((load) => ({ ...load, ...Object.fromEntries(scaled(load)) }));
  return { ...joint, loads };
}

describe('the load factor', () => {
  it('is rounded down: 16.492 / 10 = 1.649, and 16.492 / 30 = 0.5497', () => {
    expect(factorOf(beam(4, 10))).toBe(1.64);
    expect(factorOf(beam(30))).toBe(0.54);
  });

  it.each(JOINT_TYPES)('passes on %s, where a hundredth more fails', (type) => {
    for (const scale of [0.01, 1, 7]) {
      const joint = times(CONNECTIONS[type].example, scale);
      const factor = factorOf(joint);
      expect(resultOf(times(joint, factor)).status).toBe('pass');
      expect(resultOf(times(joint, factor + 0.01)).status).toBe('fail');
    }
  });

  it.each([
    ['no force', beam(0)],
    ['no row', beam()],
    ['a row that is not covered', beam(10, -1)],
    ['an overload beside a row that is not covered', beam(30, -1)],
    ['a broken rule', { ...wkr, HB: 130 }],
    ['loads over a hundred times too great', beam(2000)],
    ['loads that are as good as none', beam(1e-200)],
  ])('is absent with %s', (_, joint) => {
    expect(factorOf(joint)).toBeUndefined();
  });
});

describe('a sweep', () => {
  it('finds the least width for the worst row to the step: 10 000 / 164.92 = 60.6', () => {
    const { present, bands, points } = sweepOf(beam(10, 2), 'member.b');
    expect(present).toBe(100);
    expect(bands).toMatchObject([
      { state: 'overloaded', to: 60 },
      { state: 'incomplete', from: 61 },
    ]);
    for (const { value, utilisation } of points) {
      expect(utilisation).toBeCloseTo(10_000 / (164.923 * value), 4);
    }
  });

  it('reaches out to the nearest value that passes: 50 000 / 164.92 = 303.2', () => {
    expect(sweepOf(beam(50), 'member.b').bands.at(-1)).toMatchObject({
      state: 'incomplete',
      from: 304,
    });
  });

  it('fails a broken rule at a low utilisation: 15 d leaves 160 − 60 for the layer', () => {
    const { points } = sweepOf(times(wkr, 0.1), 'HB');
    const at = (wanted) => points.find(({ value }) => value === wanted);
    expect(at(100).state).toBe('pass');
    expect(at(101).state).toBe('broken');
    expect(at(101).utilisation).toBeLessThan(1);
  });

  it('leaves out what cannot be built, and keeps a value between two steps', () => {
    const { bands, points } = sweepOf({ ...beam(10), hef: 150.4 }, 'hef');
    expect(bands.at(-1).to).toBeLessThanOrEqual(200);
    expect(points.map(({ value }) => value)).toContain(150.4);
  });

  it.each(['wkr', 'notch'])(
    'agrees with the engine at both ends of every band of %s',
    (type) => {
      const joint = CONNECTIONS[type].example;
      const statuses = { overloaded: 'fail', broken: 'fail' };
      for (const { path } of jointFields(joint).filter(({ kind }) => kind === 'number')) {
        const { bands } = sweepOf(joint, path);
        expect(bands, path).not.toEqual([]);
        for (const { from, to, state } of bands) {
          for (const value of [from, to]) {
            const { status } = resultOf(parseJoint(withValueAt(joint, path, value)).value);
            expect(status, `${path} = ${value}`).toBe(statuses[state] ?? state);
          }
        }
      }
    },
    60_000,
  );
});
