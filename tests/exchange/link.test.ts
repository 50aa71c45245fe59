import { createHash } from 'node:crypto';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink, linkTo, readLink } from '@/exchange/link';
import { LINK_DICTIONARY } from '@/exchange/link/dictionary';
import { frame } from '@/exchange/link/frame';
import { payloadOf } from '@/exchange/link/payload';
import { changedVerdicts } from '@/exchange/link/verdicts';
import { version } from '@/package.json';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { engineId } from '@/scripts/fingerprints.js';
import { barn, notchWith, problemsOf, projectOf } from '../support/samples';

const project = projectOf(barn());
const payload = encodeLink(project);
const refusalOf = (text: string) => problemsOf(decodeLink(text));

/** A payload packed by Node's zlib, not by the code under test. */
const packedByZlib = (envelope: object, linkVersion = '1') =>
  frame(
    linkVersion +
      deflateRawSync(JSON.stringify(envelope), { dictionary: LINK_DICTIONARY }).toString(
        'base64url',
      ),
  );

describe('a link', () => {
  it('brings back any names and loads, in letters, digits, - and _', () => {
    const name = fc.string({ unit: 'binary', maxLength: 60 });
    const V = fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((force) => force + 0);
    const loads = fc.array(fc.record({ name, V, duration: fc.constant('long') }), {
      size: 'large',
    });
    fc.assert(
      fc.property(name, loads, (title, loads) => {
        const sent = projectOf(barn({ title, joints: [notchWith({ loads })] }));
        expect(encodeLink(sent)).toMatch(/^[\w-]+[a-z0-9]$/);
        expect(decodeLink(encodeLink(sent))).toEqual({ ok: true, value: sent });
      }),
    );
  });

  it('brings back the greatest number of load rows', () => {
    const loads = Array.from({ length: 20_000 }, (_, index) => ({
      name: `Lastfall ${index} ä`,
      duration: 'short',
      V: index / 7,
    }));
    const sent = projectOf(barn({ joints: [notchWith({ loads })] }));
    expect(decodeLink(encodeLink(sent))).toEqual({ ok: true, value: sent });
  });

  it.each(JOINT_TYPES)('to a %s with own grade and factors has under 600 characters', (type) => {
    const { example } = CONNECTIONS[type];
    const strengths = { fmk: 44.5, ft0k: 35.2, ft90k: 0.85, fc0k: 35.7, fc90k: 6.1, fvk: 4.15 };
    const grade = { name: 'Spruce LVL 48 P', kind: 'lvl', ...strengths, rhok: 483, s: 0.15 };
    const steel = { gammaM0: 1.05, gammaM1: 1.15, gammaM2: 1.35 };
    const annex = { base: 'DE', gammaM: 1.22, gammaConnection: 1.27, kcr: 0.83, ...steel };
    const joint = {
      ...example,
      name: 'Axis C/4, north gable',
      member: { ...example.member, grade },
      loads: example.loads.slice(0, 1),
    };
    expect(encodeLink(projectOf(barn({ annex, joints: [joint] }))).length).toBeLessThan(600);
  });

  it('is plain DEFLATE, and records the engine that made it', () => {
    const packed = Buffer.from(payload.slice(8, -7), 'base64url');
    const json = inflateRawSync(packed, { dictionary: LINK_DICTIONARY }).toString();
    expect(JSON.parse(json)).toEqual({
      engine: version,
      engineId: engineId(),
      verdicts: ['pass'],
      project,
    });
  });
});

describe('links already sent', () => {
  it('keep their dictionary', () => {
    expect(createHash('sha256').update(LINK_DICTIONARY).digest('hex')).toBe(
      '737c69f375f6fb7c9f5fe91041e3d24e7994b6dbb8587ca0718921a73190b96c',
    );
  });

  it('keep their frame', () => {
    // The check value of CRC-32 is 0xcbf43926.
    expect(frame('123456789')).toBe(`tn00009123456789${(0xcbf43926).toString(36)}`);
  });

  it('open whichever engine made them', () => {
    for (const engine of ['0.0.1', '99.0.0']) {
      expect(decodeLink(packedByZlib({ engine, project }))).toEqual({ ok: true, value: project });
    }
  });
});

