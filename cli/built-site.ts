import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { english as t } from '@/project/english';
import { Refusal } from './terminal';

/** Beside dist/, where this code runs once it is bundled. */
export const SITE = fileURLToPath(new URL('../out', import.meta.url));

export function requireBuiltSite(): void {
  if (!existsSync(join(SITE, 'index.html'))) {
    throw new Refusal(t.say('cli.noBuild', { folder: SITE }));
  }
}
