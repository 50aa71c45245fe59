import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { optionFits, searchRange } from '@/calc/explore/probing/limits';
import { finished } from '@/calc/explore/probing/stepwise';
import { withValueAt } from '@/model/path';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { jointFields } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { anyJoint, RUNS } from '../../support/arbitraries';
import { faultsOf } from '../../support/faults';

const wkr = CONNECTIONS.wkr.example;
const notch = CONNECTIONS.notch.example;

const allowedRange = (joint, annex, path) => finished(searchRange(joint, annex, path));

describe('the allowed range', () => {
  it('names no limit that another cause of the same broken rule hides', () => {
    const nearEnd = { ...CONNECTIONS.radial.example, grainAngle: 90, endDistance: 190 };
    expect(allowedRange(nearEnd, 'EN', 'member.h')).toBeUndefined();
    // The innermost tips reach (37.5 + 200) · cos 12° deep, and need 10 mm of cover.
    expect(allowedRange({ ...nearEnd, endDistance: 300 }, 'EN', 'member.h')).toEqual({
      least: 243,
    });
  });

  it('gives l_r from a quarter to half of the notch’s 120 mm, wherever it now stands', () => {
    for (const lr of [5, 45, 900]) {
      const plated = { ...notch, reinforcement: { kind: 'plates', grade: 'C24', lr, tr: 20 } };
      expect(allowedRange(plated, 'EN', 'reinforcement.lr')).toEqual({ least: 30, most: 60 });
    }
  });

  it('is not hidden by a rule that the field cannot mend', () => {
    const narrow = { ...wkr, member: { ...wkr.member, b: 38 } };
    expect(allowedRange(narrow, 'EN', 'HB')).toEqual({ most: 100 });
    expect(allowedRange(narrow, 'EN', 'member.b')).toEqual({ least: 45 + 2 * 20 });
  });

  it('does not mend a rule with a value that is not covered', () => {
    expect(allowedRange({ ...wkr, HB: 130 }, 'EN', 'gap')).toBe('none');
  });

  it('counts the screws that fit the width: 2 · 32 + 40 (n − 1) ≤ 140', () => {
    expect(allowedRange(notch, 'EN', 'reinforcement.count')).toEqual({ most: 2 });
  });

  it('says nothing of an angle that may go all the way round', () => {
    expect(
      allowedRange(CONNECTIONS['idefix-dwd'].example, 'EN', 'member.grainAngle'),
    ).toBeUndefined();
  });

  it('gives both ends of an offset, which has a sign: 360 / 2 − 120 / 2 − 4 · 16', () => {
    const { example } = CONNECTIONS.idefix;
    expect(allowedRange(example, 'EN', 'offset')).toEqual({ least: -56, most: 56 });
  });

  it('says nothing of a figure that is no size', () => {
    expect(allowedRange(notch, 'EN', 'reinforcement.faxk')).toBeUndefined();
  });
});

describe.each(JOINT_TYPES)('a range of any %s', (type) => {
  function expectSound(joint, field, shares) {
    const range = allowedRange(joint, 'EN', field.path);
    if (typeof range !== 'object') return;
    const { least = Math.min(field.step, range.most), most = least + 600 } = range;
    const before = faultsOf(joint);
    for (const share of shares) {
      const steps = Math.round(((most - least) * share) / field.step);
      const value = Number((least + steps * field.step).toPrecision(12));
      const parsed = parseJoint(withValueAt(joint, field.path, value));
      const fresh = parsed.ok
        ? faultsOf(parsed.value).filter((id) => !before.includes(id))
        : ['unbuilt'];
      expect(fresh, `${field.path} = ${value} in ${JSON.stringify(range)}`).toEqual([]);
    }
  }
  const numberFields = (joint) => jointFields(joint).filter(({ kind }) => kind === 'number');
  const SHARES = Array.from({ length: 21 }, (_, index) => (index / 20) ** 2);

  it('breaks no rule that the example keeps, also where the field is empty', () => {
    const { example } = CONNECTIONS[type];
    for (const field of numberFields(example)) expectSound(example, field, SHARES);
  }, 60_000);

  it('breaks no rule that the joint keeps', () => {
    fc.assert(
      fc.property(anyJoint(type), fc.nat(99), (joint, index) => {
        const fields = numberFields(joint);
        expectSound(joint, fields[index % fields.length], SHARES);
      }),
      { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 10), endOnFailure: true },
    );
  }, 120_000);
});

describe('optionFits', () => {
  it('keeps the screws that reach 6 d past the notch and stay inside the beam', () => {
    const field = jointFields(notch).find(({ path }) => path === 'reinforcement.length');
    const fitting = field.options.filter((option) => optionFits(notch, 'EN', field, option));
    expect(fitting.map(({ value }) => value)).toEqual([
      180, 200, 220, 240, 260, 280, 300, 330, 380,
    ]);
  });
});
