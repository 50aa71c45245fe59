import { describe, expect, it } from 'vitest';
import { verdictLine, verdictOf } from '@/calc/engine/verdict';
import { withClosed } from '@/model/by-others';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';

const jointWith = (type, loads) => parseJoint({ ...CONNECTIONS[type].example, loads }).value;
const resultOf = (joint) => verifyJoint(joint, 'EN').result;
const itemOf = (joint) => resultOf(joint).open.find(({ id }) => id === 'alternating-forces');
const shear = (duration, Fv, more) => ({ duration, Fv, ...more });

describe('a lasting force that changes its sign, in a type that has no check for it,', () => {
  const loads = [shear('medium', 2), shear('permanent', -1), shear('short', -2.5)];
  const joint = jointWith('idefix-ifs', loads);

  it('keeps the joint and the lasting rows from being green', () => {
    const result = resultOf(joint);
    expect([result, ...result.rows].map(verdictOf)).toEqual([
      'incomplete',
      'incomplete',
      'incomplete',
      'pass',
    ]);
  });

  it('is given with half the opposite force', () => {
    expect(itemOf(joint).forces).toMatchObject([{ quantity: { value: 2 + 0.5 * 1 }, row: 0 }]);
    expect(english.text(verdictLine(resultOf(joint)))).toMatch(
      /Alternating forces not verified \(F_v,d,alt = 2\.50?\skN\)/,
    );
  });

  it('can be verified elsewhere, until either force grows', () => {
    const closed = withClosed(joint, itemOf(joint), 'sheet 4');
    expect(resultOf(closed).complete).toBe(true);
    const { loads: greater } = jointWith('idefix-ifs', loads.with(1, shear('permanent', -1.2)));
    expect(itemOf({ ...closed, loads: greater }).lapsed.because).toBe('force');
  });

  it.each([
    ['one sense is short-term', [shear('medium', 2), shear('short', -2)]],
    [
      'the two act at different nodes',
      [shear('medium', 2, { node: '1' }), shear('medium', -2, { node: '2' })],
    ],
  ])('opens nothing where %s', (_, rows) => {
    expect(itemOf(jointWith('idefix-ifs', rows))).toBeUndefined();
  });
});

/** The others go through contact in one sense, meet no fastener, or have the check `alternating`. */
const OPENED_BY = {
  akr: ['F23', 'F45'],
  idefix: ['Fv'],
  'idefix-ar': ['Fv'],
  'idefix-dwd': ['Fv', 'Fax'],
  'idefix-ifs': ['Fv'],
  'post-base': ['H'],
  radial: ['F1', 'F23', 'F45'],
  wkr: ['F45'],
};

it.each(JOINT_TYPES)('%s is open under the forces that its fasteners take both ways', (type) => {
  const opening = CONNECTIONS[type].forces
    .map(({ name }) => name)
    .filter((name) =>
      itemOf(
        jointWith(
          type,
          [1, -1].map((force) => ({ duration: 'medium', [name]: force })),
        ),
      ),
    );
  expect(opening).toEqual(OPENED_BY[type] ?? []);
});
