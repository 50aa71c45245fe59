import { SERVICE_CLASSES } from '@/catalog/annexes';
import { annexFields, type Annex } from '@/model/annex';
import {
  choiceField,
  optionsOf,
  section,
  type ChoiceField,
  type Field,
  type Option,
  type Section,
} from '@/model/fields';
import { message } from '@/model/message';
import { withValueAt } from '@/model/path';
import { remembering, rememberingWeakly } from '@/model/remembering';
import { connectionOf, type Joint } from './joint';

const conditions = remembering((serviceClass: Joint['serviceClass']): Section => {
  const classes = optionsOf(SERVICE_CLASSES, (value) => message(`serviceClass.${value}`));
  return section(
    message('section.conditions'),
    choiceField('serviceClass', message('field.serviceClass'), serviceClass, classes),
  );
});

/** The whole form of a joint. Its paths start at the joint. */
export const jointForm = rememberingWeakly((joint: Joint): Section[] => {
  const own = connectionOf(joint)
    .form(joint)
    .filter(({ fields }) => fields.length > 0);
  return [
    ...own.filter(({ advanced }) => !advanced),
    conditions(joint.serviceClass),
    ...own.filter(({ advanced }) => advanced),
  ];
});

export const jointFields = (joint: Joint): Field[] =>
  jointForm(joint).flatMap(({ fields }) => fields);

/** What all joints of a project share. Its paths start at the project. */
export const annexForm = (annex: Annex): Section[] => [
  section(message('section.code'), annexFields(annex)),
];

/** The joint after a choice or a toggle, with all that depends on it brought into line. */
export const withChoice = (
  joint: Joint,
  { path }: Pick<ChoiceField, 'path'>,
  { value }: Pick<Option, 'value'>,
): Joint => connectionOf(joint).reconcile(withValueAt(joint, path, value), joint);
