import { readFileSync } from 'node:fs';
import { CONNECTIONS } from '@/project/all';

/** The common words of a language, with those of the importer and of every connection type. */
export async function allWordsIn(language: string) {
  const common = (await import(`../../locales/${language}/index.ts`))[language];
  const { loadTable } = await import(`../../locales/${language}/load-table.ts`);
  const ofTypes = Object.values(CONNECTIONS).map(async (type) =>
    language === 'en' ? type.words : (await type.translations[language]()).words,
  );
  return Object.assign({}, common, loadTable, ...(await Promise.all(ofTypes)));
}

const MEASURE = /\bmeasured?\((?:[\w.]+, )?'[\w-]+'\)/g;

const textOf = (files: string[]) => files.map((path) => readFileSync(path, 'utf8')).join('\n');

/** Tells whether some source files name a key. */
export function namingIn(files: string[], isKeyTemplate = /[a-z]{3}/) {
  const source = textOf(files);
  // Only the calculation makes checks, and a measure that it reads may have the id of one.
  const checking = textOf(files.filter((path) => path.startsWith('calc/'))).replace(MEASURE, '');
  // A key may be put together, as in `duration.${name}`. A check is named without its prefix.
  const templates = [...source.matchAll(/`([\w.-]*(?:\$\{[^{}`]+\}[\w.-]*)+)`/g)]
    .map(([, template]) => template.replace(/\$\{[^}]+\}/g, '*'))
    .filter((template) => isKeyTemplate.test(template) && template !== 'check.*')
    .map((template) => new RegExp(`^${template.replaceAll('.', '\\.').replaceAll('*', '.*')}$`));
  const isNamed = (name, text) =>
    text.includes(`'${name}'`) || templates.some((each) => each.test(name));
  return (key: string) => isNamed(key, source) || isNamed(key.replace(/^check\./, ''), checking);
}

export const holdsWords = (path: string) =>
  /^locales\/(en\/|de\/|it\/|el\/|connections\/|command-line)/.test(path);
