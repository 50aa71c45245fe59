import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { keeping } from '@/geometry/keeping';
import { ARRANGEMENTS } from '@/model/connections/idefix/schema';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';
import { anyJoint, RUNS } from '../support/arbitraries';

it('keeps what was asked for twice running through any number of single questions', () => {
  const kept = keeping();
  const pieces = kept({ rows: 2 }, () => []);
  expect(kept({ rows: 2 }, () => [])).toBe(pieces);
  const tried = kept({ rows: 3 }, () => []);
  for (let rows = 4; rows < 100; rows += 1) kept({ rows }, () => []);
  expect(kept({ rows: 2 }, () => [])).toBe(pieces);
  expect(kept({ rows: 3 }, () => [])).not.toBe(tried);
});

it('lets go of what has long been out of use', () => {
  const kept = keeping();
  const pieces = kept(0, () => []);
  for (let key = 0; key < 20; key += 0.5) kept(Math.floor(key), () => []);
  expect(kept(0, () => [])).not.toBe(pieces);
});

const { idefix, radial } = CONNECTIONS;
const { model, screws, screw, grainAngle, member } = radial.example;
const second = { model, screws, screw, grainAngle, member };

it.each([
  ...ARRANGEMENTS.map((arrangement) => ({ ...idefix.example, arrangement })),
  radial.example,
  { ...radial.example, grainAngle: 45, joinedTo: { kind: 'concrete' } },
  { ...radial.example, count: 2, joinedTo: { kind: 'spaced', ...second, fork: '90/6', gap: 400 } },
])(
  'another member leaves the fasteners the very same, and all as if built anew: %#',
  async (joint) => {
    const edited = {
      ...joint,
      member: { grade: 'GL28h', b: joint.member.b + 60, h: joint.member.h + 90 },
    };
    const before = assemble(joint);
    const after = assemble(edited);
    expect(after.fasteners).toBe(before.fasteners);

    vi.resetModules();
    await import('@/project/all');
    const fresh = await import('@/project/assemble');
    expect(after).toEqual(fresh.assemble(edited));
  },
);

it.each(['idefix', 'radial', 'dowelled'])(
  'any %s is as if built anew after an edit of its member',
  (type) => {
    const holds = (joint, { member }) => {
      assemble(joint);
      // A remark is part of the key, and shapes nothing.
      expect(assemble({ ...joint, member })).toEqual(
        assemble({ ...joint, member, remark: 'anew' }),
      );
    };
    fc.assert(fc.property(anyJoint(type), anyJoint(type), holds), RUNS);
  },
);

it('any dowelled joint is as if built anew after an edit of its depth alone', () => {
  const holds = (joint, { member: { h } }) => {
    const edited = { ...joint, member: { ...joint.member, h } };
    assemble(joint);
    expect(assemble(edited)).toEqual(assemble({ ...edited, remark: 'anew' }));
  };
  fc.assert(fc.property(anyJoint('dowelled'), anyJoint('dowelled'), holds), RUNS);
});

it('a deeper member leaves its dowels the very same', () => {
  const { example } = CONNECTIONS.dowelled;
  const deeper = { ...example, member: { ...example.member, h: example.member.h + 40 } };
  expect(assemble(deeper).fasteners).toBe(assemble(example).fasteners);
});
