import { describe, expect, it } from 'vitest';
import { withClosed } from '@/model/by-others';
import { expectPrinted, verified } from '../../support/joints';

const timber = (b, h) => ({ grade: 'C24', b, h });
const rows = (...forces) => forces.map((each) => ({ name: '', duration: 'medium', ...each }));

const splice = (changes = {}) => ({
  type: 'dowelled',
  serviceClass: 1,
  arrangement: 'timber-double',
  member: timber(80, 140),
  second: timber(60, 140),
  fastener: { kind: 'dowel', d: 12, fu: 600 },
  layout: { rows: 2, columns: 3, a1: 60, a2: 48, a3: 84 },
  loads: rows({ N: 40 }),
  ...changes,
});

const plated = (changes) =>
  splice({ second: undefined, member: { grade: 'GL24h', b: 160, h: 240 }, ...changes });

describe('forces that alternate', () => {
  const under = (...forces) => verified(splice({ loads: rows(...forces) }));

  it('are raised by half the opposite one', () => {
    const result = under({ N: 40 }, { N: -40 });
    expectPrinted(result.utilisationOf('row'), '0.932');
    expectPrinted(result.utilisationOf('alternating'), '1.398');
    expect(result.status).toBe('fail');
    const raised = under({ N: 20, M: 0.7 }).utilisationOf('row');
    expect(under({ N: 20, M: 0.5 }, { N: 5, M: -0.4 }).utilisationOf('alternating')).toBeCloseTo(
      raised,
      9,
    );
  });

  it('are not where one of them is short, or acts at another node', () => {
    expect(under({ N: 40 }, { N: -40, duration: 'short' }).status).toBe('pass');
    expect(under({ N: 40, node: 'A' }, { N: -40, node: 'B' }).status).toBe('pass');
    expect(under({ N: 40, node: 'A' }, { N: -40 }).status).toBe('fail');
    expect(under({ N: 40, node: 'A' }, { N: -40, node: '' }).status).toBe('fail');
  });

  it('last as long as their own k_mod says', () => {
    const result = under({ N: 40 }, { N: -40, duration: 'short', kmod: 0.8 });
    expectPrinted(result.utilisationOf('alternating'), '1.398');
  });
});

it('a declared yield moment does not make a coach screw an approved one', () => {
  const hanger = (figures) =>
    verified(
      plated({
        arrangement: 'plate-side',
        member: { grade: 'GL24h', b: 200, h: 440 },
        plate: { t: 8 },
        fastener: {
          kind: 'screw',
          d: 16,
          fu: 400,
          length: 160,
          core: 12,
          predrilled: true,
          rope: false,
          ...figures,
        },
        layout: { rows: 2, columns: 2, a1: 200, a2: 200 },
        loads: rows({ V: 24 }),
      }),
    );
  expectPrinted(hanger({ Myk: 98_000 }).utilisationOf('fastener'), '1.25');
  expect(hanger({ approved: true }).statusOf('fastener-kind')).toBe('not-covered');
});

it('a single lap is open until it is held sideways', () => {
  const lap = splice({ arrangement: 'timber-single', loads: rows({ N: -10 }) });
  expect(verified(lap).openIds).toEqual(['lap-offset']);
  expect(verified({ ...lap, held: true })).toMatchObject({ status: 'pass', complete: true });
});

it('an outer plate buckles between its bolts, whatever its far end is', () => {
  const result = verified(
    plated({
      arrangement: 'plates-outer',
      plate: { t: 3 },
      fastener: { kind: 'bolt', d: 16, fu: 800 },
      layout: { rows: 2, columns: 3, a1: 250, a2: 70, a3: 120 },
      loads: rows({ N: -100 }),
    }),
  );
  const slenderness = (0.6 * 250) / ((3 / Math.sqrt(12)) * 93.91);
  const phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness ** 2);
  const strength = 235 / 1.1 / (phi + Math.sqrt(phi ** 2 - slenderness ** 2));
  expect(result.utilisationOf('plate-buckling')).toBeCloseTo(50_000 / (3 * 140) / strength, 3);
});

it('a section takes the moment that the fasteners before it give', () => {
  const result = verified(
    plated({
      arrangement: 'plates-slotted',
      plate: { t: 10 },
      layout: { rows: 1, columns: 3, a1: 150, a3: 100 },
      loads: rows({ V: 6, M: -0.9 }),
    }),
  );
  // The dowels take 5, 2 and −1 kN. The plate ends beyond the last, so at the first it has 2 · 150 − 300 = 0.
  const moment = result.check('timber-section').comparison.action.value;
  expect(moment).toBeCloseTo((5 * 300 + 2 * 150) / 1000 / 2, 9);
  const stress = (1 * 150_000) / ((10 * (60 ** 3 - 13 ** 3)) / 360);
  expect(result.utilisationOf('plate-bending')).toBeCloseTo(
    Math.hypot(stress, (Math.sqrt(3) * 6000) / 470) / 235,
    9,
  );
});

describe('nails', () => {
  const nailed = (fastener, layout, h = 145) =>
    verified(
      splice({
        arrangement: 'timber-single',
        member: timber(60, h),
        second: timber(38, h),
        fastener: { kind: 'nail', d: 3.1, fu: 600, ...fastener },
        layout: { rows: 2, columns: 2, a1: 50, a2: 30, a3: 60, ...layout },
        loads: rows({ N: 0.5 }),
      }),
    );

  it('come at least in twos', () => {
    expect(nailed({ length: 80 }, { rows: 1, columns: 1 }).statusOf('least-number')).toBe('fail');
  });

  it('say so where their length is taken for granted', () => {
    expect(nailed({}).assumed).toContain('98 mm long');
  });

  it('may pass thin spruce only far from its edges', () => {
    expect(nailed({ length: 80 }, {}, 92).statusOf('least-thickness')).toBe('pass');
    expect(nailed({ length: 80 }, {}, 90).statusOf('least-thickness')).toBe('fail');
  });
});

it('one dowel is too few in Germany', () => {
  const single = splice({ layout: { rows: 1, columns: 1, a3: 84 }, loads: rows({ N: 3 }) });
  expect(verified(single, 'DE').statusOf('least-dowels')).toBe('fail');
  expect(verified(single).status).toBe('pass');
});

it('a plate must fill its slot', () => {
  const slotted = (slot) =>
    verified(plated({ arrangement: 'plates-slotted', plate: { t: 10, slot } }));
  expect([14, 15].map((slot) => slotted(slot).statusOf('slot-width'))).toEqual(['pass', 'fail']);
});

it('a member that runs on is pulled on one side of the group, whichever way N acts', () => {
  const under = (N) => verified(splice({ layout: { rows: 2, columns: 3 }, loads: rows({ N }) }));
  const sides = (((2 / 3) * 14.5 * 0.8) / 1.3) * 120 * (140 - 24);
  expect(under(-30).utilisationOf('timber-section')).toBeCloseTo(30_000 / sides, 9);
});

it('a plate’s far end that was verified for tension opens again under compression', () => {
  const tie = plated({ arrangement: 'plates-slotted', plate: { t: 10 } });
  const closed = withClosed(tie, verified(tie).open[0], 'Sheet 4');
  expect(verified(closed).complete).toBe(true);
  expect(verified({ ...closed, loads: rows({ N: -20 }) }).openIds).toEqual(['plate-far-end']);
});
