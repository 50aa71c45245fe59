// What the project's ESLint rules share.
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path
 * @returns {string} From the project's root, with forward slashes.
 */
export const inProject = (path) => relative(ROOT, path).replaceAll(sep, '/');

/**
 * @param {string} file From the project's root.
 * @param {string} specifier
 * @returns {string | undefined} From the project's root, as it is written. Undefined for a package.
 */
export function targetOf(file, specifier) {
  if (specifier.startsWith('@/')) return inProject(join(ROOT, specifier.slice(2)));
  return specifier.startsWith('.') ? inProject(join(ROOT, dirname(file), specifier)) : undefined;
}

/**
 * @param {(file: string, specifier: string) => string | undefined} objectionTo
 * @returns {import('eslint').Rule.RuleModule} A rule that reports each import with an objection.
 */
export const importRule = (objectionTo) => ({
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    // Imports, re-exports, import() and import types all name their module as `source`.
    'Literal.source': (/** @type {import('estree').Literal} */ node) => {
      const message = objectionTo(inProject(context.filename), String(node.value));
      if (message) context.report({ node, message });
    },
  }),
});
