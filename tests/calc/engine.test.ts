import { describe, expect, it } from 'vitest';
import { factorsOf } from '@/calc/codes/ec5/factors';
import {
  atLeast,
  atMost,
  capacity,
  external,
  interaction,
  notCovered,
  subject,
  values,
} from '@/calc/engine/findings';
import { assuming, derive, given } from '@/calc/engine/formula/quantity';
import { run } from '@/calc/engine/run';
import { ec5 } from '@/catalog/source';

const about = (id) => subject(id, ec5());
const figure = (value) => given('R', value, 'kN');
const text = { key: 'scope.noLoads' };
const row = (F, duration = 'medium', kmod = undefined) => ({ name: '', duration, kmod, F });
const plain = {
  joint: {},
  assembly: { parts: [] },
  serviceClass: 1,
  columns: [{ name: 'F', symbol: 'F' }],
  factors: factorsOf('EN'),
};
const path = () => [];

function verify({ always = [], resistance = figure(10), loads = [row(4)], serviceClass = 1 }) {
  const underLoad = (load) => {
    if (load.sign('F') < 0) return notCovered(about('load-direction'), text);
    const Rd = derive('R_d', 'kN')`${load.kmod} * ${resistance}`;
    return [
      capacity(about('uplift'), load.size('F'), Rd),
      values({ Rd }),
      external(text, load.size('F')),
    ];
  };
  return run({ always, underLoad, path }, { ...plain, loads, serviceClass });
}

describe('the engine', () => {
  it('names the governing row, which need not have the greatest force', () => {
    const result = verify({
      loads: [row(6, 'instantaneous'), row(3, 'permanent'), row(4.5, 'permanent')],
    });
    expect(result).toMatchObject({ status: 'pass', governingRow: 2, governingCheck: 'uplift' });
    expect(result.rows.map(({ utilisation }) => utilisation.toFixed(3))).toEqual([
      '0.545',
      '0.500',
      '0.750',
    ]);
    expect(result.values.Rd.value).toBe(6);
    expect(result.checks[0].comparison.action.value).toBe(4.5);
    expect(result.external[0].forces).toMatchObject([{ row: 0, quantity: { value: 6 } }]);
  });

  it.each([
    [1, [0.6, 0.7, 0.8, 0.9, 1.0, 1.1]],
    [2, [0.6, 0.7, 0.8, 0.9, 1.0, 1.1]],
    [3, [0.5, 0.55, 0.65, 0.7, 0.8, 0.9]],
  ])('takes k_mod from EN 1995-1-1 table 3.1 in service class %i', (serviceClass, kmods) => {
    const durations = [
      'permanent',
      'long',
      'medium',
      'short',
      'short-instantaneous',
      'instantaneous',
    ];
    const { rows } = verify({
      serviceClass,
      loads: durations.map((duration) => row(10, duration)),
    });
    rows.forEach(({ utilisation }, index) => expect(1 / utilisation).toBeCloseTo(kmods[index]));
  });

  it('lets a row’s own k_mod override its duration', () => {
    const { rows } = verify({ loads: [row(4), row(4, 'medium', 0.5)] });
    expect(rows.map(({ utilisation }) => utilisation)).toEqual([0.5, 0.8]);
  });

  describe('asks the verifier no more often than it must', () => {
    const loads = [
      row(1),
      row(-1),
      row(1, 'short'),
      row(1, 'permanent'),
      row(2, 'instantaneous'),
      row(1, 'medium', 0.5),
    ];
    function answersTo(ask) {
      const answers = [];
      const underLoad = (load) => void answers.push([load.sign('F'), ask(load)]);
      run({ always: [], underLoad, path }, { ...plain, loads });
      return answers;
    }

    it('for a path, once for each set of signs', () => {
      const signs = [];
      const traced = ({ sign }) => void signs.push(sign('F'));
      run({ always: [], underLoad: () => [], path: traced }, { ...plain, loads });
      expect(signs).toEqual([1, -1]);
    });

    it('for checks, once for each source of k_mod, which has one level and no value', () => {
      const levels = answersTo(({ design }) => design).map(([, level]) => level);
      expect(levels.map((level) => levels.indexOf(level))).toEqual([0, 0, 2]);
      expect(answersTo(({ kmod }) => kmod.value).flat()).toEqual([1, NaN, -1, NaN, 1, NaN]);
    });

    it('and again for each other answer to what it asks', () => {
      const positive = (ask) =>
        answersTo(ask).flatMap(([sign, answer]) => (sign > 0 ? answer : []));
      expect(positive((load) => load.isLasting())).toEqual([true, false, true]);
      expect(positive((load) => load.sustained().value)).toEqual([0.6, 1, 0.6]);
      expect(positive((load) => load.isLasting() && load.duration())).toEqual([
        'medium',
        false,
        'permanent',
        'medium',
      ]);
    });
  });

  it('decides on unrounded figures', () => {
    expect(verify({ loads: [row(8)] }).status).toBe('pass');
    expect(verify({ loads: [row(8.0001)] }).status).toBe('fail');
  });

  it.each([0, -5, NaN, Infinity])('fails a load on a resistance of %d', (value) => {
    expect(verify({ resistance: figure(value) })).toMatchObject({
      status: 'fail',
      utilisation: null,
    });
  });

  it.each([atLeast, atMost])('never passes a rule with NaN', (rule) => {
    expect(verify({ always: rule(about('spacing'), figure(NaN), figure(1)) }).status).toBe('fail');
    expect(verify({ always: rule(about('spacing'), figure(1), figure(NaN)) }).status).toBe('fail');
  });

  it('never passes an interaction with a resistance of 0', () => {
    const underLoad = (load) =>
      interaction(about('combined'), derive('η', '')`${load.size('F')} / ${figure(0)}`);
    const loading = { ...plain, loads: [row(0)] };
    expect(run({ always: [], underLoad, path }, loading).status).toBe('not-covered');
  });

  it('ranks fail above not covered, and that above pass', () => {
    expect(verify({ loads: [row(4), row(-1)] })).toMatchObject({
      status: 'not-covered',
      governingRow: 1,
    });
    expect(verify({ loads: [row(-1), row(40)] })).toMatchObject({
      status: 'fail',
      governingRow: 1,
    });
  });

  it('shows no green row on a joint that breaks a rule', () => {
    const result = verify({ always: atLeast(about('spacing'), figure(1), figure(2)) });
    expect(result.rows).toMatchObject([{ status: 'fail', utilisation: 0.5 }]);
  });

  it('does not pass a joint without loads', () => {
    expect(verify({ loads: [] })).toMatchObject({ status: 'not-covered', utilisation: null });
  });

  it('lists an assumption once, and only where a check rests on it', () => {
    const resistance = assuming(figure(10), text);
    expect(verify({ resistance, loads: [row(1), row(1, 'short')] }).assumptions).toHaveLength(1);
    expect(verify({ resistance, loads: [row(-1)] }).assumptions).toEqual([]);
  });
});
