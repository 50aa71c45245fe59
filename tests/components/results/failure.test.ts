import { expect, it } from 'vitest';
import { mechanismOf } from '@/components/results/failure/mechanism';
import { verifyJoint } from '@/project/verify';
import { BOLT, laidOut, under } from '../../support/dowelled-layouts';

/** T is the member, t other timber and s steel. */
function stack(pieces: string) {
  let back = 0;
  const layers = [...pieces].map((piece) => ({
    material: piece === 's' ? 'steel' : 'timber',
    isMember: piece === 'T',
    from: back,
    to: (back += piece === 's' ? 10 : 100),
  }));
  return { d: 12, length: back, layers };
}

// The pieces in which EN 1995-1-1 Figures 8.2 and 8.3 have hinges. At steel, a hinge is at its face.
it.each([
  ['8.6', 'tT', { a: '', b: '', c: '', d: 'T', e: 't', f: 'tT' }],
  ['8.7', 'tTt', { g: '', h: '', j: 'TT', k: 'tTTt' }],
  ['8.9', 'sT', { a: '', b: 'T' }],
  ['8.10', 'sT', { c: '', d: 's', e: 'sT' }],
  ['8.11', 'TsT', { f: '', g: 'ss', h: 'TssT' }],
  ['8.12', 'sTs', { j: '', k: 'TT' }],
  ['8.13', 'sTs', { l: '', m: 'sTTs' }],
])('(%s) has its hinges where the standard does', (equation, pieces, expected) => {
  const failure = stack(pieces);
  const pieceAt = ([place]) =>
    pieces[
      failure.layers.findIndex(({ material, from, to }) =>
        material === 'steel' ? from <= place && place <= to : from < place && place < to,
      )
    ];
  for (const [letter, hinged] of Object.entries(expected)) {
    const modes = failure.layers.slice(1).map(() => ({ equation, letter }));
    const { hinges, axis } = mechanismOf(failure, modes);
    expect(hinges.map(pieceAt).join(''), letter).toBe(hinged);
    const places = axis.map(([place]) => place);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  }
});

it('moves a straight fastener with the piece that is not crushed', () => {
  const slipsIn = (letter) =>
    new Set(mechanismOf(stack('tT'), [{ equation: '8.6', letter }]).axis.map(([, slip]) => slip));
  expect([slipsIn('a'), slipsIn('b')]).toEqual([new Set([1]), new Set([0])]);
});

function modesOf(changes) {
  const { checks } = verifyJoint(laidOut(changes), 'EN').result;
  const { variants } = checks.find(({ id }) => id === 'fastener').failure;
  return variants.map((modes) => modes.map(({ equation, letter }) => equation + letter).join(' '));
}

// Ø12 S235 in GL24h: M_y = 69 071 Nmm, and f_h = 27.78 along and 18.16 N/mm² across the grain.
// With t = 74, (g) and (h) are 11.51 and 11.04 kN along it, and 7.96 and 8.92 kN across it.
it('takes the mode at the angle of the governing row', () => {
  expect(modesOf({ loads: under(50, 0, 0) })).toEqual(['8.11h 8.11h']);
  expect(modesOf({ loads: [...under(5, 0, 0), ...under(0, 50, 0)] })).toEqual(['8.11g 8.11g']);
});

it('has both limits of a plate between thin and thick, in the inner planes alone', () => {
  const plate = { t: 8, count: 2, side: 90 };
  expect(modesOf({ member: { grade: 'GL24h', b: 340, h: 240 }, plate })).toEqual([
    '8.11h 8.12k 8.12k 8.11h',
    '8.11h 8.13m 8.13m 8.11h',
  ]);
});

it('crushes a thin member between outer plates', () => {
  const member = { grade: 'GL24h', b: 40, h: 240 };
  const outer = { arrangement: 'plates-outer', fastener: BOLT, member, plate: { t: 12 } };
  expect(modesOf(outer)).toEqual(['8.13l 8.13l']);
});
