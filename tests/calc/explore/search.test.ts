import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogueFor } from '@/calc/explore/search/candidates';
import { leastMember } from '@/calc/explore/search/least-member';
import { searchDesigns } from '@/calc/explore/search/search';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';
import { UNANCHORED } from '../../support/anchorage';
import { anyJoint, RUNS } from '../../support/arbitraries';
import { bestOfEveryDesign } from '../../support/every-design';
import { EVERY_TYPE } from '../../support/joints';

const jointsFor = (task, options = {}) =>
  searchDesigns(task, 'EN', options).designs.map(({ joint }) => joint);

const beam = { grade: 'C24', b: 120, h: 360, orientation: 'beam' };
const akr = (...rows) => ({
  ...CONNECTIONS.akr.example,
  ...UNANCHORED.akr,
  member: beam,
  loads: rows.map((row) => ({ name: '', duration: 'short', F1: 0, F23: 0, F45: 0, ...row })),
});
const wkr = CONNECTIONS.wkr.example;

const foreseeing = EVERY_TYPE.filter((type) => CONNECTIONS[type].range.isIncomplete);

it.each(foreseeing)('takes no %s for incomplete that the engine finds complete', (type) => {
  const { isIncomplete } = CONNECTIONS[type].range;
  fc.assert(
    fc.property(
      anyJoint(type),
      (joint) => !isIncomplete(joint) || !verifyJoint(joint, 'EN').result.complete,
    ),
    RUNS,
  );
});

describe.each(EVERY_TYPE)('the search for %s', (type) => {
  const { example } = CONNECTIONS[type];

  it('finds what trying everything finds, and leaves the task as it is', () => {
    const found = jointsFor(example);
    expect(found.length).toBeGreaterThan(0);
    expect(found).toEqual(bestOfEveryDesign(example, 'EN'));
    for (const joint of found) {
      expect(verifyJoint(joint, 'EN').result.status).toBe('pass');
      expect(joint).toMatchObject({ member: example.member, loads: example.loads });
    }
  });
});

describe('the search among brackets', () => {
  it('is not misled by the row that governs the present design', () => {
    const task = akr(
      { F1: 14 },
      { F23: 3 },
      { F45: -1.5 },
      { F1: 9, duration: 'permanent' },
      { F45: 2 },
    );
    expect(jointsFor(task)).toEqual(bestOfEveryDesign(task, 'EN'));
  });

  it('offers both makers for plain uplift, starting from either', () => {
    const makers = (task) => new Set(jointsFor(task).map(({ type }) => type));
    expect(makers(akr({ F1: 5 }))).toEqual(new Set(['akr', 'wkr']));
    const loads = [{ name: '', duration: 'short', F1: 5, F45: 0 }];
    expect(makers({ ...wkr, member: beam, HB: 0, loads })).toEqual(new Set(['akr', 'wkr']));
  });

  it('keeps the position and the remark when the type changes', () => {
    const details = { position: '4.1', remark: 'Fit before the cladding.' };
    const loads = [{ name: '', duration: 'short', F1: 5, F45: 0 }];
    for (const task of [akr({ F1: 5 }), { ...wkr, member: beam, HB: 0, loads }]) {
      const rival = jointsFor({ ...task, ...details }).find(({ type }) => type !== task.type);
      expect(rival).toMatchObject(details);
    }
  });

  it.each([
    ['search.lost.force', akr({ F1: 5 }, { F23: 0.01 })],
    ['search.fact.lever', akr({ F1: 5, F45: 0.1 })],
    ['search.fact.isFreeToTwist', { ...akr({ F1: 2 }), restrained: false }],
  ])('drops nothing on the way to a WKR: %s', (key, task) => {
    const { designs, omissions } = searchDesigns(task, 'EN');
    expect(new Set(designs.map(({ joint }) => joint.type))).toEqual(new Set(['akr']));
    expect(omissions.map((omission) => JSON.stringify(omission))).toEqual([
      expect.stringContaining(key),
    ]);
  });

  it('starts with the smallest bracket that clears the layer, and its fewest fasteners', () => {
    // Over 40 mm only the patterns from c = 160 remain, and three nails hold 8.0 · 1.049 / 1.3 kN.
    const loads = [{ name: '', duration: 'short-instantaneous', F1: 6, F45: 0 }];
    expect(jointsFor({ ...wkr, loads })[0]).toMatchObject({
      model: 'WKR21535',
      pattern: 4,
      fastener: 'LBA 4x60',
    });
  });

  it('never lets a locked CSA screw stand for another nail', () => {
    const task = { ...akr({ F1: 3 }), nail: 'CNA 4.0x50', screw: { length: 40 } };
    const { frames, fastened } = catalogueFor(task, 'EN', ['screw']);
    const found = frames.flatMap(fastened).map(({ nail }) => nail);
    expect(new Set(found)).toEqual(new Set(['CNA 4.0x50']));
  });

  it('says that a lock rules out the other maker, and that an AKR on a column needs a tick', () => {
    const omitted = (locks) => searchDesigns(wkr, 'EN', { locks }).omissions.map(({ key }) => key);
    expect(omitted([])).toEqual(['search.akrOnColumn']);
    expect(omitted(['fastener'])).toEqual(['search.rival.locked']);
  });

  it('lets no anchor win by being verified elsewhere, unless it is locked', () => {
    const anchor = { name: 'Short', chemical: false, embedment: 50 };
    const task = { ...wkr, base: { ...wkr.base, anchor } };
    const anchors = (locks) => jointsFor(task, { locks }).map(({ base }) => base.anchor);
    expect(new Set(anchors([]).map((found) => typeof found))).toEqual(new Set(['string']));
    expect(anchors(['base.anchor'])[0]).toEqual(anchor);
  });

  it('keeps what is locked', () => {
    const found = jointsFor(wkr, { locks: ['pattern', 'fastener'] });
    expect(found.map(({ model, pattern, fastener }) => [model, pattern, fastener])).toEqual([
      ['WKR28535', 1, 'LBA 4x60'],
      ['WKR53035', 1, 'LBA 4x60'],
    ]);
  });
});

describe('when nothing fits', () => {
  const narrow = { ...wkr, member: { ...wkr.member, b: 38 } };

  it('says what stands in the way: the outer nails miss the stud', () => {
    const { designs, nearest } = searchDesigns(narrow, 'EN');
    expect(designs).toEqual([]);
    const faults = nearest.result.checks.filter(({ status }) => status !== 'pass');
    expect(faults.map(({ id }) => id)).toEqual(['edge-distance', 'penetration', 'block-shear']);
  });

  it('gives the least member: 45 mm between the holes and 20 mm beside them', () => {
    const { joint, result, limit } = leastMember(narrow, 'EN');
    expect(limit).toEqual({ b: 85, h: 140 });
    expect(joint.member).toMatchObject({ b: 100, h: 140 });
    expect(result.status).toBe('pass');
  });

  it('gives no member where the timber is not the cause', () => {
    expect(leastMember({ ...wkr, serviceClass: 3 }, 'EN', { locks: ['model'] })).toBeUndefined();
  });
});
