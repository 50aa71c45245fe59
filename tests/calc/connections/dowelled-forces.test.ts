import { expect, it } from 'vitest';
import { fastenerForcesOf } from '@/project/fastener-forces';
import { verifyJoint } from '@/project/verify';
import { betweenSides, BOLT, laidOut, under } from '../../support/dowelled-layouts';

function shared(changes, row?: number) {
  const joint = laidOut(changes);
  const verified = verifyJoint(joint, 'EN');
  return { ...verified, ...fastenerForcesOf(joint, 'EN', verified, row) };
}

const MIRRORED = { plate: { t: 10, far: { kind: 'mirrored', gap: 10 } } };
const NAILED = {
  arrangement: 'plate-side',
  fastener: { kind: 'nail', d: 4, fu: 600, length: 60 },
  plate: { t: 3, hole: 4.2 },
};

const JOINTS = {
  'a slotted plate': {},
  'two slotted plates': { member: { grade: 'GL24h', b: 240, h: 240 }, plate: { t: 10, count: 2 } },
  'a mirrored splice': MIRRORED,
  'outer plates': { arrangement: 'plates-outer', fastener: BOLT, plate: { t: 8 } },
  'smooth nails': NAILED,
  'a skew group': betweenSides({ angle: 70 }, { skew: true, rows: 3, columns: 3 }),
  'single shear': { ...betweenSides({ angle: 135 }), arrangement: 'timber-single' },
};

const ROWS = [under(40, 0, 0), under(-20, 15, 3, 'permanent'), under(5, -8, 9, 'short')];

it.each(Object.entries(JOINTS))('%s: the worst arrow is the check of the fastener', (_, joint) => {
  ROWS.forEach((loads, row) => {
    const { forces } = shared({ ...joint, loads: ROWS.flat() }, row);
    const { checks } = verifyJoint(laidOut({ ...joint, loads }), 'EN').result;
    const { utilisation } = checks.find(({ id }) => id === 'fastener');
    expect(Math.max(...forces.map((each) => each.utilisation))).toBeCloseTo(utilisation, 9);
  });
});

/** N, V and M about the origin, in kN and kNm. */
const resultantOf = (forces) =>
  forces
    .reduce(
      ([N, V, M], { ends: [[x, , z]], force: [Fx, , Fz] }) => [
        N + Fx,
        V + Fz,
        M + (x * Fz - z * Fx) / 1000,
      ],
      [0, 0, 0],
    )
    .map((sum) => Number(sum.toFixed(9)));

it('adds up to the load, and at the far group to its opposite', () => {
  const { forces } = shared({ ...MIRRORED, loads: under(40, 8, 2) });
  expect(resultantOf(forces.slice(0, 12))).toEqual([40, 8, 2]);
  expect(resultantOf(forces.slice(12))).toEqual([-40, -8, -2]);
});

it('has no arrows without a load, or where nothing is worked out', () => {
  expect(shared({ loads: under(0, 0, 0) }).forces).toBeUndefined();
  expect(shared({ layout: { rows: 2, columns: 2, a1: 5, a3: 100 } }).forces).toBeUndefined();
});
