import { describe, expect, it } from 'vitest';
import { dimensionsOf, loadArrowsOf } from '@/components/viewer/annotations';
import {
  FIELD_OF_VIEW,
  fillAt,
  frame,
  openingView,
  pointsToShow,
  VIEWS,
} from '@/components/viewer/framing';
import { arrange } from '@/components/viewer/overlay/arrangement';
import { dimensionsOn } from '@/components/viewer/overlay/pointing';
import { clutterOf, steelOf } from '@/components/viewer/overlay/steel';
import { verificationOf } from '@/components/state/verification';
import { advance, cross, dot, normalise, subtract, toRadians, Z } from '@/geometry/vector';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';
import { english } from '@/project/english';
import { CROWDED_JOINTS } from '../../support/crowded';

/** The scene's size in a window of 1366 and of 390 pixels. */
const ROOMS = { laptop: [667, 581], phone: [390, 380] };

function cameraOn(assembly, toEye, [width, height]) {
  const { target, range } = frame(pointsToShow(assembly), toEye, width / height, fillAt(height));
  const right = normalise(cross(Z, toEye));
  const up = cross(toEye, right);
  const scaleAt = (point) =>
    height /
    2 /
    Math.tan(toRadians(FIELD_OF_VIEW / 2)) /
    (range - dot(subtract(point, target), toEye));
  const project = (point) => [
    width / 2 + scaleAt(point) * dot(subtract(point, target), right),
    height / 2 - scaleAt(point) * dot(subtract(point, target), up),
  ];
  return { project, scaleAt, size: [width, height] };
}

function labelsOf(joint, room, view) {
  const { assembly, result } = verificationOf(joint, 'EN');
  const projection = cameraOn(assembly, view ?? openingView(assembly), room);
  const selection = { all: false, compact: room === ROOMS.phone, lit: [] };
  const entries = [
    ...loadArrowsOf(assembly, CONNECTIONS[joint.type].forces, joint.loads[0], english),
    ...dimensionsOf(assembly, result, selection, english),
  ].map((annotation) => {
    const { symbol, reading, broken = [] } = annotation;
    // A little more than the browser gives it, and a broken one offers a fix.
    const width = 12 + 6.5 * (symbol + reading).length;
    return {
      annotation,
      size: broken.length > 0 ? [width + 16, selection.compact ? 21 : 48] : [width, 21],
    };
  });
  const obstacles = [
    { centre: [room[0] / 2, room[1] - 34], size: [room[0], 48] },
    { centre: [room[0] - 44, 44], size: [76, 76] },
  ];
  const steel = clutterOf(steelOf(assembly), projection);
  const labels = arrange(entries, { measures: assembly.measures, obstacles, steel, projection })
    .map((placed, index) => ({ ...placed, id: entries[index].annotation.id }))
    .filter(({ figure }) => figure);
  return { labels, assembly, projection };
}

const gapTo = ({ centre, size }, point) =>
  Math.hypot(
    ...[0, 1].map((axis) => Math.max(0, Math.abs(point[axis] - centre[axis]) - size[axis] / 2)),
  );

function covers(box, { head, axis, length, d }, { project, scaleAt }) {
  return Array.from({ length: 201 }, (_, step) => advance(head, axis, (length * step) / 200)).some(
    (point) => gapTo(box, project(point)) < (scaleAt(point) * d) / 2,
  );
}

const overlap = (a, b) =>
  [0, 1].every(
    (axis) => Math.abs(a.centre[axis] - b.centre[axis]) < (a.size[axis] + b.size[axis]) / 2,
  );

const JOINTS = [
  ...Object.entries(CONNECTIONS).map(([type, { example }]) => [type, example]),
  ...Object.entries(CROWDED_JOINTS),
];

describe.each(Object.entries(ROOMS))('on a %s', (_, room) => {
  it.each(JOINTS)(
    'each label of %s is placed clear of the others and the fasteners',
    (_, joint) => {
      for (const view of [undefined, VIEWS.front, VIEWS.left, VIEWS.top]) {
        const { labels, assembly, projection } = labelsOf(joint, room, view);
        expect(labels.length).toBeGreaterThan(0);
        const faulty = labels.filter(
          ({ box }, index) =>
            !box ||
            labels.slice(0, index).some((other) => other.box && overlap(box, other.box)) ||
            assembly.fasteners.some((fastener) => covers(box, fastener, projection)),
        );
        expect(
          faulty.map(({ id }) => id),
          `seen from ${view ?? 'the start'}`,
        ).toEqual([]);
      }
    },
  );
});

it('pointing at a member wakes its own dimensions', () => {
  const assembly = assemble(CONNECTIONS['screwed-joist'].example);
  expect(dimensionsOn(assembly, 'member')).toEqual(['b', 'h', 'entry']);
  expect(dimensionsOn(assembly, 'hanger-1')).toEqual(['entry', 'entry-side', 'angle', 'spacing']);
});
