import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '@/locales/language';
import { numberFormats } from '@/locales/numbers';
import { english } from '@/project/english';

describe('numbers', () => {
  it.each([
    [0.8712, '0.87'],
    [1, '1.00'],
    [1.004, '1.004'],
    [0.9996, '0.9996'],
    [1.00002, '1.00002'],
    [null, '–'],
  ])('print a utilisation of %d as %s', (value, printed) => {
    expect(english.utilisation(value)).toBe(printed);
  });

  it('tell a distance from a limit that it just misses', () => {
    expect(english.compared([23.9996, 24])).toEqual(['23.9996', '24']);
    expect(english.compared([18.04, 24])).toEqual(['18', '24']);
  });

  it('follow the language, without thousands marks', () => {
    expect(numberFormats('de').number(-1234.5678)).toBe('−1235');
    expect(numberFormats('de').number(0.49612)).toBe('0,4961');
  });

  it.each(LANGUAGES)('are rounded and spelt as Intl has them in %s', (language) => {
    const { number, utilisation, exact } = numberFormats(language);
    const byIntl = (value, maximumFractionDigits, minimumFractionDigits = 0) =>
      new Intl.NumberFormat(language, {
        minimumFractionDigits,
        maximumFractionDigits,
        useGrouping: false,
        signDisplay: 'negative',
      })
        .format(value)
        .replace('-', '−');
    // Short decimals are those that end in a tie, as 1.005 does.
    const short = fc
      .tuple(fc.integer({ min: -200_000, max: 200_000 }), fc.nat(7))
      .map(([digits, places]) => digits / 10 ** places);
    const any = fc.double({ min: -1e7, max: 1e7, noNaN: true });
    const holds = (value) => {
      const places = 3 - Math.floor(Math.log10(Math.abs(value) || 1));
      expect(number(value)).toBe(byIntl(value, Math.min(20, Math.max(0, places))));
      expect(exact(value)).toBe(byIntl(value, 20));
      if (Math.abs(value - 1) > 0.02) expect(utilisation(value)).toBe(byIntl(value, 2, 2));
    };
    fc.assert(fc.property(fc.oneof(short, any), holds), {
      numRuns: 2000,
      examples: [[1.005], [2.675], [-0.001], [-0], [9.9996], [0.125]],
    });
  });
});

describe('words', () => {
  it('have subscripts, and a user’s text has none', () => {
    const params = { symbol: 'f_ax,k', figure: 'LC_1 {symbol}' };
    expect(english.runs({ key: 'assumption.entered', params })).toEqual([
      { text: 'f' },
      { text: 'ax,k', subscript: true },
      { text: ' = ' },
      { text: 'LC_1 {symbol}' },
      { text: ' was entered by the user.' },
    ]);
  });

  it('stand in one file each', () => {
    const files = import.meta.glob(['../../locales/en/*.ts', '!**/index.ts'], { eager: true });
    const keys = Object.values(files).flatMap((file) => Object.keys(Object.values(file)[0]));
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  });
});
