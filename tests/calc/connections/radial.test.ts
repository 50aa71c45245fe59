import { describe, expect, it } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { withChoice } from '@/project/form';
import { refusedAt, verified } from '../../support/joints';

const member = { grade: 'GL24h', b: 160, h: 800 };
const large = { model: 'RADIAL90', screws: 6, screw: 'VGS 9x260', member, grainAngle: 0 };
const double = { model: 'RADIAL60D', screws: 4, screw: 'LBSH 7x160', member, grainAngle: 90 };
const single = { ...double, model: 'RADIAL60S' };
const long = { screws: 6, screw: 'LBSH 7x200' };

const joint = (changes = {}, forces: object = { F1: 10 }) => ({
  type: 'radial',
  serviceClass: 1,
  ...large,
  loads: [{ duration: 'short', ...forces }],
  ...changes,
});
const check = (changes?, forces?) => verified(joint(changes, forces));
const lvl = { kind: 'lvl', fmk: 44, ft0k: 35, ft90k: 0.8, fc0k: 35, fc90k: 6, fvk: 4.1, rhok: 510 };

const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
const cos = (degrees) => sin(90 - degrees);
const TIMBER = 0.9 / 1.3;
/** In GL24h: VGS 9x260 and LBSH 7x160 across the grain, and a segment of RADIAL60 at ε to it. */
const VGS = (11.7 * 9 * 245 * 1.1 ** 0.8) / 1000;
const LBSH = (11.7 * 7 * 145 * 1.1 ** 0.8) / 1000;
const segment = (epsilon) => (1.5 * 19.25 * 55 * 60 * sin(12)) / (1 + sin(epsilon) ** 2) / 1000;
const kax = (epsilon) => 0.3 + (0.7 * epsilon) / 45;

describe('RADIAL capacities', () => {
  it('gives B.1 to B.3 and the slip moduli in end grain', () => {
    const { value } = check();
    expect(value('F1t_timber')).toBeCloseTo(
      2 * (VGS * (kax(12) * cos(12) + kax(36) * cos(36)) + 25.4 / 2),
      6,
    );
    expect(value('F1c_timber')).toBeCloseTo(19.25 * 0.089 * 65, 6);
    expect(value('F23_timber')).toBeCloseTo(68.157, 2);
    expect(value('K1t_ser')).toBeCloseTo(90.651 / 2.7, 2);
    expect(value('K1c_ser')).toBeCloseTo(111.361 / 0.6, 2);
    expect(value('K23_ser')).toBeCloseTo(68.157 / 2.8, 2);
  });

  it('gives B.4 with two screws pulling and three segments bearing', () => {
    const { value } = check(double);
    const F23 =
      LBSH * (sin(12) + sin(36)) +
      segment(78) * sin(12) +
      segment(54) * sin(36) +
      segment(30) * sin(60);
    expect(value('F23_timber')).toBeCloseTo(F23, 6);
    expect(value('K23_ser')).toBeCloseTo(F23 / 1.8, 6);
    expect(value('K1t_ser')).toBeCloseTo(LBSH * (cos(12) + cos(36)), 6);
  });

  it.each([30, -30, 150])('takes the weaker sense of F23 with the grain at %i°', (grainAngle) => {
    const pulled = LBSH * (kax(18) * sin(12) + kax(6) * sin(36));
    const pressed = segment(42) * sin(12) + segment(66) * sin(36) + segment(90) * sin(60);
    expect(check({ ...double, grainAngle }).value('F23_timber')).toBeCloseTo(pulled + pressed, 6);
  });

  it('gives direction 4/5 from the weakest screw, up to the weld', () => {
    const fh = (0.082 * 385 * 7 ** -0.3) / (2.5 * cos(54) ** 2 + sin(54) ** 2);
    const Fv = (2.3 * Math.sqrt(14200 * fh * 7)) / 1000;
    const F45 = 1 / Math.hypot(1 / (4 * Fv), 1.2 / (9.625 * 0.06 * 15));
    const { value } = check(double, { F45: -1 });
    expect(value('F45_timber')).toBeCloseTo(F45, 6);
    expect(value('R45_d')).toBeCloseTo(TIMBER * F45, 6);
    const strong = check({ ...double, ...long, grainAngle: 0, maker: { Myk: 900_000 } });
    expect(strong.value('F45_Rk')).toBe(11.6);
  });

  it('factors timber and steel apart, screw by screw', () => {
    const { value } = check({}, { F1: 10, duration: 'instantaneous' });
    const inner = (1.1 / 1.3) * VGS * (kax(12) * cos(12) + kax(36) * cos(36));
    expect(value('R1t_d')).toBeCloseTo(2 * inner + 25.4 / 1.25, 6);
  });

  it('counts ρk up to 480, and up to 440 in withdrawal', () => {
    const { value } = check({ ...double, member: { ...member, grade: lvl } });
    expect(value('F1c_timber')).toBeCloseTo(12 * 3.3, 6);
    expect(value('F1t_timber')).toBeCloseTo(
      (2 * LBSH * (cos(12) + cos(36)) * (440 / 385) ** 0.8) / 1.5,
      6,
    );
  });

  it('bears on the edge of CLT alike at any angle', () => {
    expect(
      check({ ...double, member: { ...member, grade: 'CLT' } }).value('F1c_timber'),
    ).toBeCloseTo(14 * 3.3, 6);
  });

  it('adds the ratios, and the connectors side by side', () => {
    const forces = { F1: -20, F23: -10, F45: 2 };
    const one = check({}, forces);
    const total = 20 / (TIMBER * 111.361) + 10 / one.value('R23_d') + 2 / one.value('R45_d');
    expect(one.utilisationOf('combined')).toBeCloseTo(total, 4);
    const two = check({ count: 2, member: { ...member, b: 200 } }, forces);
    expect(two.utilisationOf('combined')).toBeCloseTo(total / 2, 4);
  });

  it('checks splitting where the force crosses the grain', () => {
    const he = 186 * cos(12);
    const F90 = (14 * 160 * Math.sqrt(he / (1 - he / 800))) / 1000;
    expect(check(double).utilisationOf('splitting')).toBeCloseTo(10 / (TIMBER * F90), 6);
    expect(check().check('splitting')).toBeUndefined();
  });
});

