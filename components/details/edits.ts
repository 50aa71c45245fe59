import { withinLimit } from '@/components/state/names';
import { activeJoint, edited, editJoint, useEditor } from '@/components/state/store';
import { LIMITS } from '@/model/schema';
import { titleBlockShape, type Office } from '@/model/title-block';
import { isKept, keepOffice } from './office';

const { getState: get, setState: set } = useEditor;

/* An emptied field leaves no key behind in a file or a link. */

export const editIssue = (key: 'number' | 'revision' | 'checker', text: string): void =>
  set(edited({ [key]: withinLimit(text) || undefined }, `project.${key}`));

/** What is not a whole date leaves the project without one. */
export const editIssued = (date: string): void =>
  set(edited({ issued: titleBlockShape.issued.safeParse(date).data }, 'project.issued'));

export const replaceOffice = (office: Office | undefined): void => set(edited({ office }));

/** The kept office follows, unless the project names another: that may be somebody else's. */
export function editOffice(key: keyof Office, text: string): void {
  const before = get().project.office;
  const isLogo = key === 'logo';
  const filled = Object.entries({ ...before, [key]: isLogo ? text : withinLimit(text) }).filter(
    ([, value]) => value,
  );
  const office = filled.length > 0 ? Object.fromEntries(filled) : undefined;
  if (isKept(before)) keepOffice(office);
  set(edited({ office }, isLogo ? undefined : `office.${key}`));
}

export const editPosition = (text: string): void =>
  editJoint({ ...activeJoint(get()), position: withinLimit(text) || undefined }, 'position');

export const editRemark = (text: string): void =>
  editJoint(
    { ...activeJoint(get()), remark: text.slice(0, LIMITS.remarkLength) || undefined },
    'remark',
  );
