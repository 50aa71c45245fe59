// V8 parses a chunk beside the page, but compiles a function on the page's own thread when it is
// first called. One in brackets is compiled with the chunk, and every module is called at once.
import ts from 'typescript';

/**
 * Turbopack lists each module's function after its ids.
 * @param {ts.Node} node
 * @returns {ts.Node[]}
 */
function modulesIn(node) {
  if (ts.isArrayLiteralExpression(node) && node.elements.some(ts.isNumericLiteral)) {
    const functions = node.elements.filter(ts.isArrowFunction);
    if (functions.length > 0) return functions;
  }
  /** @type {ts.Node[]} */
  const found = [];
  ts.forEachChild(node, (child) => void found.push(...modulesIn(child)));
  return found;
}

/**
 * @param {string} code
 * @returns {string}
 */
export function withEagerModules(code) {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest);
  let [bracketed, done] = ['', 0];
  for (const module of modulesIn(file)) {
    const start = module.getStart(file);
    bracketed += `${code.slice(done, start)}(${code.slice(start, module.end)})`;
    done = module.end;
  }
  return bracketed + code.slice(done);
}
