import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { examplesIn } from '@/components/projects/examples';
import { EXAMPLE_NAMES } from '@/locales/example-names';
import { LANGUAGES } from '@/locales/language';
import '@/project/all';
import { parseProject } from '@/project/project';

const FILES = readdirSync('examples')
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(`examples/${name}`, 'utf8')));

const namesIn = ({ title, joints }) => [
  title,
  ...joints.flatMap(({ name, loads }) => [name, ...loads.map((row) => row.name)]),
];
const withoutNames = (example) =>
  JSON.stringify(example, (key, value) => (key === 'name' || key === 'title' ? '' : value));

it('every name with a word in it is translated, and no other', () => {
  const worded = new Set(FILES.flatMap(namesIn).filter((name) => /[a-z]/.test(name)));
  expect(Object.keys(EXAMPLE_NAMES).sort()).toEqual([...worded].sort());
});

it.each(LANGUAGES)('the menu offers every file in %s, changed in its names alone', (language) => {
  const examples = examplesIn(language);
  expect(examples.map(withoutNames).sort()).toEqual(FILES.map(withoutNames).sort());
  expect(examples.filter((example) => !parseProject(example).ok)).toEqual([]);
});

it('a German example has German names and decimal commas', () => {
  expect(namesIn(examplesIn('de')[0]).slice(0, 3)).toEqual([
    'Decke über einer Werkstatt',
    'Balken auf der Mauerlatte',
    '1,35 G',
  ]);
});
