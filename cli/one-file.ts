import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { viewerSchema, type Viewer } from '@/exchange/one-file';
import { english as t } from '@/locales/translator';
import { Refusal } from './terminal';

/** Beside this code, once it is bundled. */
const VIEWER = fileURLToPath(new URL('one-file.json', import.meta.url));

export async function loadViewer(): Promise<Viewer> {
  try {
    return viewerSchema.parse(JSON.parse(await readFile(VIEWER, 'utf8')));
  } catch {
    throw new Refusal(t.say('cli.export.noViewer', { file: VIEWER }));
  }
}
