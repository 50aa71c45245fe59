import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { svgSheet, svgViews } from '@/exchange/drawing/svg';
import { english } from '@/locales/translator';
import { JOINT_TYPES } from '@/model/joint';
import { crowded, measuresToShow, range, sample, sizeOfMembers } from './samples';

/** Every element in order, with its text and all the attributes that it has or lies within. */
function read(svg) {
  const [elements, open] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...open.at(-1), ...attributes, name, text: '' };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.forEach((element) => (element.text += text)));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return elements;
}

const sheet = (verified, title = 'J1') => read(svgSheet(verified, title, english));
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
const texts = (elements) => elements.filter(({ name }) => name === 'text').map(({ text }) => text);
const paths = (elements, view, layer) =>
  elements.filter(
    (element) => element.d && element.id === view && layer.test(element['data-layer']),
  );

function sizeOf(drawn) {
  const coordinates = drawn.flatMap(({ d }) => numbers(d));
  return [0, 1].map((axis) => range(coordinates.filter((_, index) => index % 2 === axis)));
}

const near = (values) => values.map((value) => expect.closeTo(value, 0));

describe.each(JOINT_TYPES)('the SVG of %s', (type) => {
  const verified = sample(type);
  const elements = sheet(verified);

  it('has the members at their true size, in first-angle arrangement', () => {
    const [x, y, z] = sizeOfMembers(verified);
    expect(sizeOf(paths(elements, 'front', /^MEMBER$/))).toEqual(near([x, z]));
    expect(sizeOf(paths(elements, 'side', /^MEMBER$/))).toEqual(near([y, z]));
    expect(sizeOf(paths(elements, 'top', /^MEMBER$/))).toEqual(near([x, y]));
    const [front, side, top] = ['front', 'side', 'top'].map((view) =>
      numbers(elements.find(({ id }) => id === view).transform),
    );
    expect([side[1], top[0]]).toEqual([front[1], front[0]]);
    expect(side[0]).toBeGreaterThan(front[0]);
    expect(top[1]).toBeGreaterThan(front[1]);
  });

  it('is on A3 at the scale that it states', () => {
    const [{ width, viewBox }] = elements;
    expect(width).toBe('420mm');
    expect(texts(elements)).toContain(
      `Scale 1:${numbers(viewBox)[2] / 420} on A3. Dimensions in mm.`,
    );
  });

  it('gives each prominent or checked measure once', () => {
    const given = texts(elements)
      .filter((text) => text.includes(' = ') && !text.includes('not verified'))
      .map((text) => text.split(' = '));
    const wanted = measuresToShow(verified);
    expect(given).toHaveLength(wanted.length);
    for (const { symbol, value } of wanted) {
      const figures = given
        .filter(([name]) => name === symbol.replace('_', ''))
        .map(([, figure]) => parseFloat(figure));
      expect(figures, symbol).toContainEqual(expect.closeTo(value, 0.9));
    }
  });

  it('dashes the fasteners in the timber', () => {
    expect(paths(elements, 'front', /FASTENER-HIDDEN/)[0]['stroke-dasharray']).toBeDefined();
  });

  it('fits its views into the room on a page', () => {
    const { scale, views } = svgViews(verified, english, { width: 170, height: 190 });
    const [front, side, top] = views.map(({ svg }) => read(svg)[0]);
    expect([1, 2, 5, 10, 20]).toContain(scale);
    expect(parseFloat(front.width) + parseFloat(side.width)).toBeLessThan(170);
    expect(parseFloat(front.height) + parseFloat(top.height)).toBeLessThan(190);
    expect(numbers(front.viewBox)[2] / parseFloat(front.width)).toBeCloseTo(scale, 1);
  });
});

describe('an SVG sheet', () => {
  it('shows the heads of nails from the front, and hides all below the post from above', () => {
    const elements = sheet(sample('wkr'));
    expect(paths(elements, 'front', /^FASTENER$/)).toHaveLength(1);
    expect(paths(sheet(sample('post-base')), 'top', /^(FASTENER|CONNECTOR|HARDWARE)$/)).toEqual([]);
  });

  it('lists an angle that every view would foreshorten', () => {
    expect(texts(sheet(sample('idefix')).filter(({ id }) => id === 'table'))).toContain('α = 45°');
  });

  it('marks a broken rule in its text, and sets the subscript small', () => {
    const elements = sheet(crowded());
    expect(texts(elements)).toContain('! c1 = 50 < 80');
    expect(texts(elements)).toContain('A framed dimension marked ! breaks a rule.');
    const at = elements.findLastIndex(({ text }) => text === '! c1 = 50 < 80');
    const [symbol, subscript] = elements.slice(at + 1);
    expect(Number(subscript['font-size'])).toBeLessThan(Number(symbol['font-size']));
  });

  it('keeps a title as text', () => {
    const elements = sheet(sample('notch'), 'Δοκός_1 </text><script>&"\u0000\n\ud800x');
    expect(texts(elements)).toContain('Δοκός_1 </text><script>&" x');
    expect(elements.map(({ name }) => name)).not.toContain('script');
  });
});
