import { remembering } from '@/model/remembering';
import type { Unit } from '@/model/units';
import type { Language } from './language';

export interface NumberFormats {
  /** To four significant digits unless told, or to the unit where it has more before the point. */
  number: (value: number, digits?: number) => string;
  /** All its digits, as in a field. */
  exact: (value: number) => string;
  withUnit: (value: number, unit: Unit) => string;
  /** Two decimals, and more where those would hide on which side of 1 it lies. */
  utilisation: (value: number | null) => string;
  /** A figure beside its limits, with enough digits to tell it from each of them. */
  compared: (values: number[]) => string[];
}

export const SIGNIFICANT_DIGITS = 4;
const MOST_DECIMALS = 20;
const DECIMAL_MARKS: Record<Language, string> = { en: '.', de: ',', it: ',', el: ',' };
const POWERS_OF_TEN = Array.from({ length: MOST_DECIMALS + 1 }, (_, power) => 10 ** power);
const NO_FIGURE = '–';
/** Below this, a difference is the noise of floating point. */
const NOISE = 1e-9;

function decimalsFor(value: number, digits = SIGNIFICANT_DIGITS): number {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return Math.min(MOST_DECIMALS, Math.max(0, digits - 1 - magnitude));
}

export const roundedAsPrinted = (value: number, digits: number): number =>
  Number(value.toFixed(decimalsFor(value, digits)));

function roundAlike(values: number[], decimals: number): boolean {
  // Figures further apart than this never do.
  const near = 2 / (POWERS_OF_TEN[decimals] ?? NaN);
  for (const a of values) {
    for (const b of values) {
      if (a - b > NOISE && a - b < near && a.toFixed(decimals) === b.toFixed(decimals)) return true;
    }
  }
  return false;
}

function decimalsToTellApart(values: number[], fewest: number): number {
  let decimals = fewest;
  while (decimals < MOST_DECIMALS && roundAlike(values, decimals)) decimals += 1;
  return decimals;
}

export const joinUnit = (figure: string, unit: Unit): string =>
  unit === '' || unit === '°' ? figure + unit : `${figure}\u00a0${unit}`;

/** Below this, a scaled figure is exact to far less than `NEAR_A_TIE`. */
const MOST_SCALED = 1e9;
const NEAR_A_TIE = 1e-4;

/** As `Intl` prints it, which is slow. Undefined where the two might round differently. */
function quickly(value: number, most: number, fewest: number, mark: string): string | undefined {
  const scaled = Math.abs(value) * (POWERS_OF_TEN[most] ?? NaN);
  if (scaled > MOST_SCALED || Math.abs((scaled % 1) - 0.5) < NEAR_A_TIE) return undefined;
  let [units, decimals] = [Math.round(scaled), most];
  for (; decimals > fewest && units % 10 === 0; decimals -= 1) units /= 10;
  const digits = String(units).padStart(decimals + 1, '0');
  const whole = (value < 0 && units > 0 ? '−' : '') + digits.slice(0, digits.length - decimals);
  return decimals > 0 ? whole + mark + digits.slice(-decimals) : whole;
}

export function numberFormats(language: Language): NumberFormats {
  const mark = DECIMAL_MARKS[language];
  // No thousands marks: 1,200 and 1.200 read differently across the languages.
  const formatFor = remembering((fewest: number) =>
    remembering(
      (most: number) =>
        new Intl.NumberFormat(language, {
          minimumFractionDigits: fewest,
          maximumFractionDigits: most,
          useGrouping: false,
          signDisplay: 'negative',
        }),
    ),
  );

  const print = (value: number, most: number, fewest = 0): string => {
    if (!Number.isFinite(value)) return NO_FIGURE;
    return (
      quickly(value, most, fewest, mark) ?? formatFor(fewest)(most).format(value).replace('-', '−')
    );
  };

  const number = (value: number, digits?: number): string =>
    print(value, decimalsFor(value, digits));

  function exact(value: number): string {
    const digits = String(value);
    const isPlain = /^-?\d+(\.\d{1,20})?$/.test(digits);
    return isPlain ? digits.replace('-', '−').replace('.', mark) : print(value, MOST_DECIMALS);
  }

  return {
    number,
    exact,
    withUnit: (value, unit) => joinUnit(number(value), unit),
    utilisation: (value) =>
      value === null ? NO_FIGURE : print(value, decimalsToTellApart([value, 1], 2), 2),
    compared: (values) => {
      const usual = Math.min(...values.map((value) => decimalsFor(value)));
      const decimals = decimalsToTellApart(values, Math.max(1, usual - 1));
      return values.map((value) => print(value, decimals));
    },
  };
}
