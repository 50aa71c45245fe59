import { Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { fillAt, frame, needsRefit, VIEWS } from '@/components/viewer/framing';
import { lensOf, projectionOf } from '@/components/viewer/scene/lens';
import { boundsOf } from '@/geometry/mesh/bounds';
import { normalise } from '@/geometry/vector';

const corners = [0, 900].flatMap((x) => [-60, 60].flatMap((y) => [100, 400].map((z) => [x, y, z])));

describe.each([0.5, 1.8])('in a view of aspect %d', (aspect) => {
  it.each(Object.entries({ ...VIEWS, oblique: normalise([1, -2, 1]) }))(
    '%s shows the whole joint, large',
    (view, toEye) => {
      const camera = lensOf(frame(corners, toEye, aspect), [500 * aspect, 500], boundsOf(corners));
      expect(camera.type).toBe(view === 'oblique' ? 'PerspectiveCamera' : 'OrthographicCamera');
      const seen = corners.map((corner) => new Vector3(...corner).project(camera));
      const reach = Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
      expect(reach).toBeGreaterThan(0.7);
      expect(reach).toBeLessThan(0.95);
      expect(Math.max(...seen.map(({ z }) => Math.abs(z)))).toBeLessThan(1);
    },
  );
});

it.each([
  [320, false],
  [600, true],
  [100, true],
])('a beam that goes from 300 to %d deep is refitted: %s', (depth, expected) => {
  const beam = (height) => ({ min: [0, 0, 0], max: [600, 100, height] });
  expect(needsRefit(beam(300), beam(depth))).toBe(expected);
});

it('keeps the joint above the tools of a phone, whose top is 58 px from the bottom', () => {
  const [width, height] = [390, 380];
  const post = corners.map(([x, y, z]) => [z, y, x]);
  const pose = frame(post, VIEWS.front, width / height, fillAt(height));
  const { project } = projectionOf(lensOf(pose, [width, height], boundsOf(post), 16), [
    width,
    height,
  ]);
  expect(Math.max(...post.map((corner) => project(corner)[1]))).toBeLessThan(height - 58 - 9);
});
