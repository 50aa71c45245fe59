import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { dxfSheet } from '@/exchange/drawing/dxf';
import { english } from '@/locales/translator';
import { JOINT_TYPES } from '@/model/joint';
import { crowded, measuresToShow, range, sample, sizeOfMembers } from './samples';

const read = (verified, title = 'J1') =>
  new DxfParser().parseSync(dxfSheet(verified, title, english));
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

/** The size of the members in the front view, which lies left of the side and above the top. */
function frontOfMembers(dxf) {
  const named = (name) => ofType(dxf, 'MTEXT').find(({ text }) => text === name).position;
  const [side, top] = [named('View from the left'), named('Top view')];
  const points = dxf.entities
    .filter(({ layer }) => layer === 'MEMBER')
    .flatMap(({ vertices }) => vertices)
    .filter(({ x, y }) => x < side.x && y > top.y);
  return [range(points.map(({ x }) => x)), range(points.map(({ y }) => y))];
}

describe.each(JOINT_TYPES)('the DXF of %s', (type) => {
  const verified = sample(type);
  const dxf = read(verified);

  it('has the members at full size, in millimetres', () => {
    const [x, , z] = sizeOfMembers(verified);
    expect(dxf.header.$INSUNITS).toBe(4);
    expect(frontOfMembers(dxf)).toEqual([expect.closeTo(x, 1), expect.closeTo(z, 1)]);
  });

  it('has dimensions that measure true and carry their blocks', () => {
    const dimensions = ofType(dxf, 'DIMENSION');
    const listed = ofType(dxf, 'MTEXT').filter(
      ({ text }) => text.includes(' = ') && !text.includes('not verified'),
    );
    const wanted = measuresToShow(verified);
    expect(dimensions.length).toBeGreaterThan(listed.length);
    expect(dimensions.length + listed.length).toBe(wanted.length);
    for (const dimension of dimensions) {
      const values = wanted
        .filter(({ symbol }) => symbol === symbolIn(dimension.text))
        .map(({ value }) => Math.abs(value));
      expect(values, dimension.text).toContainEqual(expect.closeTo(measured(dimension), 2));
      const block = dxf.blocks[dimension.block];
      expect(ofType(block, 'MTEXT').map(({ text }) => text)).toEqual([dimension.text]);
      expect(ofType(block, 'LINE').length).toBeGreaterThanOrEqual(2);
    }
  });
});

describe('a DXF sheet', () => {
  it('gives hidden fasteners a fine dashed line, and members a thick one', () => {
    const file = dxfSheet(sample('notch'), 'J1', english);
    const record = (layer) =>
      file.split('\nLAYER\n').find((text) => text.includes(`\n2\n${layer}\n`));
    expect(record('FASTENER-HIDDEN')).toMatch(/\n6\nDASHEDTINY\n370\n13\n/);
    expect(record('MEMBER')).toContain('\n370\n35\n');
    const { pattern } = read(sample('notch')).tables.lineType.lineTypes.DASHEDTINY;
    expect(pattern.map(Math.sign)).toEqual([1, -1]);
  });

  it('gives the header what a program needs to draw its texts and dimensions', () => {
    const dxf = read(sample('notch'));
    const note = ofType(dxf, 'MTEXT').find(({ text }) => text.startsWith('Scale')).text;
    expect(note).toContain(`1:${dxf.header.$DIMSCALE} `);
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
    const texts = ofType(read(sample('notch'), 'Δοκός\n0\nEOF %%d \\P{x}^J'), 'MTEXT').map(
      ({ text }) => text,
    );
    expect(texts).toContain(String.raw`Δοκός 0 EOF {%}%d {\\}P\{x\}^ J`);
  });

  it('keeps a long title within the length of a group', () => {
    const file = dxfSheet(sample('notch'), '\\'.repeat(200), english);
    expect(Math.max(...file.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(250);
  });
});
