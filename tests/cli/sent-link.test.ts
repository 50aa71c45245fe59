import { expect, it } from 'vitest';
import { encodeLink } from '@/exchange/link';
import { projectFromLink } from '@/library';
import { barn, projectOf } from '../support/samples';
import { fullyEncoded, onceGreenPayload } from '../support/sent-links';
import { bundledCommand } from './command';

const { run } = bundledCommand();
const project = projectOf(barn());

it('a link whose verdict has changed gets today’s exit code, and a warning beside the JSON', () => {
  const { status, stdout, stderr } = run('check', onceGreenPayload(), '--json');
  expect([status, JSON.parse(stdout).status]).toEqual([1, 'fail']);
  expect(stderr).toMatch(/verdict has changed.*\nRidge: today “Fails”.*“Passes”/);
});

it.each(['https://example.org/view/%23', 'example.org/%23', '%23', '#', ''])(
  'a percent-encoded link opens after "%s"',
  (start) => {
    const link = start + fullyEncoded(encodeLink(project));
    expect(run('check', link)).toMatchObject({ status: 0, stderr: '' });
    expect(projectFromLink(link)).toEqual(project);
  },
);
