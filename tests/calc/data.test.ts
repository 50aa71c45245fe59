import { describe, expect, it } from 'vitest';
import {
  assumptionsBesideData,
  datumOf,
  distinctData,
  keyOf,
  uncheckedDataOf,
} from '@/calc/engine/data';
import { figuresOf } from '@/calc/engine/result';
import { decodeLink, encodeLink } from '@/exchange/link';
import { checkProject } from '@/library';
import { datumLine } from '@/locales/datum';
import { withDecisions } from '@/model/confirmation';
import { CONNECTIONS } from '@/project/all';
import { english } from '@/project/english';
import { parseProject } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import { EVERY_TYPE, verified } from '../support/joints';
import { barn, notchWith, problemsOf, projectOf } from '../support/samples';

const signature = { edition: '2016-07', by: 'A. Rossi', date: '2026-03-31' };
const shear = { id: 'EN 338:2016 | C24 | f_v,k', value: 4, ...signature };
const gammaM = { id: 'NTC 2018 | timber.softwood | γ_M', value: 1.5, ...signature };

const jointOf = (changes) => checkProject(barn(changes)).joints[0];
const datumIn = (changes, id) => jointOf(changes).data.find((datum) => datum.id === id);
const graded = (grade) => [notchWith({ member: { grade, b: 100, h: 220 } })];

describe('the data of a result', () => {
  it('name a figure by its document, grade and symbol', () => {
    expect(datumIn({}, shear.id)).toEqual({
      id: shear.id,
      value: 4,
      text: 'C24: f_v,k = 4\u00a0N/mm²',
      origin: 'EN 338:2016',
      standing: 'second-hand',
      confirmable: true,
    });
  });

  it('state a rule with its limits', () => {
    const result = verified(notchWith({ shape: 'tenon', x: 30, tenon: { hz: 80, lz: 60 } }));
    const lines = uncheckedDataOf(result).map((datum) => datumLine(datum, english));
    expect(lines.join('\n')).toMatch(/: 15\smm ≤ l_z ≤ 60\smm/);
  });

  it.each(EVERY_TYPE)('hold all that the assumptions of a %s no longer repeat', (type) => {
    const { result } = verifyJoint(CONNECTIONS[type].example, 'IT');
    const listed = uncheckedDataOf(result).map(keyOf);
    const beside = assumptionsBesideData(result).map(({ text }) => english.text(text));
    const unread = figuresOf(result).filter(({ source }) =>
      ['second-hand', 'assumed'].includes(source?.standing),
    );
    expect(unread.length).toBeGreaterThan(0);
    for (const figure of unread) expect(listed).toContain(keyOf(datumOf(figure)));

    const stated = unread.map(({ assumption }) => assumption && english.text(assumption.text));
    for (const { text } of result.assumptions) {
      expect([...beside, ...stated]).toContain(english.text(text));
    }
    expect(beside.join('\n')).not.toContain('said to come from');
  });
});

describe('a confirmation', () => {
  it('stands with its datum, and with no other', () => {
    const { data } = jointOf({ confirmations: [shear] });
    expect(data.length).toBeGreaterThan(1);
    expect(data.flatMap(({ confirmed }) => confirmed ?? [])).toEqual([shear]);
  });

  it('does not pass to another grade with the same figure', () => {
    const changes = { confirmations: [shear], joints: graded('C30') };
    const datum = datumIn(changes, 'EN 338:2016 | C30 | f_v,k');
    expect([datum.value, datum.confirmed, datum.lapsed]).toEqual([4, undefined, undefined]);
  });

  it('lapses when the figure is no longer the one confirmed', () => {
    const old = { ...shear, value: 2.5 };
    const { confirmed, lapsed } = datumIn({ confirmations: [old] }, shear.id);
    expect([confirmed, lapsed]).toEqual([undefined, old]);
  });

  it('takes the place of the sentence that the figure was not checked', () => {
    const said = (confirmations) =>
      jointOf({ annex: 'IT', confirmations }).assumptions.map(({ text }) => text);
    const unchecked = 'γ_M = 1.5 is said to come from NTC 2018, and was not checked against it.';
    expect(said([shear])).toContain(unchecked);
    expect(said([gammaM])).not.toContain(unchecked);
    expect(said([gammaM])).toContain(
      'γ_M = 1.5 was confirmed by A. Rossi against NTC 2018 (edition: 2016-07).',
    );
  });

  it.each(EVERY_TYPE)('of all data changes no number and no verdict of a %s', (type) => {
    const project = { annex: 'IT', joints: [CONNECTIONS[type].example] };
    const { data, assumptions, ...before } = jointOf(project);
    const confirmations = data.map(({ id, value }) => ({ id, value, ...signature }));
    const after = jointOf({ ...project, confirmations });
    expect(after).toMatchObject(before);
    expect(after.assumptions).toHaveLength(assumptions.length);
    expect(after.data.map(({ confirmed }) => Boolean(confirmed))).toEqual(
      data.map(({ confirmable }) => confirmable),
    );
  });

  it('cannot be given for an assumed formula', () => {
    const { example } = CONNECTIONS.akr;
    const project = { joints: [{ ...example, member: { ...example.member, grade: 'C16' } }] };
    const { id, value } = jointOf(project).data.find((datum) => datum.id.endsWith('k_dens'));
    const datum = datumIn({ ...project, confirmations: [{ id, value, ...signature }] }, id);
    expect([datum.standing, datum.confirmed]).toEqual(['assumed', undefined]);
  });

  it('travels in a link', () => {
    const link = decodeLink(encodeLink(projectOf(barn({ confirmations: [shear] }))));
    expect(link.value.confirmations).toEqual([shear]);
  });

  it.each([
    ['edition', ' '],
    ['by', ''],
    ['date', '31.3.2026'],
  ])('is refused without its %s', (key, value) => {
    const parsed = parseProject(barn({ confirmations: [{ ...shear, [key]: value }] }));
    expect(problemsOf(parsed)).toContain(`confirmations.0.${key}: `);
  });

  it('is replaced by a later one, and can be taken back', () => {
    const later = { ...shear, edition: '2026' };
    const replace = { statement: shear, confirmation: later };
    expect(withDecisions([shear, gammaM], [replace])).toEqual([gammaM, later]);
    expect(withDecisions([shear], [{ statement: shear }])).toBeUndefined();
  });
});

it('lists data as a reader counts, whatever the case of a letter', () => {
  const ids = [
    'EN 338 | C9',
    'EN 338 | C24',
    'EN 1995 | 8.2',
    'EN 1995 | 8.10',
    'eta | f',
    'ETA | γ',
  ];
  const data = ids.toReversed().map((id) => ({ id, value: 1 }));
  expect(distinctData(data).map(({ id }) => id)).toEqual(ids);
});
