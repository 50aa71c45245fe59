import { beforeEach, expect, it, vi } from 'vitest';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';

/** The modules as a page has them when it starts: with no type loaded. */
async function freshPage() {
  const { withTypes } = await import('@/project/loading');
  const { parseProject } = await import('@/project/project');
  const { loadedTypes } = await import('@/project/registry');
  return {
    ...(await import('@/project/words')),
    open: (...joints) => withTypes(() => parseProject({ format: 1, joints })),
    loaded: () => loadedTypes().map(({ example }) => example.type),
  };
}

beforeEach(() => {
  vi.doUnmock('@/connections/notch');
  vi.resetModules();
});

it.each(JOINT_TYPES)('a project of %s loads that type alone', async (type) => {
  const page = await freshPage();
  expect(page.loaded()).toEqual([]);
  const { example } = CONNECTIONS[type];
  expect(await page.open(example, example)).toMatchObject({
    value: { joints: [example, example] },
  });
  expect(page.loaded()).toEqual([type]);
});

it('a type brings its words to a language that is in use, and to one chosen later', async () => {
  const page = await freshPage();
  const german = await page.loadTranslator('de');
  await page.open(CONNECTIONS.notch.example);
  const greek = await page.loadTranslator('el');
  expect(german.say('notch.title')).toMatch(/^Ausklink|^Ausgeklinkt/);
  expect(greek.say('notch.title')).toMatch(/\p{Script=Greek}/u);
});

it.each(['mortise', 'index', 'connection-type', '../project/all', 7, undefined])(
  'the type %j is refused as the command line refuses it',
  async (type) => {
    const { problems } = await (await freshPage()).open({ type });
    expect(problems.map(({ path }) => path)).toEqual(['joints.0.type']);
    expect(english.text(problems[0].reason)).toMatch(
      type ? /"akr", .*"idefix".*"wkr"/ : /required/,
    );
  },
);

it('a type that cannot be fetched is not blamed on the project', async () => {
  vi.doMock('@/connections/notch', () => Promise.reject(new Error('offline')));
  const page = await freshPage();
  const { problems } = await page.open(CONNECTIONS.notch.example);
  expect(english.text(problems[0].reason)).toContain('could not be loaded');
  expect((await page.open(CONNECTIONS.wkr.example)).ok).toBe(true);
});
