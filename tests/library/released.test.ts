import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkProject } from '@/library';
import { projectJsonSchema } from '@/library/json-schema';
import { demandsOf, namesIn, offersOf } from '../support/promises';

const missing = (promised, given) => {
  const kept = new Set(given);
  return promised.filter((line) => !kept.has(line));
};

describe.each(['format-1', 'release-0.2'])('since %s', (folder) => {
  const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/${folder}/${name}`, 'utf8'));
  const released = fixture('project.schema.json');

  it('no key or choice has gone, and no default has changed', () => {
    const promised = offersOf(released);
    expect(promised).toContain('project.joints<wkr>.base<concrete>.state is by default "cracked"');
    expect(missing(promised, offersOf(projectJsonSchema))).toEqual([]);
  });

  it('no key has become required', () => {
    const demands = demandsOf(projectJsonSchema, released);
    expect(demands).toContain('project.joints<notch> needs hef');
    expect(missing(demands, demandsOf(released, released))).toEqual([]);
  });

  it('the result has lost no key, check or value', () => {
    const promised = fixture('result-names.json');
    expect(promised).toContain('result.joints[wkr].values.R1d');
    expect(missing(promised, namesIn(checkProject(fixture('project.json'))))).toEqual([]);
  });
});
