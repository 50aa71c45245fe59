import { describe, expect, it } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { connectionOf } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { EVERY_TYPE, variantsOf } from '../support/joints';

const apart = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
const degreesBetween = (a, b) => (2 * Math.asin(apart(a, b) / 2) * 180) / Math.PI;

describe.each(EVERY_TYPE)('the assemblies of %s', (type) => {
  const built = variantsOf(type).map((joint) => ({ joint, ...verifyJoint(joint, 'EN') }));

  it('draw each measure at its value', () => {
    for (const measure of built.flatMap(({ assembly }) => assembly.measures)) {
      const between = measure.kind === 'angle' ? degreesBetween : apart;
      expect(between(measure.from, measure.to), measure.id).toBeCloseTo(Math.abs(measure.value), 4);
    }
  });

  it('give each thing one id, and hold all that a check points to', () => {
    for (const { assembly, result } of built) {
      const things = [...assembly.parts, ...assembly.fasteners].map(({ id }) => id);
      const measures = assembly.measures.map(({ id }) => id);
      expect(new Set(things).size).toBe(things.length);
      expect(new Set(measures).size).toBe(measures.length);
      expect(things).toEqual(expect.arrayContaining(result.checks.flatMap(({ parts }) => parts)));
    }
  });

  it('leave no nail or screw without a capacity check', () => {
    const { assembly, result } = verifyJoint(CONNECTIONS[type].example, 'EN');
    const verified = result.checks
      .filter(({ utilisation }) => utilisation !== null)
      .flatMap(({ parts }) => parts);
    const driven = assembly.fasteners.filter(({ kind }) => kind === 'nail' || kind === 'screw');
    expect(verified).toEqual(expect.arrayContaining(driven.map(({ id }) => id)));
  });

  it('have a place for every force', () => {
    for (const { joint, assembly } of built) {
      const forces = connectionOf(joint).forces.map(({ name }) => name);
      expect(new Set(assembly.loads.map(({ force }) => force))).toEqual(new Set(forces));
    }
  });
});
