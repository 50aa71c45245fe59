import { describe, expect, it } from 'vitest';
import { JOBS } from '@/calc/engine/job';
import { answerTo } from '@/calc/explore/search/answer';
import { rivalsOf } from '@/calc/explore/search/rivals';
import { searchDesigns } from '@/calc/explore/search/search';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { EVERY_TYPE } from '../../support/joints';

const roles = EVERY_TYPE.flatMap((type) => CONNECTIONS[type].range.jobs);

/** The type's example with these changes, under one row of these forces. */
function joint(type, forces, changes = {}) {
  const loads = [{ name: 'LC1', duration: 'medium', ...forces }];
  const parsed = parseJoint({ ...CONNECTIONS[type].example, loads, ...changes });
  expect(parsed).toMatchObject({ ok: true });
  return parsed.value;
}

const startsOf = (task) =>
  rivalsOf(task, true).flatMap(({ starts }) => ('key' in starts ? [] : starts));
const as = (type, task) => startsOf(task).find((start) => start.type === type);
const reasonsFor = (task) =>
  rivalsOf(task, true).flatMap(({ starts }) => ('key' in starts ? english.text(starts) : []));

const member = { grade: 'GL24h', b: 140, h: 240 };
const support = { grade: 'GL24h', b: 160, h: 400 };
const screwed = (forces, changes = {}) => joint('screwed-joist', forces, { support, ...changes });
// Its axis lies 120 below its top, and the header's 200.
const FLUSH = { member, support, offset: 80, signedShear: true };
const idefix = (forces, changes = {}) => joint('idefix', forces, { ...FLUSH, ...changes });
const mortise = (mortised) => ({
  member,
  shape: 'tenon',
  hef: 160,
  x: 30,
  bearing: {},
  reinforcement: undefined,
  tenon: { hz: 80, lz: 60, mortised },
});
const wkr = (forces, changes = {}) => joint('wkr', forces, { HB: 0, ...changes });
const COLUMN = { member: { ...member, orientation: 'column' } };
const TIMBER = { kind: 'timber', ...support, screw: 'VGS 11x200' };
const ON_STEEL = { arrangement: 'steel', model: 'IFK 408' };
const ON_BEAM = { arrangement: 'column-beam', offset: 0 };

describe('jobs', () => {
  it.each(EVERY_TYPE)('%s does one', (type) => {
    expect(CONNECTIONS[type].range.jobs).not.toEqual([]);
  });

  it.each(JOBS)('%s begins with one joint, which does it and is complete', (job) => {
    const giving = roles.filter((role) => role.job === job && role.start);
    expect(giving).toHaveLength(1);
    const [{ start, taskOf }] = giving;
    expect(parseJoint(start)).toEqual({ ok: true, value: start });
    expect(taskOf(start)).toBeDefined();
    expect(verifyJoint(start, 'EN').result).toMatchObject({ status: 'pass', complete: true });
  });

  it.each(JOBS)('where several types do %s, each can be made from a task', (job) => {
    const doing = roles.filter((role) => role.job === job);
    expect(doing.length === 1 || doing.every(({ jointsFor }) => jointsFor)).toBe(true);
  });
});