describe('what RADIAL is joined to', () => {
  const strong = { screw: 'VGS 9x400', grainAngle: 90 };
  it.each([
    [strong, 2 * 56.7],
    [{ ...strong, joinedTo: { kind: 'fork', fork: '90/5' } }, 71.2],
    [{ ...strong, joinedTo: { kind: 'spaced', fork: '90/6', ...large } }, 85.6],
    [{ ...double, ...long }, 2 * 30.2],
    [{ ...double, ...long, joinedTo: { kind: 'fork', fork: '60/4' } }, 43.8],
    [{ ...double, ...long, joinedTo: { kind: 'fork', fork: '60/5' } }, 54.7],
    [{ ...double, ...long, joinedTo: { kind: 'radial', ...single } }, 45],
    [{ ...single, ...long, joinedTo: { kind: 'radial', ...single } }, 40.5],
  ])('limits tension: %#', (changes, steel) => {
    expect(check(changes).value('F1t_Rk')).toBeCloseTo(steel, 6);
  });

  it('divides the fork by γM2 alone', () => {
    expect(
      check({ ...strong, joinedTo: { kind: 'fork', fork: '90/5' } }).value('R1t_d'),
    ).toBeCloseTo(71.2 / 1.25, 6);
  });

  it('verifies the second connector and its timber', () => {
    const to = (second) => check({ joinedTo: { kind: 'radial', ...large, ...second } }, { F1: 40 });
    expect(to({}).status).toBe('pass');
    expect(to({ screws: 4, screw: 'VGS 9x180' })).toMatchObject({
      status: 'fail',
      governingCheck: 'radial-second-1t',
    });
    expect(to({ member: { ...member, h: 400 } }).statusOf('tip-inside')).toBe('fail');
    expect(to({ member: { ...member, b: 70 } }).statusOf('edge-distance')).toBe('fail');
  });

  it('needs a 10.9 bolt between RADIAL60D and RADIAL60S', () => {
    const pair = { ...single, joinedTo: { kind: 'radial', ...double } };
    expect(check(pair).status).toBe('pass');
    expect(check({ ...pair, bolt: '8.8' }).statusOf('radial-bolt')).toBe('fail');
  });

  it.each([
    [{ ...double, joinedTo: { kind: 'radial', ...double } }, 'radial-partner'],
    [{ joinedTo: { kind: 'radial', ...single } }, 'radial-partner'],
    [{ joinedTo: { kind: 'fork', fork: '60/5' } }, 'radial-partner'],
    [{ ...single, joinedTo: { kind: 'fork', fork: '60/5' } }, 'radial-partner'],
    [{ joinedTo: { kind: 'spaced', fork: '90/5', ...double } }, 'radial-partner'],
    [{ joinedTo: { kind: 'spaced', fork: '90/5', ...large } }, 'load-direction'],
    [{ member: { ...member, grade: 'D30' } }, 'material'],
    [{ serviceClass: 3, evo: true }, 'service-class'],
    [
      { serviceClass: 3, evo: true, coating: 'hot-dip', member: { ...member, grade: 'CLT' } },
      'service-class',
    ],
    [{ serviceClass: 3, coating: 'hot-dip' }, 'service-class'],
  ])('does not cover %#', (changes, id) => {
    const result = check(changes, { F1: 5, F23: 1 });
    expect([result.status, result.statusOf(id)]).toEqual(['not-covered', 'not-covered']);
  });

  it('covers service class 3 with both protections', () => {
    expect(check({ serviceClass: 3, coating: 'hot-dip', evo: true }).status).toBe('pass');
  });
});

