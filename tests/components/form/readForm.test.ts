import { expect, test } from 'vitest';
import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { readForm } from '@/components/form/readForm';
import { withValueAt } from '@/model/path';
import { jointFields, jointForm } from '@/project/form';
import { beam } from '../../support/samples';

const model = { sections: jointForm, parse: parseEditedJoint, choose: withValueAt };

const read = (texts, joint = beam()) =>
  readForm(
    model,
    joint,
    jointFields(joint)
      .filter(({ path }) => path in texts)
      .map((field) => ({ field, text: texts[field.path] })),
  );

const places = ({ problems }) => problems.map(({ path }) => path).sort();

test('puts in what was typed, and keeps the load rows themselves', () => {
  const joint = beam();
  const { value } = read({ hef: '150,5', 'member.b': '120' }, joint);
  expect(value).toMatchObject({ hef: 150.5, member: { b: 120, h: 220 } });
  expect(value.loads).toBe(joint.loads);
});

test('reports a problem at its own field and at the field that caused it', () => {
  expect(places(read({ 'member.h': '100' }))).toEqual(['hef', 'member.h']);
});

test('does not blame a field that is in order', () => {
  expect(places(read({ hef: '300', 'member.b': '120' }))).toEqual(['hef']);
});

test('reports unreadable and invalid fields together', () => {
  expect(places(read({ x: '7o', 'member.b': '-1' }))).toEqual(['member.b', 'x']);
});

test('accepts two edits that are valid only together', () => {
  expect(read({ hef: '300', 'member.h': '400' }).ok).toBe(true);
});
