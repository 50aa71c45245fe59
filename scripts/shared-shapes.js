// In Node 20, `{ ...a, b }` gives each object that it makes a hidden class of its own, and all code
// that reads such objects misses its caches. A spread that does not come first has no such fault.
import { readFile } from 'node:fs/promises';
import ts from 'typescript';

/** Every object literal has this prototype anyway. */
const USUAL_PROTOTYPE = '__proto__: Object.prototype, ';

/**
 * @param {string} text
 * @returns {string}
 */
export function withoutLeadingSpreads(text) {
  const file = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest);
  const cuts = [0];
  /**
   * @param {ts.Node} node
   * @returns {void}
   */
  const visit = (node) => {
    if (ts.isObjectLiteralExpression(node)) {
      const [first, second] = node.properties;
      if (first && second && ts.isSpreadAssignment(first)) cuts.push(first.getStart(file));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).join(USUAL_PROTOTYPE);
}

/** @type {import('esbuild').Plugin} */
export const sharedShapes = {
  name: 'shared-shapes',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: withoutLeadingSpreads(await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
