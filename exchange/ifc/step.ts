/* The clear text encoding of ISO 10303-21. */

/** Already encoded: a reference, an enumeration, an integer or a typed value. */
export interface Token {
  step: string;
}

/** A number is a REAL, and null is an attribute that is left out. */
export type Value = Token | string | number | null | readonly Value[];

export const DERIVED: Token = { step: '*' };
export const enumerated = (name: string): Token => ({ step: `.${name}.` });
export const integer = (value: number): Token => ({ step: String(value) });

const hexadecimal = (characters: string, digits: number): string =>
  [...characters]
    .map((character) => (character.codePointAt(0) ?? 0).toString(16).padStart(digits, '0'))
    .join('')
    .toUpperCase();

const encodeString = (text: string): string =>
  text
    .replace(/\p{Surrogate}/gu, '\ufffd')
    .replace(/['\\]/g, '$&$&')
    .replace(/[^ -~\u{10000}-\u{10ffff}]+/gu, (run) => `\\X2\\${hexadecimal(run, 4)}\\X0\\`)
    .replace(/[\u{10000}-\u{10ffff}]+/gu, (run) => `\\X4\\${hexadecimal(run, 8)}\\X0\\`);

/** A REAL has a point, even where it is whole. */
const encodeReal = (value: number): string =>
  Math.abs(value) < 1e21
    ? value.toFixed(10).replace(/0+$/, '')
    : value.toExponential(10).toUpperCase();

function encode(value: Value): string {
  if (value === null) return '$';
  if (typeof value === 'string') return `'${encodeString(value)}'`;
  if (typeof value === 'number') return encodeReal(value);
  return 'step' in value ? value.step : `(${value.map(encode).join(',')})`;
}

export const typed = (type: string, ...values: Value[]): Token => ({
  step: type.toUpperCase() + encode(values),
});

export class StepFile {
  private readonly lines: string[] = [];
  private readonly known = new Map<string, Token>();

  add(type: string, ...attributes: Value[]): Token {
    const step = `#${this.lines.length + 1}`;
    this.lines.push(`${step}=${typed(type, ...attributes).step};`);
    return { step };
  }

  /** For an entity without an identity, such as a point: equal ones are written once. */
  share(type: string, ...attributes: Value[]): Token {
    const key = typed(type, ...attributes).step;
    const reference = this.known.get(key) ?? this.add(type, ...attributes);
    this.known.set(key, reference);
    return reference;
  }

  text(header: Token[]): string {
    return [
      'ISO-10303-21;',
      'HEADER;',
      ...header.map(({ step }) => `${step};`),
      'ENDSEC;',
      'DATA;',
      ...this.lines,
      'ENDSEC;',
      'END-ISO-10303-21;',
      '',
    ].join('\n');
  }
}
