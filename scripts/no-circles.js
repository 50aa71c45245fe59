import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { importRule, ROOT, targetOf } from './imports.js';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** @type {Map<string, { changed: number, imported: string[] }>} */
const known = new Map();

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function sourceOf(file, specifier) {
  const target = targetOf(file, specifier);
  return (
    target && ENDINGS.map((ending) => target + ending).find((path) => existsSync(join(ROOT, path)))
  );
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function importedBy(file) {
  const changed = statSync(join(ROOT, file)).mtimeMs;
  const last = known.get(file);
  if (last?.changed === changed) return last.imported;
  const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), 'utf8'));
  const imported = importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []);
  known.set(file, { changed, imported });
  return imported;
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined} The files on a way of imports from one to the other.
 */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importedBy(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

/** An ESLint rule. Unlike `import/no-cycle`, it also follows imports of types. */
export const noCircles = importRule((file, specifier) => {
  const source = sourceOf(file, specifier);
  const way = source && wayBetween(source, file);
  return way && `This import closes a circle: ${way.join(' → ')}.`;
});
