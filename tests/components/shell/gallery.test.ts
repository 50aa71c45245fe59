import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { JOINT_TYPES } from '@/project/all';

test('the gallery has a small WebP picture of each type, and no other', () => {
  const files = readdirSync('public/gallery');
  expect(files.toSorted()).toEqual(JOINT_TYPES.map((type) => `${type}.webp`).toSorted());
  for (const file of files) {
    const bytes = readFileSync(`public/gallery/${file}`);
    expect(bytes.toString('latin1', 8, 12)).toBe('WEBP');
    expect(bytes.length).toBeLessThan(40_000);
  }
});