// The expected signs are those of each type's page in docs/types.
describe('forces are carried by their meaning', () => {
  it.each([
    ['a joist that presses down', screwed({ V: 7 }), 'idefix', { Ft: 0, Fv: 7 }],
    ['a joist that lifts', screwed({ V: -7 }), 'idefix', { Ft: 0, Fv: -7 }],
    ['a joist that presses down', screwed({ V: 7 }), 'notch', { V: 7 }],
    ['a joist that lifts', idefix({ Fv: -7 }), 'screwed-joist', { V: -7 }],
    ['a joist that lifts', idefix({ Fv: -7 }), 'notch', { V: -7 }],
    ['a tenon', joint('notch', { V: 7 }, mortise(support)), 'screwed-joist', { V: 7 }],
    ['uplift', wkr({ F1: 5 }), 'post-base', { N: -5, H: 0 }],
    ['compression and shear', wkr({ F1: -5, F45: 2 }), 'post-base', { N: 5, H: 2 }],
    ['a lateral force', joint('akr', { F1: 5, F23: 2 }, COLUMN), 'post-base', { N: -5, H: 2 }],
    ['compression', joint('post-base', { N: 5 }), 'akr', { F1: -5, F23: 0, F45: 0 }],
    ['uplift', joint('post-base', { N: -5 }, { held: true }), 'wkr', { F1: 5, F45: 0 }],
    ['F4', joint('akr', { F1: 5, F45: 2 }, { e: 0 }), 'wkr', { F1: 5, F45: 2 }],
    ['uplift and F5', wkr({ F1: 5, F45: -2 }, { base: TIMBER }), 'idefix', { Ft: 5, Fv: -2 }],
    ['compression', idefix({ Ft: -5 }, ON_BEAM), 'wkr', { F1: -5, F45: 0 }],
    ['tension', joint('dowelled', { N: 9 }), 'radial', { F1: 9, F23: 0, F45: 0 }],
    ['compression', joint('dowelled', { N: -9 }), 'idefix', { Ft: -9, Fv: 0 }],
    ['tension', joint('radial', { F1: 9 }), 'dowelled', { N: 9, V: 0, M: 0 }],
    ['tension and shear', joint('radial', { F1: 9, F23: 4 }), 'idefix', { Ft: 9, Fv: 4 }],
    ['shear', joint('idefix', { Fv: 4 }, ON_STEEL), 'radial', { F1: 0, F23: 4, F45: 0 }],
    ['a hung load', joint('idefix-ar', { Ft: 3, Fv: 1 }), 'idefix-ifs', { Ft: 3, Fv: 1 }],
    ['a hung load', joint('idefix-ifs', { Ft: 3, Fv: 1 }), 'idefix-ar', { Ft: 3, Fv: 1 }],
  ])('%#: %s', (_, task, type, forces) => {
    const start = as(type, task);
    expect(start.loads).toEqual([{ name: 'LC1', duration: 'medium', ...forces }]);
    expect(parseJoint(start)).toMatchObject({ ok: true });
  });

  it('gives a plain IdeFix screws that are checked both ways, and says that they lie flush', () => {
    const plain = idefix({ Fv: 7 }, { signedShear: false, offset: 0 });
    expect(as('screwed-joist', plain)).toMatchObject({ eitherWay: true, loads: [{ V: 7 }] });
    expect(rivalsOf(plain, true).flatMap(({ changes }) => changes)).toEqual([
      { key: 'search.fact.rise' },
    ]);
  });

  it('tells an IdeFix that the shear has a sign, and sets it flush', () => {
    expect(as('idefix', screwed({ V: 7 }))).toMatchObject({ ...FLUSH, skew: 0 });
  });

  it('keeps a raised header where the type can hold one', () => {
    const tenon = as('notch', idefix({ Fv: 7 }, { offset: 50 }));
    expect(tenon.tenon.mortised).toEqual({ ...support, rise: 30 });
    expect(as('idefix', tenon).offset).toBe(50);
  });

  it('gives a member the same timber in every type', () => {
    const task = screwed({ V: 7 }, { member: { ...member, grade: 'C24' } });
    for (const start of startsOf(task)) {
      expect(start.member).toEqual(task.member);
      expect(assemble(start).parts.filter(({ role }) => role === 'member')).toHaveLength(2);
    }
  });

  it('keeps all else of rows, cases and the joint, and nothing that others have verified', () => {
    const row = { name: 'A', node: '7', duration: 'long', kmod: 0.5, sustained: 0.8 };
    const extra = { envelope: true, untaken: { 'Mz [kNm]': 2 } };
    const wind = { name: 'W', action: 'wind', group: 'west', untaken: { Fy: 1 } };
    const kept = { name: 'P', position: '4', remark: 'Oak', serviceClass: 2, nodes: ['7'] };
    const task = wkr(
      {},
      {
        ...kept,
        combination: '6.10ab',
        loads: [{ ...row, ...extra, F1: 3 }],
        cases: [{ ...wind, F1: 4, F45: 1 }],
        byOthers: { anchor: 'Page 3' },
      },
    );
    const start = as('post-base', task);
    expect(start).toMatchObject({ ...kept, combination: '6.10ab' });
    expect(start.loads).toEqual([{ ...row, ...extra, N: -3, H: 0 }]);
    expect(start.cases).toEqual([{ ...wind, N: -4, H: 1 }]);
    expect(start).not.toHaveProperty('byOthers');
    expect(start).not.toHaveProperty('plate');
  });

  it('keeps the concrete, a post that may twist, and a hanger’s place', () => {
    const concrete = { kind: 'concrete', state: 'uncracked', strength: 'C20/25', h: 180 };
    const base = { ...concrete, anchor: 'HIT-HY 200 V3 5.8 M12' };
    expect(as('post-base', wkr({ F1: 5 }, { base })).base).toEqual(base);
    expect(as('akr', joint('post-base', { N: -5 }, { base }))).toMatchObject({
      base,
      restrained: false,
    });
    const place = { endDistance: 150, shearAngle: 60, stainless: true };
    expect(as('idefix-ifs', joint('idefix-ar', { Ft: 3 }, place))).toMatchObject(place);
  });
});

