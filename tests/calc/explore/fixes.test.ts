import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stockOf } from '@/calc/explore/probing/buildable';
import { withFix } from '@/calc/explore/probing/fix';
import { searchFixes } from '@/calc/explore/probing/fixes';
import { finished } from '@/calc/explore/probing/stepwise';
import { valueAt, withValueAt } from '@/model/path';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { jointFields, jointForm } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { anyJoint, RUNS } from '../../support/arbitraries';
import { faultsOf } from '../../support/faults';

function offerFor(type, changes, rule) {
  const { value: joint } = parseJoint(
    Object.entries(changes).reduce(
      (next, [path, value]) => withValueAt(next, path, value),
      CONNECTIONS[type].example,
    ),
  );
  expect(faultsOf(joint)).toContain(rule);
  return finished(searchFixes(joint, 'EN')).get(rule);
}

function offered(type, changes, rule) {
  const fix = offerFor(type, changes, rule);
  return fix && [...fix.fields.map(({ path }) => path), fix.value ?? fix.option?.value ?? true];
}

const rowOf = (forces) => [{ name: '', duration: 'medium', ...forces }];

const NAILED = {
  arrangement: 'timber-single',
  plate: undefined,
  member: { grade: 'C24', b: 80, h: 200 },
  second: { grade: 'C24', b: 40, h: 200, angle: 0 },
  fastener: { kind: 'nail', d: 4, fu: 600, length: 90, shank: 'ringed' },
  layout: { rows: 4, columns: 5, a1: 45, a2: 25, a3: 70 },
  loads: rowOf({ N: 8 }),
};

const LVL = { kind: 'lvl', fmk: 44, ft0k: 35, ft90k: 0.8, fc0k: 35, fc90k: 6, fvk: 4.2, rhok: 410 };

describe('a fix that keeps the timber', () => {
  it.each([
    ['rounds 7 d = 84 up', 'dowelled', { 'layout.a3': 50 }, 'end-distance', ['layout.a3', 85]],
    ['rounds 3 d = 36 up', 'dowelled', { 'layout.a2': 31 }, 'spacing-across', ['layout.a2', 40]],
    [
      'rounds (180 − 2 · 36) / 2 = 54 down',
      'dowelled',
      { 'member.h': 180 },
      'edge-distance',
      ['layout.a2', 50],
    ],
    [
      'leaves out the rows that do not fit',
      'dowelled',
      { 'layout.rows': 6 },
      'fasteners-inside',
      ['layout.rows', 3],
    ],
    [
      'predrills a thin side piece',
      'dowelled',
      { ...NAILED, 'second.b': 24 },
      'least-thickness',
      ['fastener.predrilled', true],
    ],
    [
      'shortens a nail to 40 + 80',
      'dowelled',
      { ...NAILED, 'fastener.length': 140 },
      'tip-inside',
      ['fastener.length', 120],
    ],
    [
      'takes the longest screw within 200 / sin 45°',
      'screwed-joist',
      { 'member.h': 200 },
      'tip-inside',
      ['screw', 'VGZ 7x280'],
    ],
    ['raises the angle', 'screwed-joist', { angle: 25 }, 'screw-angle', ['angle', 30]],
    ['rounds 7 d = 49 up', 'screwed-joist', { spacing: 30 }, 'spacing', ['spacing', 50]],
  ])('%s', (_, type, changes, rule, fix) => {
    expect(offered(type, changes, rule)).toEqual(fix);
  });

  it('takes a pair fewer where one carries the load, and else a wider joist', () => {
    // Two pairs need 2 · 4 d + 7 d + 1.5 d = 115.5, and one carries about 10 kN.
    const under = (V) =>
      offered('screwed-joist', { 'member.b': 80, loads: rowOf({ V }) }, 'edge-distance');
    expect(under(5)).toEqual(['count', 1]);
    expect(under(12)).toEqual(['member.b', 120]);
  });

  it('does not take another diameter, which would drop the yield moment that was entered', () => {
    const { fields } = offerFor(
      'dowelled',
      { 'member.h': 132, 'fastener.Myk': 70_000 },
      'fasteners-inside',
    );
    expect(fields.map(({ path }) => path)).not.toContain('fastener.d');
  });
});

