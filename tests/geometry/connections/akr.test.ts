import { describe, expect, it } from 'vitest';
import { reachOf } from '@/geometry/measure';
import { CONNECTIONS } from '@/project/all';
import { verified } from '../../support/joints';

const built = (more) => verified({ ...CONNECTIONS.akr.example, ...more });
const partOf = ({ assembly }, id) => assembly.parts.find((part) => part.id === id);
const nailsOf = ({ assembly }) => assembly.fasteners.filter(({ kind }) => kind === 'nail');
const widthOf = (hole) => Math.max(...hole.map(([x]) => x)) - Math.min(...hole.map(([x]) => x));

describe('the model of an AKR', () => {
  it.each([
    [95, 1, 9, 8],
    [135, 5, 14, 13],
    [165, 11, 15, 11],
    [205, 10, 20, 14],
    [245, 20, 22, 9],
    [285, 15, 26, 25],
    [285, 1, 26, 8],
    [165, 5, 15, 13],
  ])(
    'of size %i with pattern %i has the printed sizes, holes and nails',
    (size, pattern, holes, nails) => {
      const result = built({ model: `AKR${size}G`, pattern });
      const bracket = partOf(result, 'bracket');
      expect(reachOf(bracket, [0, 0, 1])).toBeCloseTo(size);
      expect(reachOf(bracket, [0, -1, 0])).toBeCloseTo(85);
      expect(reachOf(bracket, [1, 0, 0])).toBeCloseTo(65 / 2);
      expect(bracket.solids[2].holes.filter((hole) => widthOf(hole) < 6)).toHaveLength(holes);
      expect(nailsOf(result)).toHaveLength(2 * nails);
    },
  );

  it('has a slot of 13.5 × 25', () => {
    const [slot] = partOf(built({ model: 'AKR135LG' }), 'bracket').solids[0].holes;
    expect(widthOf(slot)).toBeCloseTo(13.5);
    expect(widthOf(slot.map(([x, y]) => [y, x]))).toBeCloseTo(25);
  });

  it('puts the second bracket on the far face, with its nails pointing back', () => {
    const result = built({ member: { grade: 'C24', b: 100, h: 200, orientation: 'beam' } });
    expect(reachOf(partOf(result, 'bracket-opposite'), [0, 1, 0])).toBeCloseTo(185);
    expect(nailsOf(result).at(-1)).toMatchObject({ axis: [0, -1, 0] });
    expect(nailsOf(result).at(-1).head[1]).toBe(104);
    expect(result.measure('penetration')).toBe(56);
    expect(result.measure('tip-clearance')).toBe(44);
  });

  it('leaves a smaller bracket’s pattern where it is on that bracket', () => {
    const heads = (model) => nailsOf(built({ model })).map(({ head }) => head);
    expect(heads('AKR285G')).toEqual(heads('AKR135G'));
    expect(built({ model: 'AKR285G' }).measure('a4c')).toBe(75);
  });

  it('lifts its nails with the gap, and measures e from the base', () => {
    const result = built({ gap: 25, HB: 10, e: 90 });
    expect(result.measure('a4t')).toBe(40 + 25 - 10);
    expect(result.measure('e')).toBe(90);
  });
});
