import { expect, it } from 'vitest';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { verified } from '../support/joints';

/* Each figure is worked out here from NCI 8.1.4. Forces are in N, and medium-term. */

const glulam = (b, h, more = {}) => ({ grade: 'GL24h', b, h, ...more });
const FT90D = (0.5 * 0.8) / 1.3;

const under = (type, more, forces, annex = 'DE') =>
  verified(
    { ...CONNECTIONS[type].example, ...more, loads: [{ duration: 'medium', ...forces }] },
    annex,
  );

function resistance({ h, he, tef, ar = 0, rows = [1] }) {
  const ks = Math.max(1, 0.7 + (1.4 * ar) / h);
  const kr = rows.length / rows.reduce((sum, row) => sum + (Math.min(...rows) / row) ** 2, 0);
  return (ar > h ? 0.5 : 1) * ks * kr * (6.5 + 18 * (he / h) ** 2) * (tef * h) ** 0.8 * FT90D;
}

function expectResistance(result, group) {
  const { comparison } = result.check('german-splitting');
  expect(1000 * comparison.resistance.value).toBeCloseTo(resistance(group), 3);
}

const HEADER = { model: 'IF 408', member: glulam(180, 300), support: glulam(240, 500) };

it('fails a wide header that (8.4) passes, since a bolt from one face counts 6d deep', () => {
  const joint = { ...HEADER, rows: 1, offset: -100, signedShear: true };
  const [german, european] = ['DE', 'EN'].map((annex) => under('idefix', joint, { Fv: 13 }, annex));
  expectResistance(german, { h: 500, he: 150, tef: 6 * 16 });
  expect(german.utilisationOf('support-splitting')).toBeCloseTo(
    13_000 / ((14 * 240 * Math.sqrt(150 / 0.7) * 0.8) / 1.3),
  );
  const heavier = under('idefix', joint, { Fv: 14.5 });
  expect([heavier.statusOf('support-splitting'), heavier.statusOf('german-splitting')]).toEqual([
    'pass',
    'fail',
  ]);
  expect(european.check('german-splitting')).toBeUndefined();
});

it.each([
  [240, 240],
  [260, 0],
])('counts the rows of bolts, and columns %d apart as a length of %d', (columnSpacing, ar) => {
  const group = { rows: 2, rowSpacing: 120, columns: 2, columnSpacing, member: glulam(440, 300) };
  const result = under('idefix', { ...HEADER, ...group }, { Fv: 10 });
  expectResistance(result, { h: 500, he: 310, tef: 96, rows: [190, 310], ar });
});

it.each([
  [1, 56],
  [2, 112],
])('counts the nails of %d brackets on a beam %d mm deep', (brackets, tef) => {
  const member = glulam(140, 400, { orientation: 'beam' });
  const result = under('akr', { member, brackets }, { F1: 3 });
  // Five rows from 40 to 125 mm above the lower edge, and 45 mm long.
  const rows = [0, 1, 2, 3, 4].map((row) => 400 - 40 - (85 * row) / 4);
  expectResistance(result, { h: 400, he: 125, tef, rows, ar: 45 });
});

it('takes one screw in a sill as a glued-in rod, and says so', () => {
  const base = { kind: 'timber', ...glulam(160, 400), screw: 'VGS 13x200' };
  const result = under('wkr', { pattern: 3, HB: 0, base }, { F1: 5 });
  expectResistance(result, { h: 400, he: result.measure('base-he'), tef: 6 * 13 });
  expect(result.assumed).toContain('strip of 6d');
});

it('joins the strips of a ring of screws, and counts its length', () => {
  const result = under('idefix-ar', { member: glulam(200, 160) }, { Ft: 5 });
  // Six tips on a circle, two of them straight across the grain.
  const circle = result.measure('tip-spread');
  const ar = circle * Math.cos(Math.PI / 6);
  const tef = 2 * (circle / 4 + 36);
  expectResistance(result, { h: 160, he: result.measure('he'), tef, ar });
});

it('takes the fan of a RADIAL as one strip', () => {
  const result = under('radial', { member: glulam(160, 600), grainAngle: 90 }, { F1: 5 });
  expectResistance(result, { h: 600, he: result.measure('he-near'), tef: 6 * 9 });
});

it('takes a mortise as deep as its tenon is long', () => {
  const tenon = { hz: 80, lz: 60, mortised: { ...glulam(120, 300), rise: 0 } };
  const cut = { member: glulam(120, 240), shape: 'tenon', hef: 160, x: 30, tenon };
  const result = under('notch', { ...cut, reinforcement: undefined }, { V: 3 });
  expectResistance(result, { h: 300, he: result.measure('mortised-he'), tef: 60 });
});

it('asks nothing of a group that reaches beyond 0.7 h', () => {
  const member = glulam(140, 170, { orientation: 'beam' });
  const result = under('akr', { member }, { F1: 3 });
  expect(result.measure('he') / 170).toBeGreaterThan(0.7);
  expect(result.check('german-splitting')).toBeUndefined();
});

it.each(JOINT_TYPES)('leaves the example of %s passing', (type) => {
  expect(verified(CONNECTIONS[type].example, 'DE').status).toBe('pass');
});
