import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { readingsOf } from '@/exchange/drawing/readings';
import { svgSheet, svgViews } from '@/exchange/drawing/svg';
import { JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { anchored, UNANCHORED } from '../../support/anchorage';
import { crowded, range, sample } from './samples';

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

const sheet = (subject) => read(svgSheet(subject));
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

const textsIn = (elements, id) => texts(elements.filter((element) => element.id === id));
const wordsOf = (elements) =>
  textsIn(elements, 'sheet')
    .map((text) => text.trim())
    .join(' ');

const near = (values) => values.map((value) => expect.closeTo(value, 0));

describe.each(JOINT_TYPES)('the SVG of %s', (type) => {
  const subject = sample(type);
  const elements = sheet(subject);

  it('is in first-angle arrangement', () => {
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
    expect(texts(elements)).toContain(`1:${numbers(viewBox)[2] / 420} (A3)`);
  });

  it('gives each size that the user sets', () => {
    const given = texts(elements).map((text) => text.split(' = '));
    const wanted = subject.shown.assembly.measures.filter(
      ({ drivenBy, value }) => drivenBy && value !== 0,
    );
    for (const { symbol, value } of wanted) {
      const figures = given
        .filter(([name]) => name === symbol.replace('_', ''))
        .map(([, figure]) => parseFloat(figure));
      expect(figures, symbol).toContainEqual(expect.closeTo(value, 0.9));
    }
  });

  it('names the article of every piece, and calls out each line of its tables', () => {
    const { parts, fasteners } = subject.shown.assembly;
    for (const { article } of [...parts, ...fasteners].filter(({ article }) => article)) {
      expect(wordsOf(elements)).toContain(english.text(article));
    }
    const tags = elements.filter((element) => element['data-layer'] === 'CALLOUT');
    const listed = textsIn(tags, 'sheet');
    expect(listed.length).toBeGreaterThan(2);
    expect(new Set(texts(tags.filter(({ id }) => id !== 'sheet')))).toEqual(new Set(listed));
  });

  it('dashes the fasteners in the timber', () => {
    const hidden = ['front', 'top'].flatMap((view) => paths(elements, view, /FASTENER-HIDDEN/));
    expect(hidden[0]['stroke-dasharray']).toBeDefined();
  });

  it('fits its views into the room on a page', () => {
    const { scale, views } = svgViews(subject.shown, english, { width: 170, height: 190 });
    const [front, side, top] = views.map(({ svg }) => read(svg)[0]);
    expect([1, 2, 5, 10, 20]).toContain(scale);
    expect(parseFloat(front.width) + parseFloat(side.width)).toBeLessThan(170);
    expect(parseFloat(front.height) + parseFloat(top.height)).toBeLessThan(190);
    expect(numbers(front.viewBox)[2] / parseFloat(front.width)).toBeCloseTo(scale, 1);
  });
});

describe('an SVG sheet', () => {
  it('has a 140 × 400 beam at its true size', () => {
    const elements = sheet(sample('notch'));
    expect(sizeOf(paths(elements, 'side', /^MEMBER$/))).toEqual(near([140, 400]));
  });

  it('hides all below the post from above', () => {
    const fromAbove = sheet(sample('post-base')).filter(({ id }) => id === 'top');
    const layers = fromAbove.map((element) => element['data-layer']);
    expect(layers).toContain('CONNECTOR-HIDDEN');
    expect(layers.filter((layer) => /^(FASTENER|CONNECTOR|HARDWARE)$/.test(layer))).toEqual([]);
  });

  it('gives the two saw cuts of a notch in the view of its profile', () => {
    // Half the bearing of 140 and x = 100; h = 400 less h_ef = 280.
    expect(textsIn(sheet(sample('notch')), 'front')).toEqual(
      expect.arrayContaining(['170', '120']),
    );
  });

  it('sizes the bores of an IdeFix, and marks the bolt’s hole as assumed', () => {
    const elements = sheet(sample('idefix'));
    expect(wordsOf(elements)).toContain('2 1 Ø40, 25 deep 2 2 Ø40, 15 deep 2 2 Ø17*, through');
    expect(textsIn(elements, 'section-S')).toEqual(
      expect.arrayContaining(['45°', 'Ø40', '25', '12.5*']),
    );
    expect(elements.filter(({ id }) => id === 'section-T')).toEqual([]);
  });

  it('places a grid of holes from an edge, in equal steps', () => {
    const member = { grade: 'GL24h', b: 180, h: 640 };
    const support = { grade: 'GL24h', b: 140, h: 700 };
    const elements = sheet(sample('idefix', { member, support, rows: 4, rowSpacing: 130 }));
    expect(texts(elements)).toEqual(expect.arrayContaining(['3 × 130 = 390', '125']));
  });

  it('gives the true angle of a screw, and its entry from the edge', () => {
    // It enters on Ø43 in the middle of a face of 140.
    expect(textsIn(sheet(sample('idefix-ar')), 'section-S')).toEqual(
      expect.arrayContaining(['61°', '48.5']),
    );
  });

  it('marks the assumed angles of RADIAL, and the assumed depth of a DWD until it is entered', () => {
    expect(textsIn(sheet(sample('radial')), 'section-S')).toEqual(
      expect.arrayContaining(['30°*', '54°*', '78°*']),
    );
    expect(wordsOf(sheet(sample('idefix-dwd')))).toContain('Ø40, 25* deep');
    expect(wordsOf(sheet(sample('idefix-dwd', { depth: 30 })))).toContain('Ø40, 30 deep');
  });

  it('fills the holes that take a nail, and says that their layout is schematic', () => {
    const subject = sample('wkr');
    const nails = subject.shown.assembly.fasteners.filter(({ kind }) => kind === 'nail');
    const pattern = sheet(subject).filter(({ id }) => id?.startsWith('pattern'));
    const filled = pattern.filter(
      (each) => each.name === 'circle' && each['data-layer'] === 'FASTENER',
    );
    // At 1:2 on a sheet of 1:5.
    expect(filled.map(({ cx, cy, fill }) => [Number(cx), -cy, fill])).toEqual(
      nails.map(({ head: [x, , z] }) => [2.5 * x, 2.5 * z, '#000']),
    );
    expect(texts(pattern).join('')).toContain('Schematic hole layout');
  });

  it('gives no size for the hole of an anchor that is merely drawn', () => {
    expect(wordsOf(sheet(sample('akr', UNANCHORED.akr)))).toContain(
      'For item 5. Ø and depth follow from its own design.',
    );
    expect(wordsOf(sheet(sample('wkr')))).toContain(
      'mm; hole to the anchor’s approval; no edge near.',
    );
  });

  it('tells the builder what the checks assume of the site, and not of the calculation', () => {
    const words = wordsOf(
      sheet(
        sample('radial', {
          predrilled: true,
          loads: [{ name: '', duration: 'short', F1: 5, F45: 2 }],
        }),
      ),
    );
    expect(words).toContain('The holes for the screws are predrilled.');
    expect(words).not.toContain('shear planes');
  });

  it('gives an anchor’s edge distance, and the foot’s only where it overhangs', () => {
    const drawn = (front) => {
      const subject = sample('wkr', anchored('wkr', { edges: { front } }));
      return readingsOf(subject.shown, subject.t).map(({ measure }) => measure.id);
    };
    expect(drawn(80)).toContain('c-front');
    expect(drawn(80)).not.toContain('seat-connector');
    expect(drawn(50)).toContain('seat-connector');
  });

  it('lists a post base as one item, with its contents beneath', () => {
    expect(wordsOf(sheet(sample('post-base')))).toContain(
      'STF 700 1 Head plate Ø95 × 8 (included in item 3)',
    );
  });

  it('has the title block of the report', () => {
    const logo = 'data:image/png;base64,AAAA';
    const details = { number: '26-41', revision: 'B', issued: '2026-03-31', checker: 'K. Roth' };
    const project = { ...details, office: { name: 'Weber', logo } };
    const elements = sheet(
      sample('notch', { position: 'P3', remark: 'Dry timber.\nNo wane.' }, project),
    );
    expect(texts(elements)).toEqual(
      expect.arrayContaining([
        ...Object.values(details),
        'Weber',
        'P3',
        'Dry timber.',
        'No wane.',
        'Verification: Passes',
      ]),
    );
    expect(elements.find(({ name }) => name === 'image').href).toBe(logo);
  });

  it('marks a broken rule, even one that no view shows, and warns against building', () => {
    const elements = sheet(crowded());
    expect(texts(elements)).toContain('! c1 = 50 < 80');
    expect(wordsOf(elements)).toMatch(/! cscrew = −[\d.]+ < 0/);
    expect(wordsOf(elements)).toContain('Verification: Fails Do not build from this drawing.');
    const at = elements.findLastIndex(({ text }) => text === '! c1 = 50 < 80');
    const [symbol, subscript] = elements.slice(at + 1);
    expect(Number(subscript['font-size'])).toBeLessThan(Number(symbol['font-size']));
  });

  it('keeps a title as text', () => {
    const title = 'Δοκός_1 </text><script>&"\u0000\n\ud800x';
    const elements = sheet(sample('notch', {}, { title }));
    expect(texts(elements)).toContain('Δοκός_1 </text><script>&" x');
    expect(elements.map(({ name }) => name)).not.toContain('script');
  });
});
