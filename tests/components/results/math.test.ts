import { describe, expect, it } from 'vitest';
import { derive, given } from '@/calc/engine/formula/quantity';
import { workedOut } from '@/components/results/math/working';
import { english } from '@/project/english';
import { calculate, readMathML } from '../../support/calculator';
import { markupOf } from '../../support/typeset';

const [a, b, c] = [given('a', 3, 'mm'), given('b_ef', 4, 'mm'), given('c', 12, 'mm')];
const x = derive('x', '');

function printed(quantity, room = 52) {
  const { lines, outcome } = workedOut(quantity, english);
  const markups = lines.map(({ box }) => markupOf(box, room));
  const [symbols, numbers] = markups.map(readMathML);
  return { symbols, numbers, outcome, pieces: markups[0].split('<math').length - 1 };
}

describe('a typeset formula', () => {
  it.each([
    [x`(${a} + ${b}) / ${c}`, '((a+b_ef) / (c))'],
    [x`${a} / ${b} / ${c}`, '((a) / (b_ef·c))'],
    [x`${a} / ${b} * ${c}`, '((a) / (b_ef))·c'],
    [x`${a} - (${b} - ${c})`, 'a−(b_ef−c)'],
    [x`sqrt(${a} ^ 2 + ${b} ^ 2)`, '√(a^(2)+b_ef^(2))'],
    [x`(${a} * ${b}) ^ 0.9`, '(a·b_ef)^(0.9)'],
    [x`min(${a} / ${b}, ${c})`, 'min(((a) / (b_ef));c)'],
  ])('has real fractions and roots, and only the brackets that it needs: %#', (step, reading) => {
    expect(printed(step)).toMatchObject({ symbols: reading, pieces: 1 });
  });

  it('breaks inside a fraction and a root that are wider than the line, and still comes out', () => {
    const step = x`sqrt(${a} ^ 2 + ${b} ^ 2 + ${c} ^ 2) / (${a} + ${b} + ${c} + 7)`;
    const { numbers, pieces } = printed(step, 7);
    expect(pieces).toBeGreaterThan(4);
    expect(calculate(numbers)).toBeCloseTo(13 / 26);
  });

  it('does not print a number twice', () => {
    expect(printed(x`${a}`)).toMatchObject({ symbols: 'a', numbers: undefined, outcome: '3' });
  });
});

describe('a moment', () => {
  const M = derive('M_d', 'kNmm')`${given('V_d', 20, 'kN')} * ${given('x', 150, 'mm')}`;

  it('is printed in kNm, with the 1000 that turns millimetres into metres', () => {
    expect(printed(M)).toMatchObject({ numbers: '((20·150) / (1000))', outcome: '3\u00a0kNm' });
  });

  it('enters a stress in kNm', () => {
    const stress = derive('σ', 'N/mm²')`1000 * ${M} / ${given('W', 500_000, 'mm³')}`;
    expect(printed(stress)).toMatchObject({
      numbers: '((10^(6)·3) / (500000))',
      outcome: '6\u00a0N/mm²',
    });
  });

  it('is added to a force times a length on the same scale', () => {
    const total = derive('M', 'kNmm')`${M} + ${given('H', 2, 'kN')} * ${given('h', 250, 'mm')}`;
    expect(printed(total)).toMatchObject({
      numbers: '((1000·3+2·250) / (1000))',
      outcome: '3.5\u00a0kNm',
    });
  });
});
