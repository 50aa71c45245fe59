import { describe, expect, it } from 'vitest';
import { AKR_ARTICLES, AKR_LEGS } from '@/catalog/connections/akr/brackets';
import { AKR_NAIL_NAMES } from '@/catalog/connections/akr/nails';
import { AKR_PATTERNS } from '@/catalog/connections/akr/patterns';
import { verified } from '../../support/joints';

const rows = Object.entries(AKR_PATTERNS).filter(([, { values }]) => values);

describe('the AKR tables', () => {
  it('hold 36 articles and 20 patterns, of which 13 and 18 have no values', () => {
    expect(AKR_ARTICLES.size).toBe(36);
    expect(Object.values(AKR_PATTERNS).map(({ count }) => count)).toEqual([
      8, 5, 5, 4, 13, 9, 8, 5, 10, 14, 11, 8, 3, 8, 25, 22, 14, 3, 7, 9,
    ]);
    expect(Object.keys(AKR_PATTERNS).filter((key) => !AKR_PATTERNS[key].values)).toEqual([
      '13',
      '18',
    ]);
  });
});

describe.each(rows)('AKR pattern %s', (pattern, { size, count, values }) => {
  const { round, slot } = values;

  it('has R_bend as 3 : 4 : 5, and the same share of it with a slot as every other', () => {
    for (const { bend } of [round, slot]) {
      bend.forEach((cell, column) =>
        expect(Math.abs(cell - (bend[2] * (3 + column)) / 5)).toBeLessThan(0.01),
      );
    }
    expect(slot.bend[2] / round.bend[2]).toBeCloseTo(0.676, 2);
  });

  it('gives more with a longer nail, and less with a slot', () => {
    for (const row of ['bend', 'R1', 'R23']) {
      for (const [short, middle, long] of [round[row], slot[row]]) {
        expect(middle / short).toBeGreaterThan(1.2);
        expect(long / middle).toBeGreaterThan(1.1);
        expect(long / short).toBeLessThan(1.7);
      }
      slot[row].forEach((cell, column) => expect(cell).toBeLessThan(round[row][column]));
    }
    expect(count).toBeLessThanOrEqual(AKR_LEGS[size].nailHoles);
  });

  it('reaches the result with each cell, on its own bracket and on the largest', () => {
    for (const [suffix, cells, steel] of [
      ['G', round, 42.8],
      ['x3L', slot, 25],
      ['S', round, 25],
    ]) {
      for (const model of [`AKR${size}${suffix}`, `AKR285${suffix}`]) {
        AKR_NAIL_NAMES.forEach((nail, column) => {
          const result = verified({
            type: 'akr',
            serviceClass: 1,
            model,
            pattern: Number(pattern),
            nail,
            brackets: 2,
            member: { grade: 'C24', b: 100, h: 360, orientation: 'beam' },
            loads: [{ duration: 'short', F1: 1 }],
          });
          expect(result.value('R1k')).toBeCloseTo(
            Math.min(cells.R1[column], steel / 0.9 + cells.bend[column]),
          );
          expect(result.value('R23k')).toBe(cells.R23[column]);
          expect(result.status).toBe('pass');
        });
      }
    }
  });
});
