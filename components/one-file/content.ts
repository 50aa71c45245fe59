import { readLink, type LinkContent } from '@/exchange/link';
import { CONTENT_ID, contentSchema } from '@/exchange/one-file';

export interface Content {
  link: LinkContent;
  made: Date;
  address?: string;
}

/** What this page holds. Undefined where it is damaged. */
export function readContent(): Content | undefined {
  try {
    const json: unknown = JSON.parse(document.getElementById(CONTENT_ID)?.textContent ?? '');
    const { payload, made, address } = contentSchema.parse(json);
    const link = readLink(payload);
    return link.ok ? { link: link.value, made: new Date(made), address } : undefined;
  } catch {
    return undefined;
  }
}
