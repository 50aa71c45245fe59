import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { dxfSheet } from '@/exchange/drawing/dxf';
import { JOINT_TYPES } from '@/project/all';
import { crowded, range, sample } from './samples';

const read = (subject) => new DxfParser().parseSync(dxfSheet(subject));
const ofType = ({ entities }, wanted) => entities.filter(({ type }) => type === wanted);
const symbolIn = (text) => text.split(' = ')[0].replace(/\{\\H[\d.]+x;\\S\^ (.*);\}/, '_$1');

/** What a CAD program would measure between its points. */
function measured({
  linearOrAngularPoint1: a,
  linearOrAngularPoint2: b,
  diameterOrRadiusPoint: c,
  anchorPoint: d,
}) {
  if (!c) return Math.hypot(b.x - a.x, b.y - a.y);
  const bearing = (from, to) => (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return (bearing(c, d) - bearing(a, b) + 360) % 360;
}

describe.each(JOINT_TYPES)('the DXF of %s', (type) => {
  it('has dimensions that measure what they say, and carry their blocks', () => {
    const dxf = read(sample(type));
    const dimensions = ofType(dxf, 'DIMENSION');
    const texts = ofType(dxf, 'MTEXT').map(({ text }) => text);
    const ofSection = /^Section .* \(1:(\d+)\)$/.exec(
      texts.find((text) => text.startsWith('Section')),
    );
    const enlarged = ofSection ? dxf.header.$DIMSCALE / ofSection[1] : 1;
    expect(dimensions.length).toBeGreaterThan(4);
    for (const dimension of dimensions) {
      const { text } = dimension;
      const stated = parseFloat(text.split(' = ').at(-1).replace('Ø', ''));
      // A section's dimensions have no symbol.
      const factors = text.includes(' = ') || text.includes('°') ? [1] : [1, enlarged];
      expect(
        factors.map((factor) => measured(dimension) / factor),
        text,
      ).toContainEqual(expect.closeTo(stated, 0.9));
      const block = dxf.blocks[dimension.block];
      expect(ofType(block, 'MTEXT').map((each) => each.text)).toEqual([text]);
      expect(ofType(block, 'LINE').length).toBeGreaterThanOrEqual(2);
    }
  });
});

describe('a DXF sheet', () => {
  it('has a beam at full size, in millimetres', () => {
    const dxf = read(sample('notch'));
    const sizes = ofType(dxf, 'LWPOLYLINE')
      .filter(({ layer }) => layer === 'MEMBER')
      .map(({ vertices }) =>
        ['x', 'y'].map((axis) => Math.round(range(vertices.map((vertex) => vertex[axis])))),
      );
    expect(dxf.header.$INSUNITS).toBe(4);
    // It is drawn from its end, 170 before the notch's corner, to 1.1 h beyond that.
    expect(sizes).toEqual(
      expect.arrayContaining([
        [610, 400],
        [610, 140],
      ]),
    );
  });

  it('has a circle for a hole or a washer, and an arc for a half-round recess', () => {
    const radii = (dxf, kind, wanted) =>
      ofType(dxf, kind)
        .filter(({ layer }) => layer === wanted)
        .map(({ radius }) => radius);
    const wkr = read(sample('wkr'));
    // The nail holes of Ø5, the bolt holes of Ø13.5 and the washer of Ø37.
    expect(radii(wkr, 'CIRCLE', 'CONNECTOR')).toEqual(expect.arrayContaining([2.5, 6.75]));
    expect(radii(wkr, 'CIRCLE', 'HARDWARE')).toContain(18.5);
    expect(radii(read(sample('radial')), 'ARC', 'MEMBER')).toContain(44.5);
  });

  it('gives hidden fasteners a fine dashed line, and members a thick one', () => {
    const file = dxfSheet(sample('notch'));
    const record = (layer) =>
      file.split('\nLAYER\n').find((text) => text.includes(`\n2\n${layer}\n`));
    expect(record('FASTENER-HIDDEN')).toMatch(/\n6\nDASHEDTINY\n370\n13\n/);
    expect(record('MEMBER')).toContain('\n370\n35\n');
    const { pattern } = read(sample('notch')).tables.lineType.lineTypes.DASHEDTINY;
    expect(pattern.map(Math.sign)).toEqual([1, -1]);
  });

  it('gives the header what a program needs to draw its texts and dimensions', () => {
    const dxf = read(sample('notch'));
    expect(ofType(dxf, 'MTEXT').map(({ text }) => text)).toContain(
      `1:${dxf.header.$DIMSCALE} (A3)`,
    );
    expect(dxf.header.$DWGCODEPAGE).toBe('ANSI_1252');
    // Aligned, with a block of its own and its text where we put it.
    expect(ofType(dxf, 'DIMENSION')[0].dimensionType).toBe(1 + 32 + 128);
  });

  it('puts a broken measure on its own layer', () => {
    const broken = ofType(read(crowded()), 'DIMENSION').filter(
      ({ layer }) => layer === 'DIMENSION-BROKEN',
    );
    expect(broken.map(({ text }) => symbolIn(text))).toContain('! c_1');
  });

  it('keeps a title as text', () => {
    const texts = ofType(
      read(sample('notch', {}, { title: 'Δοκός\n0\nEOF %%d \\P{x}^J' })),
      'MTEXT',
    ).map(({ text }) => text);
    expect(texts).toContain(String.raw`Δοκός 0 EOF {%}%d {\\}P\{x\}^ J`);
  });

  it('keeps a long text within the length of a group', () => {
    const file = dxfSheet(sample('notch', { remark: '\\'.repeat(400) + 'i'.repeat(400) }));
    expect(Math.max(...file.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(250);
    const texts = ofType(new DxfParser().parseSync(file), 'MTEXT').map(({ text }) => text);
    expect(texts.join('')).toContain(String.raw`{\\}`.repeat(400) + 'i'.repeat(400));
  });
});
