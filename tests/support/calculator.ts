import { SaxesParser } from 'saxes';

const DEGREE = Math.PI / 180;

const KEYS = {
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  abs: Math.abs,
  ceil: Math.ceil,
  sin: (angle) => Math.sin(angle * DEGREE),
  cos: (angle) => Math.cos(angle * DEGREE),
  tan: (angle) => Math.tan(angle * DEGREE),
  atan: (ratio) => Math.atan(ratio) / DEGREE,
  sinSquared: (angle) => Math.sin(angle * DEGREE) ** 2,
  cosSquared: (angle) => Math.cos(angle * DEGREE) ** 2,
  tanSquared: (angle) => Math.tan(angle * DEGREE) ** 2,
  π: Math.PI,
};

const SPELLING = { '−': '-', '·': '*', '^': '**', '√': 'sqrt', ';': ',', '°': '' };

/** Works out a printed formula as a reader would, with JavaScript's parser and none of our own. */
export function calculate(printed: string): number {
  const code = printed.replace(/[−·^√;°]/g, (sign) => SPELLING[sign]);
  return new Function(...Object.keys(KEYS), `return ${code}`)(...Object.values(KEYS));
}

/** Throws unless the formula gives the figure, which may have its unit after it, to 0.2 %. */
export function expectConfirmed(formula: string, figure: string) {
  const stated = calculate(figure.split('\u00a0')[0]);
  const worked = calculate(formula);
  if (!(Math.abs(worked - stated) <= 0.002 * Math.abs(stated) + 1e-9)) {
    throw new Error(`${formula} gives ${worked}, and not ${figure}`);
  }
}

const BRACKETS = { '{': '(', '}': ')', '⌈': 'ceil(', '⌉': ')' };

const READINGS = {
  mfrac: ([above, below]) => `((${above}) / (${below}))`,
  msqrt: (parts) => `√(${parts.join('')})`,
  msub: ([base, index]) => `${base}_${index}`,
  msubsup: ([base, index, exponent]) => `${base}_${index}^(${exponent})`,
  msup: ([base, exponent]) => `${base}^(${exponent})`,
  mtable: (lines) => lines.join(';'),
};

/** Reads the MathML of one side of an equation aloud, as one line for the calculator. */
export function readMathML(markup: string): string {
  const open = [[]];
  const parser = new SaxesParser({ fragment: true });
  parser.on('opentag', () => open.push([]));
  parser.on('text', (text) => open.at(-1).push(BRACKETS[text] ?? text));
  parser.on('closetag', ({ name }) => {
    const parts = open.pop();
    open.at(-1).push(READINGS[name]?.(parts) ?? parts.join(''));
  });
  parser.write(markup).close();
  return open[0]
    .join('')
    .replace(/^=/, '')
    .replace(/\|([^|]+)\|/g, 'abs($1)')
    .replace(/(sin|cos|tan)\^\(2\)/g, '$1Squared');
}
