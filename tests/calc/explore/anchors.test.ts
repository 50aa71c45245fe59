import { describe, expect, it } from 'vitest';
import { searchSweep } from '@/calc/explore/margin/sweep';
import { withFix } from '@/calc/explore/probing/fix';
import { searchFixes } from '@/calc/explore/probing/fixes';
import { finished } from '@/calc/explore/probing/stepwise';
import { answerTo } from '@/calc/explore/search/answer';
import { searchDesigns } from '@/calc/explore/search/search';
import { withValueAt } from '@/model/path';
import { jointFields } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { bonded, bracketPair, holdDown, post } from '../../support/anchored';
import { verified } from '../../support/joints';

const valid = (input) => parseJoint(input).value;
const fixesOf = (joint) => [...finished(searchFixes(valid(joint), 'EN')).values()];
const pathsOf = ({ fields }) => fields.map(({ path }) => path);
const GREEN = { status: 'pass', complete: true };
const LISTED = 'HIT-HY 200 V3 5.8 M12';
const PAD = { front: 90, back: 90, left: 90, right: 90 };

describe('fixes', () => {
  it.each([
    [
      'a hold-down at a corner',
      holdDown(
        { anchor: 'VIN-FIX 5.8 M12x195', h: 250, edges: { front: 80, left: 80 } },
        { F1: 8 },
      ),
    ],
    [
      'a post on a pad',
      post(
        { anchor: 'WIT-VM 250 5.8 M12', h: 400, edges: PAD },
        { N: -12, H: 1.5 },
        { plate: { t: 6 } },
      ),
    ],
  ])('take %s to a complete green, without touching its edges', (_, start) => {
    let joint = valid(start);
    expect(verified(joint).status).not.toBe('pass');
    for (let [fix] = fixesOf(joint); fix; [fix] = fixesOf(joint)) joint = withFix(joint, fix);
    expect(verified(joint)).toMatchObject(GREEN);
    expect(joint.base.edges).toEqual(start.base.edges);
  });

  it('give the least round edge distance where no anchor will do', () => {
    const joint = holdDown({ anchor: LISTED, h: 140, edges: { left: 60 } }, { F1: 14 });
    const [fix] = fixesOf(joint);
    expect(pathsOf(fix)).toEqual(['base.edges.left']);
    const statusAt = (left) => verified(withValueAt(joint, 'base.edges.left', left)).status;
    expect(statusAt(fix.value)).toBe('pass');
    for (let left = 60; left < Math.min(fix.value, 200); left += 5)
      expect(statusAt(left)).toBe('fail');
  });

  it('never change the depth that an approval was entered for, nor throw its figures away', () => {
    const overloaded = holdDown({ anchor: bonded(100), h: 300 }, { F1: 12 });
    const tooDeep = holdDown({ anchor: bonded(250), h: 300 }, { F1: 1 });
    expect(fixesOf(overloaded).flatMap(pathsOf)).toEqual([]);
    expect(fixesOf(tooDeep).flatMap(pathsOf)).toEqual([]);
  });
});

it('the margin plot finds the edge distance from which a joint passes', () => {
  const joint = valid(
    holdDown({ anchor: bonded(120, { hmin: 150 }), h: 180, edges: { left: 90 } }, { F1: 8 }),
  );
  const field = jointFields(joint).find(({ path }) => path === 'base.edges.left');
  const { bands } = finished(searchSweep(joint, 'EN', field));
  // Splitting is at 1.0092 with 90 mm, and each further millimetre gains 0.46 %.
  expect(bands.slice(-3)).toMatchObject([
    { state: 'broken', to: 59 },
    { state: 'overloaded' },
    { state: 'pass', from: 93 },
  ]);
});

describe('the search', () => {
  const locks = ['model', 'pattern'];

  it('sizes a listed anchor where the table ends, and keeps the concrete', () => {
    const task = valid(
      holdDown(
        { anchor: 'VIN-FIX 5.8 M12x195', h: 250, edges: { front: 80, left: 80 } },
        { F1: 8 },
      ),
    );
    const [{ joint, result }] = searchDesigns(task, 'EN', { locks }).designs;
    expect(result).toMatchObject(GREEN);
    expect(joint.base).toMatchObject({ anchor: LISTED, h: 250, edges: task.base.edges });
    expect(verified(withValueAt(joint, 'base.embedment', joint.base.embedment - 10)).status).toBe(
      'fail',
    );
  });

  it('keeps a locked anchor, and a locked depth', () => {
    const task = valid(
      post({ anchor: 'WIT-VM 250 8.8 M12', embedment: 155, h: 400, edges: PAD }, { N: -6 }),
    );
    const baseWith = (lock) => searchDesigns(task, 'EN', { locks: [lock] }).designs[0].joint.base;
    expect(baseWith('base.anchor')).toMatchObject({ anchor: 'WIT-VM 250 8.8 M12', embedment: 70 });
    expect(baseWith('base.embedment').embedment).toBe(155);
  });

  it('carries the edges to the other maker, and adds no bracket behind a back edge', () => {
    const edges = { back: 200, left: 100 };
    const task = valid(bracketPair({ anchor: LISTED, h: 200, edges }, { F1: 3 }, { brackets: 1 }));
    const joints = searchDesigns(task, 'EN').designs.map(({ joint }) => joint);
    expect(new Set(joints.map(({ type }) => type))).toEqual(new Set(['akr', 'wkr']));
    for (const { base, brackets = 1 } of joints) expect([base.edges, brackets]).toEqual([edges, 1]);
  }, 60_000);

  it('gives the least edge distance where nothing fits', () => {
    const joint = valid(
      holdDown({ anchor: LISTED, h: 200, edges: { front: 70, left: 70, right: 900 } }, { F1: 14 }),
    );
    const { designs, moved } = answerTo({ joint, annex: 'EN', locks });
    expect(designs).toEqual([]);
    expect(verified(moved.joint)).toMatchObject(GREEN);
    const { distance } = moved;
    expect(moved.joint.base.edges).toEqual({ front: distance, left: distance, right: 900 });
    const nearer = withValueAt(joint, 'base.edges', {
      front: distance - 10,
      left: distance - 10,
      right: 900,
    });
    expect(searchDesigns(nearer, 'EN', { locks }).designs).toEqual([]);
  }, 60_000);
});
