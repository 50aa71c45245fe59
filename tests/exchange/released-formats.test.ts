import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeLink } from '@/exchange/link';
import { readProjectFile } from '@/exchange/project-file';
import { verifyJoint } from '@/project/verify';

// The fixtures were written by the release itself. Never change them: add a folder for a new format.

describe('format 1', () => {
  const file = readFileSync('tests/fixtures/format-1/project.json');
  const link = readFileSync('tests/fixtures/format-1/link.txt', 'utf8').trim();
  const written = JSON.parse(file.toString());

  it.each([
    ['file', () => readProjectFile(file)],
    ['link', () => decodeLink(link)],
  ])('opens whole from its %s, with all nine types', (_, open) => {
    const { value: project } = open();
    expect(project).toMatchObject(written);
    expect(new Set(project.joints.map(({ type }) => type)).size).toBe(9);
    for (const joint of project.joints) {
      expect(verifyJoint(joint, project.annex).result.utilisation).toBeGreaterThan(0);
    }
  });
});