describe('a stock size', () => {
  it.each([
    ['C24', 100],
    ['GL24h', 100],
    [LVL, 90],
  ])('of %j is offered for a width of 85, which stays as the hint', (grade, value) => {
    const member = { ...CONNECTIONS.wkr.example.member, grade, b: 70 };
    expect(offerFor('wkr', { member }, 'edge-distance')).toMatchObject({ value, limit: 85 });
  });

  it('is whole lamellas in the depth of a glulam beam: 2 · 60 + 2 · 3 d = 192, and 2 · 70 + 72 = 212', () => {
    const deep = (a2, grade) =>
      offerFor('dowelled', { member: { grade, b: 160, h: 100 }, 'layout.a2': a2 }, 'edge-distance');
    expect(deep(60, 'GL24h')).toMatchObject({ value: 200, limit: 192 });
    expect(deep(70, 'GL24h')).toMatchObject({ value: 240, limit: 212 });
    expect(deep(70, 'C24')).toMatchObject({ value: 220, limit: 212 });
  });

  it('is offered for the second piece too: 3 · 25 + 2 · 5 d = 115', () => {
    const fastener = { ...NAILED.fastener, splitProne: false };
    const changes = { ...NAILED, fastener, 'second.h': 50, loads: rowOf({ N: 8 }) };
    expect(offerFor('dowelled', changes, 'edge-distance')).toMatchObject({
      fields: [{ path: 'second.h' }],
      value: 120,
      limit: 115,
    });
  });

  it.each([
    [
      'the thickness of CLT',
      'idefix-dwd',
      { grade: 'CLT', b: 66, h: 400 },
      'b',
      [80, 90, 100, 120],
    ],
    ['the thickness of LVL', 'dowelled', { grade: LVL, b: 45, h: 400 }, 'b', [51, 57, 63, 69]],
    ['the depth of LVL', 'dowelled', { grade: LVL, b: 45, h: 200 }, 'h', [225, 240, 260, 300]],
    [
      'the width of a flat glulam beam',
      'notch',
      { grade: 'GL24h', b: 200, h: 120 },
      'b',
      [220, 240, 260, 280],
    ],
    [
      'the wider side of a glulam post',
      'post-base',
      { grade: 'GL24h', b: 200, h: 120 },
      'b',
      [240, 280, 320, 360],
    ],
  ])('follows %s', (_, type, member, side, next) => {
    const joint = { ...CONNECTIONS[type].example, member };
    const field = jointFields(joint).find(({ path }) => path === `member.${side}`);
    expect(
      stockOf(joint, field)
        .filter((size) => size > member[side])
        .slice(0, 4),
    ).toEqual(next);
  });

  it('also mends a rule that is only made while it is broken', () => {
    expect(offered('dowelled', { 'member.h': 120 }, 'fasteners-inside')).toEqual(['member.h', 200]);
  });

  it('is the same for every rule that it mends', () => {
    for (const rule of ['edge-distance', 'tip-inside']) {
      expect(offered('idefix', { 'member.b': 99 }, rule)).toEqual(['member.b', 160]);
    }
  });
});

it('names what a fix brings, where every fix brings something', () => {
  // Two pairs carry 2^0.9 · 2 · 7.34 kN · sin α: 25.7 kN at 70°, and 23.7 at 60°.
  const { value, brings } = offerFor(
    'screwed-joist',
    { angle: 70, loads: rowOf({ V: 24.5 }), 'member.h': 400, 'support.h': 600, 'member.b': 300 },
    'screw-angle',
  );
  expect(value).toBe(60);
  expect(brings.map(({ key }) => key)).toContain('check.screws');
});

describe('a fix', () => {
  it('widens the member for a4,c: 45 between the nails and 5 d on each side make 85', () => {
    expect(offered('wkr', { 'member.b': 70 }, 'edge-distance')).toEqual(['member.b', 100]);
  });

  it('takes the measure’s own field, although another would do with less', () => {
    // The bearing may be 2 x long. Raising x by 10 would do as well.
    expect(offered('notch', { 'bearing.length': 220 }, 'bearing-fit')).toEqual([
      'bearing.length',
      200,
    ]);
  });

  it.each([
    [5, 120 / 4],
    [90, 120 / 2],
  ])('brings l_r from %i to the nearer end of its ratio', (lr, mended) => {
    const reinforcement = { kind: 'plates', grade: 'C24', lr, tr: 20 };
    const [rule] = faultsOf({ ...CONNECTIONS.notch.example, reinforcement });
    const loads = rowOf({ V: 10 });
    expect(offered('notch', { reinforcement, loads }, rule)).toEqual(['reinforcement.lr', mended]);
  });

  it('takes the longest listed screw that stays in the 400 mm beam', () => {
    expect(offered('notch', { 'reinforcement.length': 430 }, 'tip-inside')).toEqual([
      'reinforcement.length',
      380,
    ]);
  });

  it('sets both sides of a post where neither would do alone: 2 · 80', () => {
    expect(offered('post-base', { 'member.b': 150, 'member.h': 150 }, 'edge-distance')).toEqual([
      'member.b',
      'member.h',
      160,
    ]);
  });

  it('does not push another broken rule further: 2 · 32 + 40 for two screws', () => {
    for (const rule of ['spacing', 'edge-distance']) {
      expect(offerFor('notch', { 'member.b': 90 }, rule)).toMatchObject({ value: 120, limit: 104 });
    }
  });

  it('is not offered where nothing mends the rule', () => {
    expect(offered('notch', { 'member.h': 1200, hef: 20 }, 'anchorage')).toBeUndefined();
  });
});

it.each(JOINT_TYPES)(
  'every fix of any %s mends its rule, breaks no other, names what it brings, can be ordered and leaves the maker’s figures alone',
  (type) => {
    const figuresOf = (joint, paths) => paths.map((path) => valueAt(joint, path));
    const failingOf = (joint) =>
      verifyJoint(joint, 'EN').result.checks.filter(({ status }) => status !== 'pass');
    fc.assert(
      fc.property(anyJoint(type), (joint) => {
        const before = faultsOf(joint);
        const figures = jointForm(joint)
          .filter(({ advanced }) => advanced)
          .flatMap(({ fields }) => fields.map(({ path }) => path));
        for (const [rule, fix] of finished(searchFixes(joint, 'EN'))) {
          const mended = parseJoint(withFix(joint, fix)).value;
          expect(faultsOf(mended).filter((id) => id === rule || !before.includes(id))).toEqual([]);
          expect(figuresOf(mended, figures)).toEqual(figuresOf(joint, figures));
          const named = fix.brings.map(({ key }) => key);
          const passed = ({ id }) => !failingOf(joint).some((check) => check.id === id);
          for (const { title } of failingOf(mended).filter(passed))
            expect(named).toContain(title.key);
          for (const { path } of fix.fields.filter(({ path }) => /\.[bh]$/.test(path))) {
            const grade = valueAt(joint, path.replace(/[bh]$/, 'grade'));
            if (/^(C\d|GL)/.test(grade)) expect(fix.value % 20).toBe(0);
          }
        }
      }),
      { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 25), endOnFailure: true },
    );
  },
  120_000,
);
