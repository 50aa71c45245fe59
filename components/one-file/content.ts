import { readLink, type LinkContent } from '@/exchange/link';
import { CONTENT_ID, contentSchema } from '@/exchange/one-file';
import { writeProjectFile } from '@/exchange/project-file';

export interface Content {
  link: LinkContent;
  made: Date;
  /** The address of the project file. It lasts as long as the page. */
  file: string;
  address?: string;
}

/** What this page holds. Undefined where it is damaged. */
export function readContent(): Content | undefined {
  try {
    const json: unknown = JSON.parse(document.getElementById(CONTENT_ID)?.textContent ?? '');
    const { payload, made, address } = contentSchema.parse(json);
    const link = readLink(payload);
    if (!link.ok) return undefined;
    const file = new Blob([writeProjectFile(link.value.project)], { type: 'application/json' });
    return { link: link.value, made: new Date(made), file: URL.createObjectURL(file), address };
  } catch {
    return undefined;
  }
}
