import { describe, expect, it } from 'vitest';
import { randomJoint } from '../../support/dowelled/random-joint';
import { byHand } from '../../support/dowelled/whole-joint';
import { verified } from '../../support/joints';

const SAMPLES = Array.from({ length: 500 }, (_, index) => {
  const { joint, annex } = randomJoint(index + 1);
  return {
    seed: index + 1,
    joint,
    annex,
    ours: verified(joint, annex),
    hand: byHand(joint, annex),
  };
});

const NOISE = 1e-6;

/** The seeds of the joints whose figure, over the separate one, lies outside the bounds. */
function outside(samples, pair, [low, high]) {
  expect(samples.length).toBeGreaterThan(10);
  return samples.flatMap((sample) => {
    const [ours = 0, hand] = pair(sample);
    const isWithin =
      ours >= low * hand - NOISE && (high === Infinity || ours <= high * hand + NOISE);
    return isWithin ? [] : [{ seed: sample.seed, ours, hand }];
  });
}

const [SAME, NO_LOWER] = [
  [1, 1],
  [1, Infinity],
];

const utilisation =
  (id) =>
  ({ ours, hand }) => [ours.utilisationOf(id), hand.utilisations[id]];
const where = (...tests) => SAMPLES.filter(({ joint }) => tests.every((test) => test(joint)));

const hasEnds = ({ layout, second }) => layout.a3 && (!second || second.a3);
const hasPlates = ({ plate }) => plate;
const followsGrains = ({ layout, second }) => !second || layout.skew || second.angle % 90 === 0;
const isUnturned = ({ loads }) => loads.every(({ M }) => M === 0);
const isSoftwood = ({ member, second }) => member.grade !== 'D30' && second?.grade !== 'D30';
const passesThrough = ({ fastener }) => fastener.length === undefined;

describe('random dowelled joints, against a calculation of every fastener, row and cut', () => {
  it.each([
    ['fastener', where()],
    ['row', where(followsGrains)],
    ['group-shear', where(hasEnds)],
    ['block-shear', where(hasPlates, isUnturned)],
    [
      'splitting',
      where(isSoftwood, isUnturned, passesThrough).filter(({ annex }) => annex !== 'DE'),
    ],
  ])('have the same utilisation in %s', (id, samples) => {
    expect(outside(samples, utilisation(id), SAME)).toEqual([]);
  });

  it.each([
    ['splitting', where(isSoftwood)],
    ['group-shear', where()],
    ['timber-section', where()],
    ['block-shear', where(hasPlates)],
    ['plate-bearing', where(hasPlates, hasEnds)],
    ['plate-tension', where(hasPlates, hasEnds)],
    ['plate-tearing', where(hasPlates, hasEnds)],
  ])('are no less used in %s', (id, samples) => {
    expect(outside(samples, utilisation(id), NO_LOWER)).toEqual([]);
  });

  it('are no less used in the worst section of their plates', () => {
    const ids = ['plate-tension', 'plate-shear', 'plate-bending'];
    const worst = ({ ours, hand }) => [
      Math.max(...ids.map((id) => ours.utilisationOf(id) ?? 0)),
      Math.max(...ids.map((id) => hand.utilisations[id])),
    ];
    expect(outside(where(hasPlates, hasEnds), worst, NO_LOWER)).toEqual([]);
  });

  it.each(['Kser', 'Kphi'])('have the same %s', (name) => {
    const pair = ({ ours, hand }) => [ours.value(name), hand.values[name]];
    expect(outside(SAMPLES, pair, SAME)).toEqual([]);
  });

  // A force square to the grain counts as loading the end, which the table leaves open.
  it.each([
    ['spacing-along', 'a1', SAME],
    ['spacing-across', 'a2', SAME],
    ['edge-distance', 'upper', SAME],
    ['edge-distance', 'lower', SAME],
    ['end-distance', 'end', NO_LOWER],
  ])('ask for what their forces need in %s (%s)', (id, name, bounds) => {
    for (const measure of [`member-${name}`, `second-${name}`]) {
      const samples = SAMPLES.filter(({ ours }) => ours.measure(measure) !== undefined);
      const pair = ({ ours, hand }) => [ours.check(id).limits[measure], hand.limits[measure]];
      expect(outside(samples, pair, bounds)).toEqual([]);
    }
  });
});