describe('the verdicts in a link', () => {
  const ridge = notchWith({ name: 'Ridge', loads: [{ name: 'LC1', duration: 'medium', V: 60 }] });
  const three = projectOf(
    barn({ joints: [notchWith(), ridge, notchWith({ name: 'Porch', loads: [] })] }),
  );
  const changesIn = (link: string) => {
    const { project, sent } = readLink(link).value;
    return changedVerdicts(project, sent).map(({ reason }) => english.text(reason));
  };
  const sentAs = (verdicts?: string[]) =>
    packedByZlib({ engine: version, verdicts, project: three });

  it('are one for each joint', () => {
    expect(readLink(encodeLink(three)).value.sent.verdicts).toEqual([
      'pass',
      'fail',
      'not-covered',
    ]);
    expect(changesIn(encodeLink(three))).toEqual([]);
    expect(refusalOf(sentAs(['pass']))).toContain('damaged');
  });

  it('follow the annex, though the joint is the same', () => {
    const { annex } = projectOf(barn({ annex: { base: 'EN', kcr: 0.2 } }));
    expect(readLink(encodeLink({ ...project, annex })).value.sent.verdicts).toEqual(['fail']);
  });

  it('are compared with today’s, for better or worse', () => {
    expect(changesIn(sentAs(['incomplete', 'pass', 'not-covered']))).toEqual([
      'J1: today “Passes”. The link was made with “Incomplete”, which no longer holds.',
      'Ridge: today “Fails”. The link was made with “Passes”, which no longer holds.',
    ]);
  });

  it('may be absent', () => {
    expect(changesIn(sentAs(undefined))).toEqual([]);
  });
});

describe('a bad link', () => {
  it('is called cut wherever it is cut', () => {
    for (let length = 1; length < payload.length; length += 1) {
      expect(refusalOf(payload.slice(0, length))).toContain('cut short');
    }
  });

  it('is called damaged whichever character is changed', () => {
    [...payload].forEach((character, index) => {
      const other = character === 'z' ? 'y' : 'z';
      const changed = payload.slice(0, index) + other + payload.slice(index + 1);
      expect(refusalOf(changed)).toContain('damaged');
    });
    expect(refusalOf(`${payload}A`)).toContain('damaged');
    expect(refusalOf(frame('1not-deflate'))).toContain('damaged');
    expect(refusalOf(packedByZlib([]))).toContain('damaged');
  });

  it('is called newer for a later packing, flag, format or connection type', () => {
    const unknownType = barn({ joints: [{ type: 'dovetail' }] });
    for (const newer of [
      packedByZlib({ engine: version, project }, '2'),
      packedByZlib({ engine: version, project, someFlag: true }),
      packedByZlib({ engine: version, project: barn({ format: 2 }) }),
      packedByZlib({ engine: '99.0.0', project: unknownType }),
    ]) {
      expect(refusalOf(newer)).toContain('newer version');
    }
  });

  it('has the path of an invalid value named', () => {
    const invalid = barn({ joints: [notchWith({ hef: -1 })] });
    expect(refusalOf(packedByZlib({ engine: version, project: invalid }))).toMatch(
      /^joints\.0\.hef/,
    );
  });

  it('is refused when it would unpack to gigabytes', () => {
    const tenMegabytes = deflateRawSync(Buffer.alloc(1e7, ' '), {
      finishFlush: constants.Z_FULL_FLUSH,
    });
    const bomb = Buffer.concat([...Array(300).fill(tenMegabytes), deflateRawSync('')]);
    expect(refusalOf(frame(`1${bomb.toString('base64url')}`))).toContain('20 MB');
  });

  it('is told from what is no link at all', () => {
    expect(refusalOf('section-2')).toContain('not a Treenail link');
    expect(refusalOf(payloadOf('https://example.org/view/'))).toContain('holds no project');
  });
});

describe('an address', () => {
  it('gets the payload in place of its fragment', () => {
    expect(linkTo('https://example.org/a/#old', project)).toBe(`https://example.org/a/#${payload}`);
  });

  it.each([
    payload,
    `#${payload}`,
    `https://example.org/view/?from=mail#${payload}`,
    `<https://example.org/#${payload}>.`,
    `https://example.org/view/%23${payload}`,
    `https://example.org/view/?from=mail%2523${payload}%3E`,
    `https://example.org/job%231/#${payload}`,
    encodeURIComponent(`https://example.org/#${payload}`),
    ` #${payload.slice(0, 30)}\r\n${payload.slice(30, 40)}%20${payload.slice(40)}\n`,
  ])('gives up its payload (%#)', (text) => {
    expect(payloadOf(text)).toBe(payload);
  });

  it('has its - and _ back from a mail program', () => {
    expect(payloadOf('https://example.org/%23tn1%2Da%2db%5Fc%252Dd')).toBe('tn1-a-b_c-d');
    expect(payloadOf('https://example.org/job%231/')).toBe('');
  });
});
