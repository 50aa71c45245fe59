import { describe, expect, it } from 'vitest';
import { designFields } from '@/calc/explore/probing/design-fields';
import { driverOf, furthestBuilt, steppedFrom, withMeasured } from '@/calc/explore/probing/driver';
import { gripsOf } from '@/calc/explore/probing/grips';
import { subtract } from '@/geometry/vector';
import { JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { driverOn } from '../../support/drivers';
import { variantsOf } from '../../support/joints';

const refusal = ({ problems }) => english.text(problems[0].reason);

describe('a typed dimension', () => {
  it('sets its field and keeps the loads', () => {
    const driver = driverOn('notch', 'hef');
    expect(withMeasured(driver, 250.5).value).toEqual({ ...driver.joint, hef: 250.5 });
  });

  it('is the angle that is drawn, on the side where it now lies', () => {
    const driver = driverOn('idefix-dwd', 'member-grain', {
      member: { grade: 'GL24h', b: 120, h: 160, grainAngle: 150 },
    });
    expect(withMeasured(driver, 40).value.member.grainAngle).toBe(180 - 40);
  });

  it('is refused where the model caps it: a bearing is no wider than its beam', () => {
    const driver = driverOn('notch', 'bearing-width');
    expect(withMeasured(driver, 100).value.bearing.width).toBe(100);
    expect(withMeasured(driver, 200).ok).toBe(false);
  });

  it('must be in the list, where there is one', () => {
    const driver = driverOn('notch', 'bar-length');
    expect(withMeasured(driver, 300).value.reinforcement.length).toBe(300);
    expect(refusal(withMeasured(driver, 301))).toContain('280, 300, 330');
    expect(steppedFrom(driver, 300, 1)).toBe(330);
  });

  it('cannot be a maker’s figure', () => {
    expect(driverOn('idefix-dwd', 'depth')).toBeUndefined();
  });
});

it('goes no further than can be built', () => {
  expect(furthestBuilt(driverOn('wkr', 'HB'), 40, -300)).toBe(0);
});

describe('grips', () => {
  const motions = (driver) => gripsOf(driver).map(({ at }) => subtract(at(10), at(0)));

  it('move both faces of a centred member by half', () => {
    expect(motions(driverOn('wkr', 'b'))).toEqual([
      [-5, 0, 0],
      [5, 0, 0],
    ]);
  });

  it('open a gap that is 0', () => {
    expect(motions(driverOn('wkr', 'gap'))).toEqual([[0, 0, 10]]);
  });

  it.each(JOINT_TYPES)(
    'exist for every driven measure of %s, and so for every member size and spacing',
    (type) => {
      const joints = variantsOf(type).flatMap((variant) => parseJoint(variant).value ?? []);
      const shapeOf = (joint) =>
        [joint.arrangement, designFields(joint).map(({ path }) => path)].join();
      for (const joint of new Map(joints.map((each) => [shapeOf(each), each])).values()) {
        const fields = designFields(joint);
        const drivers = assemble(joint).measures.flatMap((m) => driverOf(joint, fields, m) ?? []);
        const sizes = fields
          .map(({ path }) => path)
          .filter((path) => /(^|\.)(b|h|hef|x|offset|gap|\w*[sS]pacing)$/.test(path));
        expect(drivers.map(({ field }) => field.path)).toEqual(expect.arrayContaining(sizes));
        expect(drivers.filter((d) => gripsOf(d).length === 0).map((d) => d.measure.id)).toEqual([]);
      }
    },
    60_000,
  );
});
