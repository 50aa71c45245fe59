import type { Translator } from '@/locales/translator';
import { message, type Text } from '@/model/message';
import type { Joint } from '@/project/joint';
import { jointName } from '@/project/joint-name';

export const longDate = (date: Date, { language }: Translator): string =>
  date.toLocaleDateString(language === 'en' ? 'en-GB' : language, { dateStyle: 'long' });

/** Read with a time, since a bare date is taken as UTC and is the day before in the Americas. */
export const dateOfIssue = (issued: string, t: Translator): string =>
  longDate(new Date(`${issued}T12:00`), t);

/** Such as "Pos. 4.1 · Eaves". */
export function positionedName(joint: Joint, index: number): Text {
  const name = jointName(joint, index);
  return joint.position ? message('details.positioned', { position: joint.position, name }) : name;
}
