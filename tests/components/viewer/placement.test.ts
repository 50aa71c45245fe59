import { expect, it } from 'vitest';
import { Clutter } from '@/components/viewer/overlay/clutter';
import { leaderEnd, placeLabel } from '@/components/viewer/overlay/placement';

const ROOM = [600, 400];
const wish = (anchor) => ({ anchor, away: [0, -1], size: [80, 20] });

function around(taken = [], line = []) {
  const clutter = new Clutter(ROOM);
  clutter.markLine(line, 1);
  return { room: ROOM, taken, clutter };
}

it('puts a lone label just off its line, with no leader', () => {
  const box = placeLabel(wish([300, 200]), around());
  expect(box.centre[0]).toBeCloseTo(300);
  expect(box.centre[1]).toBeLessThan(190);
  expect(leaderEnd([300, 200], box)).toBeUndefined();
});

it.each([[[300, 200]], [[2, 398]]])('keeps 20 labels at %j apart and in the room', (anchor) => {
  const boxes = [];
  while (boxes.length < 20) boxes.push(placeLabel(wish(anchor), around(boxes)));
  boxes.forEach(({ centre: [x, y] }, index) => {
    expect(x >= 40 && x <= 560 && y >= 10 && y <= 390).toBe(true);
    for (const { centre } of boxes.slice(0, index)) {
      expect(Math.abs(centre[0] - x) >= 80 || Math.abs(centre[1] - y) >= 20).toBe(true);
    }
  });
  expect(leaderEnd(anchor, boxes.at(-1))).toBeDefined();
});

it('keeps off a line that runs through its first choice', () => {
  const arrow = [150, 160, 170, 180, 190].map((y) => [300, y]);
  const [x, y] = placeLabel(wish([300, 200]), around([], arrow)).centre;
  expect(Math.abs(x - 300) > 40 || y > 200).toBe(true);
});

it('leaves out the label of something that is out of view', () => {
  expect(placeLabel(wish([900, 200]), around())).toBeUndefined();
});

it('keeps its place when a better one comes free, and gives it up when it is taken', () => {
  const first = placeLabel(wish([300, 200]), around());
  const second = placeLabel(wish([300, 200]), around([first]));
  expect(placeLabel(wish([300, 200]), around(), second.place)).toEqual(second);
  expect(placeLabel(wish([300, 200]), around([second]), second.place)).toEqual(first);
});
