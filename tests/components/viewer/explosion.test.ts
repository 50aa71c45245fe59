import { describe, expect, it } from 'vitest';
import { explosionOf } from '@/components/viewer/explosion/moves';
import { partBounds } from '@/geometry/mesh/bounds';
import { spansInside } from '@/geometry/passage';
import { add, dot, norm, ORIGIN, subtract } from '@/geometry/vector';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

const moved = ({ min, max }, shift) => ({ min: add(min, shift), max: add(max, shift) });
const overlap = (a, b) =>
  [0, 1, 2].every((i) => a.min[i] + 1 < b.max[i] && b.min[i] + 1 < a.max[i]);

/** A part is taken as its box, and a fastener as its axis. */
const meets = (body, part, shift) =>
  body.head
    ? spansInside(part, add(body.head, shift), body.axis, body.length).length > 0
    : overlap(moved(body, shift), part);

describe.each(JOINT_TYPES)('%s', (type) => {
  const assembly = assemble(CONNECTIONS[type].example);
  const { shiftsAt } = explosionOf(assembly);
  const parts = assembly.parts.map((part) => ({ ...part, ...partBounds(part) }));
  const pairs = [...parts, ...assembly.fasteners].flatMap((a) =>
    parts.filter((b) => b !== a).map((b) => [a, b]),
  );
  const meetingAt = (progress, among) => {
    const shifts = shiftsAt(progress);
    return among
      .filter(([a, b]) => meets(a, b, subtract(shifts.get(a.id), shifts.get(b.id))))
      .map(([a, b]) => `${a.id} in ${b.id} at ${progress}`);
  };

  it('starts assembled', () => {
    expect(Math.max(...[...shiftsAt(0).values()].map(norm))).toBe(0);
  });

  it('never moves anything into timber or concrete that it was clear of', () => {
    const clear = pairs.filter(([a, b]) => b.material !== 'steel' && !meets(a, b, ORIGIN));
    const steps = Array.from({ length: 41 }, (_, step) => step / 40);
    expect(steps.flatMap((progress) => meetingAt(progress, clear))).toEqual([]);
  });

  it('ends with the parts apart, and every nail and screw out of the timber', () => {
    const isDriven = ({ kind }) => kind === 'nail' || kind === 'screw';
    const toPart = pairs.filter(([a, b]) => a.removal || (isDriven(a) && b.material !== 'steel'));
    expect(meetingAt(1, toPart)).toEqual([]);
  });
});

it('draws a nail straight out of its hole in the bracket', () => {
  const assembly = assemble(CONNECTIONS.wkr.example);
  const shifts = explosionOf(assembly).shiftsAt(1);
  const [nail] = assembly.fasteners;
  const travel = subtract(shifts.get(nail.id), shifts.get('bracket'));
  expect(dot(travel, nail.axis)).toBeCloseTo(-norm(travel));
  expect(norm(travel)).toBeGreaterThan(nail.length);
});
