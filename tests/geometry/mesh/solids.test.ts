import { describe, expect, it } from 'vitest';
import { boundsOf, hullPoints, solidBounds } from '@/geometry/mesh/bounds';
import { edgesOf, meshOf } from '@/geometry/mesh/solids';
import { distance, normalise, X, Y, Z } from '@/geometry/vector';
import { isClosed, normalsFaceOutward, pointAt, volumeOf } from './measure';

const rectangle = (width, height) => [
  [0, 0],
  [width, 0],
  [width, height],
  [0, height],
];
const arc = (x, y, radius, from, to, steps) =>
  Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
const circle = (x, y, radius) => arc(x, y, radius, 0, 360, 24);
const prism = (outline, depth, more = {}) => ({
  kind: 'extrusion',
  origin: [0, 0, 0],
  u: X,
  v: Y,
  outline,
  holes: [],
  depth,
  ...more,
});
const edgeLength = (solids) =>
  edgesOf(solids).reduce((sum, [from, to]) => sum + distance(from, to), 0);

const polygonArea = (sides, radius) => (sides / 2) * radius ** 2 * Math.sin((2 * Math.PI) / sides);
const polygonLength = (sides, radius) => 2 * sides * radius * Math.sin(Math.PI / sides);

const NOTCHED = [
  [0, 60],
  [100, 60],
  [100, 0],
  [500, 0],
  [500, 200],
  [0, 200],
];
const WASHER = [
  [7, 0],
  [20, 0],
  [20, 4],
  [7, 4],
];

describe.each([
  ['anticlockwise', (ring) => ring],
  ['clockwise', (ring) => ring.toReversed()],
])('a mesh from %s profiles', (_, wind) => {
  it.each([
    ['a notched beam', prism(wind(NOTCHED), 80, { v: Z }), (500 * 200 - 100 * 60) * 80],
    [
      'a plate with two holes',
      prism(wind(rectangle(60, 40)), 3, {
        holes: [circle(15, 12, 5), circle(45, 25, 7).reverse()],
      }),
      (60 * 40 - polygonArea(24, 5) - polygonArea(24, 7)) * 3,
    ],
    [
      'a washer on a skew axis',
      { kind: 'revolution', origin: [5, 6, 7], axis: normalise([1, 2, 3]), profile: wind(WASHER) },
      (polygonArea(32, 20) - polygonArea(32, 7)) * 4,
    ],
    [
      'a cone',
      {
        kind: 'revolution',
        origin: [0, 0, 0],
        axis: Y,
        profile: wind([
          [0, 0],
          [10, 0],
          [0, 30],
        ]),
      },
      (polygonArea(32, 10) * 30) / 3,
    ],
  ])('closes %s round its volume', (_, solid, volume) => {
    const mesh = meshOf([solid]);
    expect(volumeOf(mesh) / volume).toBeCloseTo(1, 5);
    expect(isClosed(mesh)).toBe(true);
    expect(normalsFaceOutward(mesh)).toBe(true);
  });
});

it('shades the wall of a round hole towards its centre', () => {
  const { positions, normals } = meshOf([
    prism(rectangle(40, 40), 3, { holes: [circle(20, 20, 5)] }),
  ]);
  const wall = Array.from({ length: positions.length / 3 }, (_, index) => [
    pointAt(positions, index),
    pointAt(normals, index),
  ]).filter(([[x, y], normal]) => Math.hypot(x - 20, y - 20) < 6 && normal[2] === 0);
  expect(wall).not.toHaveLength(0);
  for (const [[x, y], normal] of wall) {
    expect(distance(normal, [(20 - x) / 5, (20 - y) / 5, 0])).toBeCloseTo(0, 5);
  }
});

it('makes nothing of a solid with no volume', () => {
  const solids = [prism(rectangle(10, 10), 0), prism(rectangle(10, 0), 5)];
  expect(meshOf(solids).indices).toHaveLength(0);
  expect(edgesOf(solids)).toEqual([]);
});

it('bounds a washer by its outer radius', () => {
  const washer = { kind: 'revolution', origin: [0, 0, 10], axis: Z, profile: WASHER };
  const bounds = { min: [-20, -20, 10], max: [20, 20, 14] };
  expect(boundsOf(hullPoints(washer))).toEqual(bounds);
  expect(solidBounds(washer)).toEqual(bounds);
});

it('bounds a prism that is drawn out backwards', () => {
  const beam = prism(NOTCHED, -80, { origin: [10, 20, 30], v: Z });
  expect(solidBounds(beam)).toEqual({ min: [10, 20, 30], max: [510, 100, 230] });
});

describe('edges', () => {
  it('outline a blind recess, and not the seam between its slices', () => {
    const top = prism(rectangle(100, 50), 10, { origin: [0, 0, 20], holes: [circle(50, 25, 10)] });
    expect(edgeLength([prism(rectangle(100, 50), 20), top])).toBeCloseTo(
      4 * (100 + 50 + 30) + 2 * polygonLength(24, 10),
    );
  });

  it('are the same for a step in two blocks as in one piece', () => {
    const blocks = [
      prism(rectangle(100, 50), 20),
      prism(rectangle(40, 50), 10, { origin: [0, 0, 20] }),
    ];
    expect(edgeLength(blocks)).toBeCloseTo(2 * 2 * (100 + 30) + 6 * 50);
  });

  it('run along a bend and not across it', () => {
    const bend = prism([...arc(0, 0, 6, 0, 90, 6), ...arc(0, 0, 3, 90, 0, 6)], 50);
    const leg = prism(rectangle(3, 40), 50, { origin: [3, -40, 0] });
    const side = (polygonLength(24, 6) + polygonLength(24, 3)) / 4 + 2 * 40 + 2 * 3;
    expect(edgeLength([bend, leg])).toBeCloseTo(2 * side + 4 * 50);
  });

  it('mark the shallow kink of a slope', () => {
    const sloped = prism(
      [
        [0, 20],
        [200, 0],
        [400, 0],
        [400, 100],
        [0, 100],
      ],
      80,
    );
    expect(edgesOf([sloped])).toContainEqual([
      [200, 0, 0],
      [200, 0, 80],
    ]);
  });
});
