import type { Field } from '@/model/fields';
import type { Path } from '@/model/path';
import { jointForm } from '@/project/form';
import type { Joint } from '@/project/joint';

export const parentOf = (path: Path): Path => path.split('.').slice(0, -1).join('.');

/**
 * The fields that are the designer's to choose. A maker's figure is a fact, and so is the size of a
 * product whose capacity the user has entered: to change one until a rule holds is a false green.
 */
export function designFields(joint: Joint): Field[] {
  const fields = jointForm(joint).flatMap((section) => (section.advanced ? [] : section.fields));
  const ownProducts = fields
    .filter((field) => field.kind === 'number' && field.unit === 'kN')
    .map(({ path }) => parentOf(path))
    .filter(Boolean);
  return fields.filter(({ path }) => !ownProducts.includes(parentOf(path)));
}
