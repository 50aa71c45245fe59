import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { commandLine } from '@/locales/command-line';
import { de } from '@/locales/de';
import { el } from '@/locales/el';
import { en } from '@/locales/en';
import { it as italian } from '@/locales/it';
import { preferredLanguage } from '@/locales/language';
import { loadTranslator } from '@/locales/load';

const PLACEHOLDER = /\{\w+\}/g;
const SYMBOL = /\p{L}_[\p{L}\p{N}]+(?:[,/][\p{L}\p{N}]+)*/gu;
/** Pos1 is the Home key of a German keyboard. */
const FIGURE = /(?<!Pos)\d+(?:[.,]\d+)?/g;

const found = (pattern, words) => [...new Set<string>(words.match(pattern))].sort();
const marksOf = (words) => ({
  placeholders: found(PLACEHOLDER, words),
  symbols: found(SYMBOL, words),
  figures: found(FIGURE, words.replaceAll(',', '.').replace(/\.(?!\d)/g, '')),
});
const marksByKey = (words) =>
  Object.fromEntries(Object.entries(words).map(([key, text]) => [key, marksOf(text)]));

describe.each(Object.entries({ de, it: italian, el }))('%s', (language, words) => {
  it('has the placeholders, symbols and figures of the English', () => {
    expect(marksByKey(words)).toEqual(marksByKey(en));
  });

  it('leaves no sentence in English', () => {
    const sentences = Object.keys(en).filter((key) => /[a-z]+ [a-z]+ [a-z]+/.test(en[key]));
    expect(sentences.filter((key) => words[key] === en[key])).toEqual([]);
  });

  it('prints a decimal comma and no thousands mark', async () => {
    const t = await loadTranslator(preferredLanguage([language]));
    expect([t.exact(-12345.5), t.utilisation(0.5)]).toEqual(['−12345,5', '0,50']);
  });
});

it.each([
  [['de-AT', 'en'], 'de'],
  [['fr', 'IT-ch'], 'it'],
  [['', 'el-GR'], 'el'],
  [['fr', 'default'], 'en'],
])('a browser that asks for %j gets %s', (tags, language) => {
  expect(preferredLanguage(tags)).toBe(language);
});

it('every message is used', () => {
  const source = ['model', 'geometry', 'calc', 'locales', 'exchange', 'components', 'app', 'cli']
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter(
      (path) => /\.tsx?$/.test(path) && !/^locales\/(en\/|de\/|it\/|el\/|command-line)/.test(path),
    )
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  // A key may be put together, as in `duration.${name}`. A check is named without its prefix.
  const templates = [...source.matchAll(/`([\w.-]*(?:\$\{[^{}`]+\}[\w.-]*)+)`/g)]
    .map(([, template]) => template.replace(/\$\{[^}]+\}/g, '*'))
    .filter((template) => /[a-z]{3}/.test(template) && template !== 'check.*')
    .map((template) => new RegExp(`^${template.replaceAll('.', '\\.').replaceAll('*', '.*')}$`));
  const isUsed = (name) =>
    source.includes(`'${name}'`) || templates.some((each) => each.test(name));
  expect(
    Object.keys({ ...en, ...commandLine }).filter(
      (key) => !isUsed(key) && !isUsed(key.replace(/^check\./, '')),
    ),
  ).toEqual([]);
});
