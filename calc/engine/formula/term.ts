import jsep from 'jsep';
import { toDegrees, toRadians } from '@/geometry/vector';

const OPERATORS = ['+', '-', '*', '/', '^'] as const;
export type Operator = (typeof OPERATORS)[number];

export function operated(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '^':
      return b === 2 ? a * a : a ** b;
  }
}

/** Angles are in degrees, as they are printed. */
export const FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  abs: Math.abs,
  ceil: Math.ceil,
  sin: (angle: number): number => Math.sin(toRadians(angle)),
  cos: (angle: number): number => Math.cos(toRadians(angle)),
  tan: (angle: number): number => Math.tan(toRadians(angle)),
  atan: (ratio: number): number => toDegrees(Math.atan(ratio)),
} satisfies Record<string, (...values: number[]) => number>;
export type FunctionName = keyof typeof FUNCTIONS;

export type Term =
  | { kind: 'number'; value: number }
  | { kind: 'pi'; value: number }
  | { kind: 'input'; index: number }
  | { kind: 'operation'; operator: Operator; left: Term; right: Term }
  | { kind: 'call'; name: FunctionName; args: Term[] };

// In JavaScript ^ is a bitwise operator; here it is the power, and binds tightest.
jsep.addBinaryOp('^', 11, true);

function termOf(expression: jsep.Expression): Term {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Literal' && typeof node.value === 'number') {
    return { kind: 'number', value: node.value };
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const operand = termOf(node.argument);
    if (operand.kind === 'number') return { kind: 'number', value: -operand.value };
  }
  if (node.type === 'Identifier' && node.name === 'pi') return { kind: 'pi', value: Math.PI };
  if (node.type === 'Identifier' && node.name.startsWith('$')) {
    return { kind: 'input', index: Number(node.name.slice(1)) };
  }
  if (node.type === 'BinaryExpression') {
    const operator = OPERATORS.find((known) => known === node.operator);
    if (operator)
      return { kind: 'operation', operator, left: termOf(node.left), right: termOf(node.right) };
  }
  if (node.type === 'CallExpression') {
    const name = (node.callee as jsep.Identifier).name as FunctionName;
    if (name in FUNCTIONS) return { kind: 'call', name, args: node.arguments.map(termOf) };
  }
  throw new Error(`A formula cannot hold ${JSON.stringify(node)}`);
}

const parsedTemplates = new WeakMap<TemplateStringsArray, Term>();

/** A call site always passes the same strings object, so each formula is parsed once. */
export function parseTemplate(strings: TemplateStringsArray): Term {
  let term = parsedTemplates.get(strings);
  if (!term) {
    term = termOf(jsep(strings.reduce((text, next, index) => `${text} $${index - 1} ${next}`)));
    parsedTemplates.set(strings, term);
  }
  return term;
}

export function evaluate(term: Term, inputs: readonly { value: number }[]): number {
  switch (term.kind) {
    case 'number':
    case 'pi':
      return term.value;
    case 'input':
      return inputs[term.index]?.value ?? NaN;
    case 'operation':
      return operated(term.operator, evaluate(term.left, inputs), evaluate(term.right, inputs));
    case 'call': {
      const call: (...values: number[]) => number = FUNCTIONS[term.name];
      // A function takes one argument, or is min or max, which can take theirs in pairs.
      let value: number | undefined;
      for (const arg of term.args) {
        const next = evaluate(arg, inputs);
        value = value === undefined ? call(next) : call(value, next);
      }
      return value ?? call();
    }
  }
}
