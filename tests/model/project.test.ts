import { describe, expect, it } from 'vitest';
import { english } from '@/project/english';
import { parseProject } from '@/project/project';

const joint = {
  type: 'notch',
  serviceClass: 1,
  member: { grade: 'C24', b: 100, h: 220 },
  shape: 'bottom',
  hef: 160,
  x: 70,
  loads: [{ duration: 'medium' }],
};
const withJoint = (changes) => ({ format: 1, joints: [{ ...joint, ...changes }] });

function refusal(input) {
  const parsed = parseProject(input);
  return parsed.ok
    ? 'accepted'
    : `${parsed.problems[0].path}: ${english.text(parsed.problems[0].reason)}`;
}

describe('parseProject', () => {
  it('fills in the documented defaults', () => {
    expect(parseProject(withJoint({})).value).toMatchObject({
      annex: 'EN',
      joints: [{ slope: 0, kh: false, verify: { shear: true }, loads: [{ name: '', V: 0 }] }],
    });
  });

  it.each([
    [{ slop: 4 }, /^joints\.0\.slop: There is no such key/],
    [{ hef: 220 }, /^joints\.0\.hef: .*220 mm/],
    [{ x: 0 }, /^joints\.0\.x: Must be more than 0/],
    [{ x: '70' }, /^joints\.0\.x: A number is required, not "70"/],
    [{ x: undefined }, /^joints\.0\.x: A value is required/],
    [{ type: 'dovetail' }, /^joints\.0\.type: "dovetail" is not one of .*"wkr"/],
    [{ member: { grade: 'C25', b: 1, h: 220 } }, /^joints\.0\.member\.grade: "C25" is not one of/],
    [
      { member: { grade: { kind: 'lvl' }, b: 1, h: 220 } },
      /^joints\.0\.member\.grade\.fmk: A value/,
    ],
    [{ loads: [{ duration: 'medium', F1: 3 }] }, /^joints\.0\.loads\.0\.F1: There is no such key/],
    [
      { loads: [{ duration: 'medium', kmod: 8 }] },
      /^joints\.0\.loads\.0\.kmod: Must be at most 1.1/,
    ],
    [{ loads: Array(20_001).fill(null) }, /^joints\.0\.loads: .* 20000 load rows/],
  ])('names the cause: %#', (changes, expected) => {
    expect(refusal(withJoint(changes))).toMatch(expected);
  });

  it.each([
    [null, /^: An object is required/],
    [{ format: 2, anything: true }, /^format: .*newer Treenail/],
    [{ format: 1, joints: [] }, /^joints: .*at least one/],
    [{ format: 1, joints: Array(501).fill(null) }, /^joints: .*500 joints/],
    [{ ...withJoint({}), annex: { gammaM: 0.5 } }, /^annex\.gammaM: Must be at least 1/],
    [{ ...withJoint({}), annex: { gamma: 1.2 } }, /^annex\.gamma: There is no such key/],
  ])('refuses a project: %#', (input, expected) => {
    expect(refusal(input)).toMatch(expected);
  });
});
