import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { withoutLeadingSpreads } from '@/scripts/shared-shapes.js';

describe('the spreads of the bundled command', () => {
  it('no longer start an object that goes on', () => {
    expect(withoutLeadingSpreads('f({ ...a, b: { /* c */ ...c, d } });')).toBe(
      'f({ __proto__: Object.prototype, ...a, b: { /* c */ __proto__: Object.prototype, ...c, d } });',
    );
  });

  it.each([
    'f({ ...a }, { b, ...a }, [...a, b]);',
    'const { ...rest } = a;',
    'f("{ ...a, b }", `{ ...a, b }`); // { ...a, b }',
  ])('stay as they are in %s', (text) => {
    expect(withoutLeadingSpreads(text)).toBe(text);
  });

  it('make the same object, with its keys in the same order', () => {
    const text = `
      const a = JSON.parse('{ "x": 1, "__proto__": 2, "y": 3 }');
      const made = { ...a, z: 4, x: 5 };
      JSON.stringify([Object.entries(made), Object.getPrototypeOf(made) === Object.prototype]);`;
    expect(runInNewContext(withoutLeadingSpreads(text))).toBe(runInNewContext(text));
  });
});
