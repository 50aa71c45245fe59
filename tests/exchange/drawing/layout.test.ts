import { describe, expect, it } from 'vitest';
import { moved, outlineOf, pointsOf } from '@/exchange/drawing/marks';
import { linksOf, overlap } from '@/exchange/drawing/plane';
import { sheetOf } from '@/exchange/drawing/sheet';
import { JOINT_TYPES } from '@/project/all';
import { loadTranslator } from '@/project/words';
import { crowded, sample } from './samples';

const long = 'W'.repeat(200);
const office = { name: long, address: long, phone: long, email: long };
const wordy = { title: long, client: long, author: long, number: long, revision: long, office };
const REMARK = 'Το υποστύλωμα τοποθετείται αφού σκληρυνθεί το κονίαμα.\n'.repeat(70);

const subjects = [
  ...JOINT_TYPES.map((type) => [type, sample(type)]),
  ['a broken joint', crowded()],
  ['a long Greek remark', sample('post-base', { remark: REMARK }, {}, await loadTranslator('el'))],
  [
    'the longest texts',
    sample('notch', { name: long, position: long, remark: long.repeat(20) }, wordy),
  ],
];

/** Without the margin that a label keeps round itself. */
const inkOf = (label) => {
  const corners = outlineOf(label);
  const middle = [0, 1].map((axis) => (corners[0][axis] + corners[2][axis]) / 2);
  return corners.map((corner) =>
    corner.map((value, axis) => value + Math.sign(middle[axis] - value) * 0.3),
  );
};

describe.each(subjects)('the sheet of %s', (_, subject) => {
  const { width, height, panels, marks } = sheetOf(subject);
  const drawn = panels.flatMap(({ origin, marks, dimensions }) =>
    [...marks, ...dimensions.flatMap((dimension) => dimension.marks)].map((mark) =>
      moved(mark, origin),
    ),
  );
  const labels = [...drawn, ...marks].filter(({ kind }) => kind === 'label');

  it('keeps texts off each other and off the parts', () => {
    const edges = drawn
      .filter(
        ({ kind, layer }) => kind !== 'label' && /^(MEMBER|SUPPORT|CONNECTOR|FASTENER)/.test(layer),
      )
      .flatMap((stroke) => linksOf(pointsOf(stroke)));
    const texts = labels.map(inkOf);
    const struck = labels.filter((_, index) =>
      [...texts.slice(index + 1), ...edges].some((other) => overlap(texts[index], other)),
    );
    expect(struck.map(({ runs }) => runs)).toEqual([]);
  });

  it('keeps everything within the frame', () => {
    const points = [
      ...labels.flatMap(inkOf),
      ...drawn.filter(({ kind }) => kind !== 'label').flatMap(pointsOf),
    ];
    expect(
      points.filter(([x, y]) => !(x > 10 && x < width - 10 && y > 10 && y < height - 10)),
    ).toEqual([]);
  });
});

it('takes larger paper for a remark that A3 cannot hold, and leaves out no word', () => {
  const { width, marks } = sheetOf(
    sample('post-base', { remark: 'beam '.repeat(800), serviceClass: 3 }),
  );
  const words = marks.flatMap(({ runs = [] }) => runs.flatMap(({ text }) => text.split(' ')));
  expect(words.filter((word) => word === 'beam')).toHaveLength(800);
  expect(width).toBe(594);
});
