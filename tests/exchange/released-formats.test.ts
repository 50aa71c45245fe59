import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeLink } from '@/exchange/link';
import { readProjectFile } from '@/exchange/project-reader';
import { verifyJoint } from '@/project/verify';

// The fixtures were written by the release itself. Never change them: add a folder for a new release.

describe.each([
  ['format-1', 9],
  ['release-0.2', 11],
])('%s', (folder, types) => {
  const file = readFileSync(`tests/fixtures/${folder}/project.json`);
  const link = readFileSync(`tests/fixtures/${folder}/link.txt`, 'utf8').trim();
  const written = JSON.parse(file.toString());

  it.each([
    ['file', () => readProjectFile(file)],
    ['link', () => decodeLink(link)],
  ])('opens whole from its %s, with all its types', (_, open) => {
    const { value: project } = open();
    expect(project).toMatchObject(written);
    expect(new Set(project.joints.map(({ type }) => type)).size).toBe(types);
    for (const joint of project.joints) {
      expect(verifyJoint(joint, project.annex).result.utilisation).toBeGreaterThan(0);
    }
  });
});
