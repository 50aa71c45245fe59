import { describe, expect, it } from 'vitest';
import { bored } from '@/geometry/bores';
import { partsListOf } from '@/geometry/parts-list';
import { spansInside } from '@/geometry/passage';
import { screwPathMeasures } from '@/geometry/screw-paths';
import { box } from '@/geometry/solids';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';

const block = box([0, 0, 0], [100, 100, 100]);
const host = { solids: [block] };
const screw = (id, head, axis, length, kind = 'screw') => ({
  id,
  kind,
  head,
  axis,
  length,
  thread: length,
  d: 6,
});
const measure = (screws, bolts = []) =>
  screwPathMeasures(
    screws.map((driven) => ({ screw: driven, host })),
    bolts,
  );

describe('screw paths', () => {
  it('name the screw whose tip comes out', () => {
    const [cover] = measure([
      screw('in', [20, 20, 0], [0, 0, 1], 60),
      screw('out', [70, 50, 0], [0.6, 0, 0.8], 60),
    ]);
    expect(cover).toMatchObject({ value: -6, offenders: ['out'] });
  });

  it.each([
    ['skew', screw('b', [0, 60, 30], [1, 0, 0], 90), 4],
    ['crossing', screw('b', [0, 52, 30], [1, 0, 0], 90), -4],
    ['parallel', screw('b', [58, 50, 20], [0, 0, 1], 70), 2],
    ['short of it', screw('b', [0, 50, 30], [1, 0, 0], 30), 14],
  ])('measure the room between two screws: %s', (_, other, room) => {
    const [, clearance] = measure([screw('a', [50, 50, 0], [0, 0, 1], 60), other]);
    expect(clearance).toMatchObject({ value: room, offenders: room < 0 ? ['a', 'b'] : [] });
  });

  it('take in the bolts', () => {
    const bolt = screw('bolt', [50, 0, 30], [0, 1, 0], 100, 'rod');
    expect(measure([screw('a', [50, 50, 0], [0, 0, 1], 60)], [bolt])[1].value).toBe(-6);
  });
});

it('a bore takes timber away down to its depth', () => {
  const solids = bored(block, [{ centre: [50, 50], diameter: 40, from: 0, to: 25 }]);
  expect(spansInside({ solids }, [50, 50, 0], [0, 0, 1], 100)).toEqual([[25, 100]]);
});

it('a parts list counts like pieces together', () => {
  const lines = partsListOf(assemble(CONNECTIONS.wkr.example));
  expect(lines.map(({ article, ids }) => `${ids.length} ${article}`)).toEqual([
    '1 WKR28535',
    '16 LBA 4x60',
    '1 VIN-FIX 5.8 M12x195',
    '1 ULS13373',
    '1 M12',
  ]);
});
