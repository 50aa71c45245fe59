import { describe, expect, it } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { UNANCHORED } from '../support/anchorage';
import { bundledCommand } from './command';

const { run, file } = bundledCommand();

const wkr = { ...CONNECTIONS.wkr.example, name: 'Stud' };
const narrow = { ...wkr, member: { ...wkr.member, b: 38 } };
const uplift = {
  ...CONNECTIONS.akr.example,
  ...UNANCHORED.akr,
  member: { grade: 'C24', b: 120, h: 360, orientation: 'beam' },
  loads: [{ name: 'LC1', duration: 'short', F1: 9, F23: 0, F45: 0 }],
};
const anchored = { ...uplift, base: { ...CONNECTIONS.akr.example.base, strength: 'C20/25' } };
const joist = CONNECTIONS['screwed-joist'].range.jobs[0].start;
const suggest = (project, ...flags) =>
  run('suggest', file('task.json', { format: 1, ...project }), ...flags);

describe('treenail suggest', { timeout: 60_000 }, () => {
  it('prints a project of designs for the first joint, which passes the check', () => {
    const { status, stdout, stderr } = suggest(
      { annex: 'DE', joints: [anchored, narrow] },
      '--json',
    );
    expect(status).toBe(0);
    expect(stderr).toContain('the first of 2 joints');
    const { annex, joints } = JSON.parse(stdout);
    expect(annex).toBe('DE');
    expect(new Set(joints.map(({ type }) => type))).toEqual(new Set(['akr', 'wkr']));
    for (const joint of joints) {
      expect(joint).toMatchObject({ member: uplift.member, loads: [{ duration: 'short', F1: 9 }] });
    }
    expect(run('check', file('designs.json', stdout)).status).toBe(0);
  });

  it('offers only complete designs where there are any, and names the others', () => {
    const { stdout, stderr } = suggest({ joints: [uplift] }, '--json');
    expect(run('check', '--strict', file('designs.json', stdout)).status).toBe(0);
    expect(stderr).toMatch(/Incomplete designs are left out.*AKR/);
    expect(suggest({ joints: [uplift] }, '--lock', 'type').stdout).toMatch(/M12 anchor or bolt/);
  });

  it('offers the other types for the job only with --any-type', () => {
    const types = (...flags) =>
      new Set(
        JSON.parse(suggest({ joints: [joist] }, '--json', ...flags).stdout).joints.map(
          ({ type }) => type,
        ),
      );
    expect(types()).toEqual(new Set(['screwed-joist']));
    expect(types('--any-type')).toEqual(new Set(['screwed-joist', 'idefix', 'notch']));
  });

  it('keeps to a greatest utilisation, and refuses one in per cent', () => {
    const { stdout } = suggest({ joints: [joist] }, '--json', '--max-utilisation', '0.8');
    const { joints } = JSON.parse(run('check', '--json', file('designs.json', stdout)).stdout);
    expect(Math.max(...joints.map(({ utilisation }) => utilisation))).toBeLessThanOrEqual(0.8);
    const refused = suggest({ joints: [joist] }, '--max-utilisation', '80');
    expect([refused.status, refused.stdout]).toEqual([2, '']);
  });

  it('keeps what is locked, and the warning that rows were left out', () => {
    const project = { governingRowsOnly: true, joints: [wkr] };
    const { stdout, stderr } = suggest(project, '--json', '--lock', 'model,fastener');
    expect(JSON.parse(stdout)).toMatchObject({
      governingRowsOnly: true,
      joints: [{ name: 'Stud (1)', model: wkr.model, fastener: wkr.fastener }],
    });
    expect(stderr).toContain('only some of its load rows');
  });

  it('takes the joint that is named', () => {
    const { stdout } = suggest({ joints: [uplift, wkr] }, '--json', '--joint', 'Stud');
    expect(JSON.parse(stdout).joints[0]).toMatchObject({ name: 'Stud (1)', member: wkr.member });
  });

  it('refuses a lock on what it does not vary', () => {
    const { status, stdout, stderr } = suggest({ joints: [wkr] }, '--lock', 'modle');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('"modle". These can be locked: type, model, pattern');
  });

  it('prints no project when nothing fits, and gives the cause and the least member', () => {
    const { status, stdout, stderr } = suggest({ joints: [narrow] }, '--json');
    expect([status, stdout]).toEqual([1, '']);
    // 45 mm between the holes, and 20 mm beside them.
    expect(stderr).toContain('is 100 × 140 mm, and the limit is 85 × 140 mm');
    expect(stderr).toMatch(/Fails.*Edge distance/);
  });

  it('says so where no member helps', () => {
    const { status, stderr } = suggest({ joints: [{ ...wkr, loads: [] }] }, '--lock', 'model');
    expect(status).toBe(1);
    expect(stderr).toContain('no larger member');
  });
});