describe('a type is not offered where something would be lost', () => {
  const edged = (type) => ({ base: { ...CONNECTIONS[type].example.base, edges: { left: 200 } } });
  const mirrored = { t: 10, far: { kind: 'mirrored', gap: 10 } };
  const inCase = { cases: [{ action: 'wind', Ft: 1 }] };

  it.each([
    [idefix({ Ft: 0.01, Fv: 7 }), 'screwed-joist', 'F_t,d would be lost'],
    [idefix({ Fv: 7 }, inCase), 'notch', 'F_t,d would be lost'],
    [idefix({ Fv: 7 }, { signedShear: false }), 'notch', 'which way F_v,d acts'],
    [idefix({ Fv: 7 }, { skew: 5 }), 'notch', 'the skew'],
    [idefix({ Fv: 7 }, { offset: 79 }), 'screwed-joist', 'the step between the tops'],
    [joint('notch', { V: 7 }, mortise(undefined)), 'idefix', 'the header is not described'],
    [joint('post-base', { N: 5, H: 1 }), 'akr', 'H_d would be lost'],
    [joint('post-base', { N: 5 }), 'wkr', 'free to twist'],
    [joint('post-base', { N: 5 }, edged('post-base')), 'akr', 'edge distances'],
    [wkr({ F1: 5 }, edged('wkr')), 'post-base', 'edge distances'],
    [wkr({ F1: 5 }, { HB: 40 }), 'post-base', 'the layer'],
    [wkr({ F1: 5 }, { base: TIMBER }), 'akr', 'what the member is joined to'],
    [wkr({ F1: 5 }, { base: { ...TIMBER, continuous: true } }), 'idefix', 'a sill'],
    [wkr({ F45: 1 }), 'akr', 'the height e'],
    [joint('akr', { F45: 1 }, COLUMN), 'post-base', 'a force at the height e'],
    [joint('akr', { F23: 1, F45: 1 }, { ...COLUMN, e: 0 }), 'post-base', 'F_4/5,d would be lost'],
    [idefix({ Fv: 1 }, ON_BEAM), 'wkr', 'which way F_v,d acts'],
    [joint('dowelled', { N: 9, V: 1 }), 'radial', 'V_d would be lost'],
    [joint('dowelled', { N: 9, M: 1 }), 'idefix', 'M_d would be lost'],
    [joint('dowelled', { N: 9 }, { plate: mirrored }), 'radial', 'what the member is joined to'],
    [joint('radial', { F45: 1 }), 'idefix', 'F_4/5,d would be lost'],
    [joint('radial', { F23: 1 }), 'dowelled', 'F_2/3,d would be lost'],
  ])('case %#', (task, type, reason) => {
    expect(as(type, task)).toBeUndefined();
    expect(reasonsFor(task).join()).toContain(reason);
  });
});

describe('the search across types', { timeout: 60_000 }, () => {
  const joist = screwed({ V: 10 });
  const found = (task, options) => searchDesigns(task, 'EN', options).designs;
  const typesOf = (designs) => designs.map((design) => design.joint.type);

  it('shows each type’s best before any second, and only when it is asked to', () => {
    const types = typesOf(found(joist, { anyType: true }));
    expect(types.slice(0, 3).sort()).toEqual(['idefix', 'notch', 'screwed-joist']);
    expect(new Set(typesOf(found(joist, {})))).toEqual(new Set(['screwed-joist']));
    expect(rivalsOf(wkr({ F1: 5 })).map(({ title }) => title.key)).toEqual(['akr.title']);
  });

  it('puts the complete ones first, and keeps a place for a type that has none', () => {
    const designs = found(joint('dowelled', { N: 40 }), { anyType: true });
    expect(designs.map(({ result }) => result.complete).join()).toMatch(/^(true,)+false(,false)?$/);
  });

  it('names a type of which nothing fits, and the check in its way', () => {
    const deep = screwed({ V: 10 }, { member: { ...member, b: 160, h: 320 } });
    const { omissions } = searchDesigns(deep, 'EN', { anyType: true });
    expect(omissions.map((one) => english.text(one))).toEqual([
      'Tenon: no design fits. In the way: Height of the beam.',
    ]);
  });

  it.each([
    ['a joist', joist],
    ['dowels', CONNECTIONS.dowelled.example],
    ['anchors', joint('post-base', { N: -12 })],
  ])('keeps to a greatest utilisation: %s', (_, task) => {
    const designs = found(task, { anyType: true, maxUtilisation: 0.7 });
    expect(designs).not.toEqual([]);
    for (const design of designs) {
      const { utilisation } = verifyJoint(design.joint, 'EN').result;
      expect(utilisation).toBeLessThanOrEqual(0.7);
      expect(design.result.utilisation).toBe(utilisation);
    }
  });

  it('keeps to it in the least member too', () => {
    const { designs, least } = answerTo({
      joint: joist,
      annex: 'EN',
      locks: [],
      maxUtilisation: 0.6,
    });
    expect(designs).toEqual([]);
    expect(verifyJoint(least, 'EN').result.utilisation).toBeLessThanOrEqual(0.6);
  });
});
