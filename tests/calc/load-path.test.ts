import { describe, expect, it } from 'vitest';
import { factorsOf } from '@/calc/codes/ec5/factors';
import { atLeast, capacity, notCovered, subject } from '@/calc/engine/findings';
import { derive, given } from '@/calc/engine/formula/quantity';
import { run } from '@/calc/engine/run';
import { ec5 } from '@/catalog/source';

const about = (id) => subject(id, ec5());
const figure = (value) => given('R', value, 'kN');
const link = (id, forces, checks) => ({ id, parts: ['plate'], inputs: [], forces, checks });

function follow({ path, underLoad = () => [], loads }) {
  const result = run(
    { always: atLeast(about('spacing'), figure(2), figure(1)), underLoad, path },
    {
      joint: {},
      assembly: { parts: [{ id: 'plate' }] },
      serviceClass: 1,
      columns: ['N', 'V'].map((name) => ({ name, symbol: name })),
      factors: factorsOf('EN'),
      loads: loads.map((forces) => ({ name: '', duration: 'medium', N: 0, V: 0, ...forces })),
    },
  );
  const open = result.open.map(({ id, forces }) => [
    id,
    ...forces.map(({ quantity }) => quantity.value),
  ]);
  return { ...result, open };
}

const both = (checks) => (load) => link('bolts', [load.size('N'), load.size('V')], checks);
const pulled = (load) => capacity(about('tension'), load.size('N'), figure(10));

describe('a link of the load path', () => {
  it('is covered by a check that its force enters', () => {
    const result = follow({ path: both(['tension']), underLoad: pulled, loads: [{ N: 4 }] });
    expect(result).toMatchObject({ status: 'pass', complete: true, open: [] });
  });

  it('is open under a force that none of its checks takes in, in that row alone', () => {
    const loads = [{ N: 4 }, { N: 1, V: 3 }];
    const result = follow({ path: both(['tension']), underLoad: pulled, loads });
    expect(result).toMatchObject({ status: 'pass', complete: false, open: [['bolts', 1, 3]] });
    expect(result.rows.map(({ complete }) => complete)).toEqual([true, false]);
  });

  it.each([
    ['a check that was not made', 'lateral', pulled],
    ['a rule on a distance', 'spacing', pulled],
    [
      'what is not covered',
      'tension',
      () => notCovered(about('tension'), { key: 'scope.noLoads' }),
    ],
  ])('is not covered by %s', (_, id, underLoad) => {
    expect(follow({ path: both([id]), underLoad, loads: [{ N: 4 }] }).open).toEqual([['bolts', 4]]);
  });

  it('is not open while nothing loads it', () => {
    const path = (load) => [
      link('bolts', [load.positive('N')], ['tension']),
      link('contact', [load.negative('N')]),
    ];
    expect(follow({ path, underLoad: pulled, loads: [{ N: 4 }] }).open).toEqual([]);
    expect(
      follow({ path, underLoad: pulled, loads: [{ N: 4 }, { N: -2 }, { N: -7 }] }).open,
    ).toEqual([['contact', 7]]);
  });

  it('follows a force through the formulas', () => {
    const path = (load) => link('anchors', [derive('F', 'kN')`1.5 * ${load.size('N')}`]);
    expect(follow({ path, loads: [{ N: 4 }] }).open).toEqual([['anchors', 6]]);
  });
});

it('opens a force that the type has forgotten', () => {
  const path = (load) => link('bolts', [load.positive('N')], ['tension']);
  const result = follow({ path, underLoad: pulled, loads: [{ N: -4, V: 2 }] });
  expect(result).toMatchObject({ status: 'pass', complete: false, open: [['load-path', 4, 2]] });
});
