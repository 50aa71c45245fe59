import type { JointResult, OpenItem } from '@/calc/engine/result';
import { lockablePaths, rangeOf } from '@/calc/explore/search/candidates';
import type { Answer } from '@/calc/explore/search/protocol';
import type { Design } from '@/calc/explore/search/screen';
import { fieldValue } from '@/locales/field-value';
import type { Translator } from '@/locales/translator';
import type { Field } from '@/model/fields';
import { message, type Message, type Text } from '@/model/message';
import { valueAt, type Path } from '@/model/path';
import { jointFields, jointForm } from '@/project/form';
import { productOf, type Joint } from '@/project/joint';

export const isOfSeveralTypes = (joints: Joint[]): boolean =>
  joints.some(({ type }) => type !== joints[0]?.type);

export function headlineOf({ designs, least, limit, moved }: Answer, anyType = false): Message {
  if (anyType && isOfSeveralTypes(designs)) {
    return message('search.foundTypes', { count: designs.length });
  }
  if (designs.length > 0) {
    const isLaidOut = designs.every((design) => rangeOf(design).laidOut);
    return message(isLaidOut ? 'search.foundLayouts' : 'search.found', { count: designs.length });
  }
  if (moved && !least) return message('search.needsEdges', { distance: moved.distance });
  if (!least) return message('search.noMember');
  const { b, h } = least.member;
  return limit && (limit.b < b || limit.h < h)
    ? message('search.needsStock', { b, h, limitB: limit.b, limitH: limit.h })
    : message('search.needsMember', { b, h });
}

export function settingOf(field: Field, joint: Joint, t: Translator): Text {
  const value = valueAt(joint, field.path);
  if (field.kind !== 'number' || value !== undefined) return fieldValue(field, value, [], t);
  const { whenEmpty = '–', unit } = field;
  return typeof whenEmpty === 'number' ? t.withUnit(whenEmpty, unit) : whenEmpty;
}

/** With its section's title, where the search also chooses another field of that name. */
export function labelOf({ path, label }: Field, joint: Joint): Text {
  const chosen = lockablePaths(joint);
  const namesakes = jointFields(joint).filter(
    (other) => chosen.includes(other.path) && JSON.stringify(other.label) === JSON.stringify(label),
  );
  const section = jointForm(joint).find(({ fields }) => fields.some((one) => one.path === path));
  return namesakes.length > 1 && section
    ? message('search.inSection', { section: section.title, label })
    : label;
}

export interface Choice {
  field: Field;
  label: Text;
  value: Text;
  differs: boolean;
}

const isWithin = (path: Path, holder: Path): boolean => `${path}.`.startsWith(`${holder}.`);

/** The fields that the search chooses, and every other that differs from the present design's. */
export function choicesOf(joint: Joint, present: Joint, t: Translator): Choice[] {
  const chosen = lockablePaths(joint);
  const presentFields = jointFields(present);
  const isAsNow = ({ path }: Field, value: Text): boolean =>
    presentFields.some(
      (other) =>
        (isWithin(path, other.path) || isWithin(other.path, path)) &&
        t.text(settingOf(other, present, t)) === t.text(value),
    );
  return jointForm(joint).flatMap(({ advanced, fields }) =>
    fields.flatMap((field) => {
      const { path } = field;
      if (advanced && valueAt(joint, path) === valueAt(present, path)) return [];
      const value = settingOf(field, joint, t);
      const differs = !isAsNow(field, value);
      const isShown = differs || chosen.some((holder) => isWithin(path, holder));
      return isShown ? { field, label: labelOf(field, joint), value, differs } : [];
    }),
  );
}

export interface Gap extends OpenItem {
  /** Names a design that passes without it, and without anything else in its place. */
  unlike?: Message;
}

/** A product's name is of use only where it tells the two apart. */
function unlike(joint: Joint, other: Joint): Message {
  const product = productOf(other);
  const isNamesake = JSON.stringify(product) === JSON.stringify(productOf(joint));
  return isNamesake ? message('search.unlikeAnother') : message('search.unlike', { product });
}

/** What a design leaves open, held against the others that are shown. */
export function gapsOf({ joint, result }: Design, others: Design[]): Gap[] {
  const leaves = ({ open }: JointResult, { id }: OpenItem): boolean =>
    open.some((item) => item.id === id);
  const fuller = others.filter(
    (other) =>
      other.result.status === 'pass' && other.result.open.every((item) => leaves(result, item)),
  );
  return result.open.map((item) => {
    const other = fuller.find((design) => !leaves(design.result, item));
    return { ...item, unlike: other && unlike(joint, other.joint) };
  });
}
