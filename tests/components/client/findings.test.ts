import { describe, expect, it } from 'vitest';
import { findingOf } from '@/components/client/findings';
import { outcomeOf } from '@/components/results/outcome';
import { beam } from '../../support/samples';

const told = (verdict, utilisation, cause = 'load') => {
  const { percent, sentence } = findingOf({ verdict, utilisation, cause });
  return [percent, sentence.key];
};

describe('a finding in plain words', () => {
  it('gives a pass its utilisation in per cent', () => {
    expect(told('pass', 0.834)).toEqual([83, 'client.because.pass']);
  });

  it('says of an incomplete joint that only some parts were checked', () => {
    expect(told('incomplete', 0.834)).toEqual([83, 'client.because.incomplete']);
  });

  it('never rounds an overload down to the limit', () => {
    expect(told('fail', 1.0004)).toEqual([101, 'client.because.load']);
  });

  it('gives no reassuring figure where the utilisation decides nothing', () => {
    expect(told('fail', 0.4, 'rule')).toEqual([undefined, 'client.because.rule']);
    expect(told('not-covered', 0.4, 'scope')).toEqual([undefined, 'client.because.scope']);
  });

  it('does not pass a joint that the engine throws on', () => {
    const { status, sentence } = findingOf(outcomeOf({ ...beam(), member: undefined }, 'EN'));
    expect([status, sentence.key]).toEqual(['not-covered', 'mishap.title']);
  });
});
