// In Node 20, `{ ...a, b }` gives each object that it makes a hidden class of its own, and all code
// that reads such objects misses its caches. A spread that does not come first has no such fault.
import { readFile } from 'node:fs/promises';
import ts from 'typescript';

/** Every object literal has this prototype anyway. */
const USUAL_PROTOTYPE = '__proto__: Object.prototype, ';

const startsWithSpread = (node) =>
  ts.isObjectLiteralExpression(node) &&
  node.properties.length > 1 &&
  ts.isSpreadAssignment(node.properties[0]);

/** @param {string} text */
export function withoutLeadingSpreads(text) {
  const file = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest);
  const cuts = [0];
  const visit = (node) => {
    if (startsWithSpread(node)) cuts.push(node.properties[0].getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).join(USUAL_PROTOTYPE);
}

/** An esbuild plugin. */
export const sharedShapes = {
  name: 'shared-shapes',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: withoutLeadingSpreads(await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
