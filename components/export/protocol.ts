import type { Extension } from '@/exchange/formats';
import type { Language } from '@/locales/language';
import type { Project } from '@/project/project';

export interface Order {
  extension: Extension;
  project: Project;
  /** The index of the joint that is shown. */
  active: number;
  language: Language;
}

/** How many joints are written so far; or the file; or why there is none. */
export type News = { written: number } | { content: Blob } | { cause: string };