describe('RADIAL rules', () => {
  const height = 2 * ((37.5 + 260) * sin(60) + 10);
  it.each([
    ['tip-inside', (over) => ({ member: { ...member, h: height + over } })],
    ['edge-distance', (over) => ({ member: { ...member, b: 72 + over } })],
    ['member-width', (over) => ({ count: 2, spacing: 88 - over })],
    ['spacing', (over) => ({ count: 2, spacing: 65 + over })],
    // The thread of the outermost screw has its middle 37.5 + 15 + 245 / 2 from the bolt.
    ['end-distance', (over) => ({ grainAngle: 90, endDistance: 175 * sin(60) + 90 + over })],
    [
      'end-distance',
      (over) => ({ member: { ...member, grade: lvl }, endDistance: 175 * cos(12) + 108 + over }),
    ],
    ['screw-length', (over) => ({ screw: over < 0 ? 'VGS 9x160' : 'VGS 9x180' })],
  ])('holds %s at its limit and not beyond', (id, changes) => {
    expect(check(changes(0)).statusOf(id)).toBe('pass');
    expect(check(changes(-0.1)).statusOf(id)).toBe('fail');
  });

  it.each([
    ['GL24h', false, 180],
    ['GL28h', false, 216],
    [{ ...lvl, rhok: 410 }, false, 216],
    ['GL28h', true, 126],
  ])('keeps sheared screws from the sides: %#', (grade, predrilled, least) => {
    const status = (b, forces) =>
      check({ predrilled, member: { ...member, grade, b } }, forces).statusOf(
        'edge-distance-in-shear',
      );
    expect(status(least, { F45: -1 })).toBe('pass');
    expect(status(least - 0.1, { F45: 1 })).toBe('fail');
    expect(status(least - 0.1, { F1: 1, F23: 1 })).toBeUndefined();
  });

  it('loses the thread that comes out of the end', () => {
    const short = check({ grainAngle: 90, endDistance: 150 });
    expect(short.statusOf('tip-inside')).toBe('fail');
    expect(short.measure('lef-1')).toBeCloseTo(150 / sin(60) - 52.5);
  });

  it('gives the least member', () => {
    expect(check().value('hmin')).toBeCloseTo(height, 6);
    expect(check().value('bmin')).toBe(72);
  });

  it('states the timber that it takes for granted around the screws', () => {
    expect(check().assumed).toContain('at least 90 mm beyond the screw tips');
    expect(check().assumed).toContain('400 mm from the edge');
    expect(check({ edge: 300 }).assumed).not.toContain('from the edge');
  });

  it('refuses what cannot be built', () => {
    expect(refusedAt(joint({ screw: 'LBS 7x100' }))).toEqual(['screw']);
    expect(refusedAt(joint({ edge: 800 }))).toEqual(['edge']);
  });

  it('drops entered figures with the screw', () => {
    const entered = { ...CONNECTIONS.radial.example, maker: { faxk: 13 } };
    const next = withChoice(entered, { path: 'model' }, { value: 'RADIAL60D' });
    expect([next.screw, next.maker]).toEqual(['LBSH 7x200', {}]);
  });
});
