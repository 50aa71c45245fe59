import { memo, type FunctionComponent } from 'react';
import { isSameList } from '@/model/lists';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Arrays and plain objects are compared by what they hold, and all else by identity. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && isSameList(a, b, isSameData);
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!(key in b && isSameData(a[key], b[key]))) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/**
 * Each edit describes the form and the result anew, though little in them changes. This draws a
 * component again only when its data differ. It is not for props that hold elements.
 */
export const memoByValue = <Props extends object>(
  component: FunctionComponent<Props>,
): FunctionComponent<Props> => memo(component, isSameData);
