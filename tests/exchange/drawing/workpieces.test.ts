import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { dxfSheet } from '@/exchange/drawing/dxf';
import { sheetOf } from '@/exchange/drawing/sheet';
import { svgViews } from '@/exchange/drawing/svg';
import { english } from '@/project/english';
import { range, sample } from './samples';

/* The example has 3 × 4 dowels of Ø12 at 80 and 60, 100 from the end of a 160 × 240. */

const dowelled = (changes = {}) => sample('dowelled', changes);
const welded = { kind: 'welded', gap: 60, a: 5 };
const withSides = (angle, changes = {}, second = {}) =>
  dowelled({
    arrangement: 'timber-double',
    plate: undefined,
    second: { grade: 'C24', b: 80, h: 280, angle, a3: 120, ...second },
    layout: { rows: 2, columns: 2, a1: 80, a2: 60, a3: 140 },
    ...changes,
  });

const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');

function patternsOf(subject) {
  const patterns = sheetOf(subject).panels.filter(({ id }) => id.startsWith('work-'));
  return Object.fromEntries(
    patterns.map(({ id, marks, dimensions }) => [
      id.replace('work-', ''),
      {
        sizes: dimensions.map(({ reading }) => wordsOf(reading)),
        words: marks
          .filter(({ kind, layer }) => kind === 'label' && layer !== 'CALLOUT')
          .map(wordsOf)
          .join(' ')
          .replace(/ +/g, ' '),
      },
    ]),
  );
}

describe('a drilling pattern', () => {
  it('places the holes and the slot of a member, and gives it no length', () => {
    const { sizes, words } = patternsOf(dowelled()).member;
    const across = ['60', '2 × 60 = 120', '60', '240'];
    // The slot reaches 10 beyond the plate, which ends 30 beyond the last hole.
    const slot = ['380', '74', '12', '74', '160'];
    expect(sizes.toSorted()).toEqual(['100', '3 × 80 = 240', ...across, ...slot].sort());
    expect(words).toContain('12 × Ø12, through');
    expect(words).toContain('Slot 12 wide, 380 deep from the end');
  });

  it('places two slots across the thickness, and draws like plates once', () => {
    const patterns = patternsOf(
      dowelled({
        member: { grade: 'GL24h', b: 230, h: 240 },
        plate: { t: 8, count: 2, side: 55, far: welded },
      }),
    );
    expect(Object.keys(patterns)).toEqual(['member', 'plate-1']);
    expect(patterns.member.sizes).toEqual(expect.arrayContaining(['55', '10', '230']));
    expect(patterns['plate-1'].words).toContain('Qty 2: 8 × 180 × 430, S235 12 × Ø13, through');
  });

  it('serves both members of a mirrored splice', () => {
    const patterns = patternsOf(dowelled({ plate: { t: 10, far: { kind: 'mirrored', gap: 10 } } }));
    expect(patterns.member.words).toContain('Qty 2: GL24h, 160 × 240');
    expect(patterns['plate-1'].sizes).toEqual(expect.arrayContaining(['210', '750']));
  });

  it('takes nothing from where a beam is cut short', () => {
    const { sizes, words } = patternsOf(
      dowelled({ layout: { rows: 1, columns: 2, a1: 80 } }),
    ).member;
    // The slot is 30 + 10 longer than the group at each end.
    const along = ['80', '40', '160'];
    const across = ['120', '120', '240', '74', '12', '74', '160'];
    expect(sizes.toSorted()).toEqual([...along, ...across].sort());
    expect(words).toContain('No end to measure from');
  });

  it('lies along a piece that stands square to the member', () => {
    const { sizes } = patternsOf(withSides(90)).second;
    expect(sizes.toSorted()).toEqual(['120', '60', '100', '80', '100', '280'].sort());
  });

  it('lists the holes of a rectangle that lies askew in its piece', () => {
    // At 45°, 80 gives 56.57 and 60 gives 42.43 each way, about the middle of the depth of 280.
    const rows = ['1 120 147.1 3 176.6 90.5', '2 162.4 189.5 4 219 132.9'];
    expect(patternsOf(withSides(45)).second.words).toContain(rows.join(' '));
  });

  it('gives many such holes as lines', () => {
    const layout = { rows: 3, columns: 10, a1: 50, a2: 60, a3: 140 };
    const { words } = patternsOf(withSides(30, { layout }, { h: 500 })).second;
    // The middle row starts 60 sin 30° behind the first hole, and runs 450 at 30° about y = 250.
    expect(words).toContain('2 150 362.5 539.7 137.5 9 × 50');
    expect(words.match(/9 × 50/g)).toHaveLength(3);
  });

  it('marks out nails, and sizes their pilot holes as far as they reach', () => {
    const nailed = (predrilled) =>
      patternsOf(
        dowelled({
          arrangement: 'plates-outer',
          plate: { t: 4, far: welded },
          fastener: { kind: 'nail', d: 4, fu: 600, length: 60, predrilled },
        }),
      ).member.words;
    expect(nailed(false)).toContain('24 × marked out, not predrilled; half from each face');
    expect(nailed(true)).toContain('24 × Ø3.2, 56 deep; half from each face');
  });

  it('marks a screw’s pilot hole as assumed until its core is entered', () => {
    const screwed = (core) =>
      patternsOf(
        withSides(0, { fastener: { kind: 'screw', d: 8, fu: 600, predrilled: true, core } }),
      ).member.words;
    expect(screwed(undefined)).toMatch(/Ø[\d.]+\*, through/);
    expect(screwed(5.4)).toContain('4 × Ø5.4, through');
  });

  it('is in the report, at a scale of its own', () => {
    const { patterns } = svgViews(dowelled().shown, english, { width: 180, height: 230 });
    expect(patterns.map(({ name }) => english.text(name))).toEqual([
      'Drilling pattern: Member (1:5)',
      'Drilling pattern: Steel plate (1:5)',
    ]);
  });
});

