import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { withQuickSpreads } from '@/scripts/shared-shapes.js';

describe('the spreads of the bundled command', () => {
  it('start from an empty object, and take in the keys after them', () => {
    expect(withQuickSpreads('f({ ...a, b: { /* c */ ...c, d } });')).toBe(
      'f({ ...{}, ...a, ...{ b: { /* c */ ...{}, ...c, ...{ d } } } });',
    );
  });

  it.each([
    'f({ ...a }, { b, ...a }, [...a, b]);',
    'const { ...rest } = a;',
    'f("{ ...a, b }", `{ ...a, b }`); // { ...a, b }',
  ])('stay as they are in %s', (text) => {
    expect(withQuickSpreads(text)).toBe(text);
  });

  it('make the same object, with its keys in the same order', () => {
    const text = `
      const a = JSON.parse('{ "x": 1, "__proto__": 2, "y": 3 }');
      const made = { ...a, z: 4, x: 5, get w() { return this.x; }, ...{ y: 6 }, a };
      JSON.stringify([Object.entries(made), Object.getPrototypeOf(made) === Object.prototype]);`;
    expect(runInNewContext(withQuickSpreads(text))).toBe(runInNewContext(text));
  });
});
