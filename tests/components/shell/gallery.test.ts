import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { JOBS } from '@/calc/engine/job';
import { JOINT_TYPES } from '@/project/all';

test('the gallery has a small WebP picture of each type and job, and no other', () => {
  const files = readdirSync('public/gallery');
  const names = [...JOINT_TYPES, ...JOBS.map((job) => `job-${job}`)];
  expect(files.toSorted()).toEqual(names.map((name) => `${name}.webp`).toSorted());
  for (const file of files) {
    const bytes = readFileSync(`public/gallery/${file}`);
    expect(bytes.toString('latin1', 8, 12)).toBe('WEBP');
    expect(bytes.length).toBeLessThan(40_000);
  }
});
