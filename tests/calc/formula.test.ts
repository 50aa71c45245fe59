import { describe, expect, it } from 'vitest';
import { assumptionsBehind, measuresBehind } from '@/calc/engine/formula/behind';
import { overRows } from '@/calc/engine/formula/columns';
import { forceBit } from '@/calc/engine/formula/follows';
import { underRow } from '@/calc/engine/formula/loaded';
import { assuming, derive, given, least, standIn } from '@/calc/engine/formula/quantity';
import { printFormula } from '@/locales/formula';
import { english } from '@/project/english';

const [a, b, c] = [given('a', 2, ''), given('b', 3, ''), given('c', -4, '')];
const x = derive('x', '');

describe('a formula', () => {
  it.each([
    [x`${a} + ${b} * ${c}`, -10, 'a + b · c', '2 + 3 · (−4)'],
    [x`${a} - (${b} - ${c})`, -5, 'a − (b − c)', '2 − (3 − (−4))'],
    [x`12 / (${a} * ${b})`, 2, '12 / (a · b)', '12 / (2 · 3)'],
    [x`${a} * ${b} ^ 2`, 18, 'a · b^2', '2 · 3^2'],
    [x`(${a} ^ ${b}) ^ 2`, 64, '(a^b)^2', '(2^3)^2'],
    [x`${a} ^ -1 * 4`, 2, 'a^−1 · 4', '2^−1 · 4'],
    [x`sqrt(${b} ^ 2 + ${c} ^ 2)`, 5, '√(b^2 + c^2)', '√(3^2 + (−4)^2)'],
    [x`sin(${given('α', 30, '°')})`, 0.5, 'sin(α)', 'sin(30°)'],
    [least('x', '', [b, false, a]), 2, 'min(b; a)', 'min(3; 2)'],
  ])('is computed as it is printed: %#', (quantity, value, symbols, numbers) => {
    expect(quantity.value).toBeCloseTo(value, 12);
    expect(printFormula(quantity.formula, 'symbols', english)).toBe(symbols);
    expect(printFormula(quantity.formula, 'numbers', english)).toBe(numbers);
  });

  it('refuses what it cannot print', () => {
    expect(() => x`${a} % 2`).toThrow('cannot hold');
  });

  it('rests on all that its inputs rest on, each once, however often it is asked', () => {
    const [depth, width] = [
      { ...assuming(a, { key: 'first' }), measure: 'h' },
      { ...b, measure: 'b' },
    ];
    const area = x`${depth} * ${width}`;
    const total = x`${width} + ${area} + ${assuming(area, { key: 'second' })}`;
    const keysBehind = (quantity) => assumptionsBehind(quantity).map(({ text }) => text.key);
    expect(keysBehind(total)).toEqual(['first', 'second']);
    expect(keysBehind(area)).toEqual(['first']);
    expect(measuresBehind(total)).toEqual(['b', 'h']);
    expect(measuresBehind(area)).toEqual(['h', 'b']);
  });

  it('has no value until the forces are put in', () => {
    const force = standIn(given('F', NaN, 'kN'), 1, forceBit(1));
    const total = x`max(${x`${force} / ${a}`} ^ 2, ${b}) - 1`;
    expect(total.value).toBeNaN();
    expect(overRows((place) => [0, [8, 2]][place], 2)(total)).toEqual([15, 2]);
    expect(underRow((place) => [0, 2][place])(total).value).toBe(2);
  });
});