describe('a plate in the DXF', () => {
  function read(changes) {
    const { entities } = new DxfParser().parseSync(dxfSheet(dowelled(changes)));
    const on = (wanted) => entities.filter(({ layer }) => layer === wanted);
    const words = entities.flatMap(({ text }) => text ?? []).join('');
    return { entities, cut: on('CUT'), barred: on('NOT-FOR-CUTTING'), words };
  }

  it('is one closed outline and its holes, at full size and clear of all else', () => {
    const { entities, cut, barred, words } = read({});
    const [outline, ...holes] = cut;
    const [xs, ys] = ['x', 'y'].map((axis) => outline.vertices.map((vertex) => vertex[axis]));
    expect([outline.type, outline.shape, xs.length]).toEqual(['LWPOLYLINE', true, 4]);
    expect([range(xs), range(ys)]).toEqual([430, 180].map((size) => expect.closeTo(size, 3)));
    const placed = holes.map(({ type, radius, center: { x, y } }) => [
      type,
      radius,
      Math.round(100 * (x - Math.min(...xs))) / 100,
      Math.round(100 * (y - Math.min(...ys))) / 100,
    ]);
    expect(placed).toEqual(
      [30, 110, 190, 270].flatMap((x) => [30, 90, 150].map((y) => ['CIRCLE', 6.5, x, y])),
    );
    const others = entities
      .filter(({ layer }) => layer !== 'CUT')
      .flatMap(({ vertices, center, position }) => vertices ?? center ?? position ?? []);
    expect(Math.min(...others.map(({ y }) => y))).toBeGreaterThan(Math.max(...ys));
    expect(barred).toEqual([]);
    expect(words).toContain('qty 1, thickness 10 mm, S235');
  });

  it('is open, and not for cutting, where its far end is not described', () => {
    const { cut, barred, words } = read({ plate: { t: 10 } });
    expect(cut).toEqual([]);
    expect(barred[0].shape).toBe(false);
    expect(words).toContain('Do not cut to this outline');
  });

  it('is not for cutting where the joint fails', () => {
    const { cut, barred } = read({
      loads: [{ name: 'LC1', duration: 'medium', N: 900, V: 0, M: 0 }],
    });
    expect([cut.length, barred.length]).toEqual([0, 13]);
  });
});
