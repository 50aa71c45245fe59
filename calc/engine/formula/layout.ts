import type { Formula, Quantity } from './quantity';
import type { Operator, Term } from './term';

/** A formula in reading order. An input is shown as its symbol, or as its value. */
export type Token =
  | { kind: 'sign'; text: string }
  | { kind: 'number'; value: number }
  | { kind: 'input'; quantity: Quantity }
  | { kind: 'exponent'; tokens: Token[] };

const PRECEDENCE: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };
const SIGNS = { '+': ' + ', '-': ' − ', '*': ' · ', '/': ' / ' };

const sign = (text: string): Token => ({ kind: 'sign', text });
const bracketed = (tokens: Token[]): Token[] => [sign('('), ...tokens, sign(')')];

const precedenceOf = (term: Term): number =>
  term.kind === 'operation' ? PRECEDENCE[term.operator] : Infinity;

function tokensOf(term: Term, inputs: Quantity[]): Token[] {
  const operand = (inner: Term, needsBrackets: boolean): Token[] =>
    needsBrackets ? bracketed(tokensOf(inner, inputs)) : tokensOf(inner, inputs);

  switch (term.kind) {
    case 'number':
      return [term];
    case 'pi':
      return [sign('π')];
    case 'input': {
      const quantity = inputs[term.index];
      if (quantity?.symbol) return [{ kind: 'input', quantity }];
      return [{ kind: 'number', value: quantity?.value ?? NaN }];
    }
    case 'call': {
      // A semicolon, since many readers write a decimal comma.
      const args = term.args.flatMap((arg) => [sign('; '), ...tokensOf(arg, inputs)]).slice(1);
      return [sign(term.name === 'sqrt' ? '√' : term.name), ...bracketed(args)];
    }
    case 'operation': {
      const { operator, left, right } = term;
      const own = PRECEDENCE[operator];
      if (operator === '^') {
        const exponent: Token = { kind: 'exponent', tokens: tokensOf(right, inputs) };
        return [...operand(left, precedenceOf(left) <= own), exponent];
      }
      return [
        ...operand(left, precedenceOf(left) < own),
        sign(SIGNS[operator]),
        ...operand(right, precedenceOf(right) <= own),
      ];
    }
  }
}

export const layOut = ({ term, inputs }: Formula): Token[] => tokensOf(term, inputs);
