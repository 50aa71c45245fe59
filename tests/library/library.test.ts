import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import { describe, expect, it } from 'vitest';
import * as treenail from '@/library';
import { projectJsonSchema } from '@/library/json-schema';
import { EVERY_TYPE, variantsOf } from '../support/joints';

const example = (name) => JSON.parse(readFileSync(`examples/${name}`, 'utf8'));
const EXAMPLES = readdirSync('examples').filter((name) => name.endsWith('.json'));
const floor = example('floor.json');
const withJoint = (changes) => ({ ...floor, joints: [{ ...floor.joints[0], ...changes }] });

describe('the library', () => {
  it('keeps its names', () => {
    expect(Object.keys(treenail).sort()).toEqual([
      'InvalidProjectError',
      'checkProject',
      'engineId',
      'parseProject',
      'projectFromLink',
      'projectToLink',
      'suggestDesigns',
      'version',
    ]);
  });

  it.each(EXAMPLES)('passes the example %s', (name) => {
    expect(treenail.checkProject(example(name)).status).toBe('pass');
  });

  it('names the path of invalid input', () => {
    expect(() => treenail.checkProject(withJoint({ hef: 300 }))).toThrow(
      expect.objectContaining({
        problems: [{ path: 'joints.0.hef', message: expect.stringContaining('220 mm') }],
      }),
    );
  });

  it('brings a project back from its link', () => {
    const link = treenail.projectToLink(floor, 'https://example.org/tools/');
    expect(link).toMatch(/^https:\/\/example.org\/tools\/#[\w-]+$/);
    expect(treenail.projectFromLink(link)).toEqual(treenail.parseProject(floor));
  });

  it('suggests other types and a margin when it is asked to', () => {
    const member = { grade: 'GL24h', b: 200, h: 160 };
    const loads = [{ duration: 'medium', Ft: 4 }];
    const project = { format: 1, joints: [{ type: 'idefix-ifs', serviceClass: 1, member, loads }] };
    const joints = treenail.suggestDesigns(project, { anyType: true, maxUtilisation: 0.6 });
    expect(new Set(joints.map(({ type }) => type))).toEqual(new Set(['idefix-ifs', 'idefix-ar']));
    for (const { utilisation } of treenail.checkProject({ ...project, joints }).joints) {
      expect(utilisation).toBeLessThanOrEqual(0.6);
    }
    expect(() => treenail.suggestDesigns(project, { maxUtilisation: 60 })).toThrow(RangeError);
  });

  it('suggests designs that pass for a joint that does not', () => {
    const deep = withJoint({ hef: 130 });
    expect(treenail.checkProject(deep).status).toBe('fail');
    expect(treenail.checkProject({ ...deep, joints: treenail.suggestDesigns(deep) }).status).toBe(
      'pass',
    );
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ strictTypes: false }).compile(projectJsonSchema);

  it.each(EXAMPLES)('accepts %s', (name) => expect(accepts(example(name))).toBe(true));

  it.each(EVERY_TYPE)('accepts every variant of %s', (type) => {
    expect(variantsOf(type).filter((joint) => !accepts({ format: 1, joints: [joint] }))).toEqual(
      [],
    );
  });

  it.each([
    { slop: 4 },
    { x: 0 },
    { loads: [{ duration: 'medium', F1: 1 }] },
    { member: { grade: 'C25', b: 1, h: 2 } },
  ])('refuses %j', (changes) => expect(accepts(withJoint(changes))).toBe(false));
});
