import { expect, it } from 'vitest';
import { gripsOf } from '@/calc/explore/probing/grips';
import { pulledTo } from '@/components/viewer/overlay/drag';
import { driverOn } from '../../support/drivers';

/** From the front, at two pixels to the millimetre. */
const project = ([x, , z]) => [2 * x, -2 * z];

function pullLayerUp(pixels) {
  const driver = driverOn('wkr', 'HB');
  const [grip] = gripsOf(driver);
  const [x, y] = project(grip.at(0));
  const hold = { driver, grip, project, allowed: { most: 100 } };
  return pulledTo(hold, [x + 30, y - pixels], { value: 40 });
}

it.each([
  [20.7, { value: 50 }],
  [118, { value: 99 }],
  [130, { value: 100, stop: 'atMost' }],
  [140, { value: 110 }],
  [-500, { value: 0, stop: 'atEnd' }],
])('takes a layer of 40 mm, pulled up by %d px, to %o', (pixels, position) => {
  expect(pullLayerUp(pixels)).toEqual(position);
});

it('turns an angle with the pointer', () => {
  const driver = driverOn('idefix-ifs', 'shear-angle');
  const [grip] = gripsOf(driver);
  const hold = { driver, grip, project: ([x, y]) => [x, y], allowed: undefined };
  expect(pulledTo(hold, [100, -100], { value: 0 }).value).toBe(45);
});
