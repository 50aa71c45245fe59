// What tells one build from another, taken from the sources so that nobody has to remember it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SOURCE_FOLDERS } from './folder-order.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** No result depends on these. Any other folder counts as the engine, so a new one is not missed. */
const AROUND_ENGINE = ['locales', 'exchange', 'components', 'app', 'cli', 'library'];
export const ENGINE_FOLDERS = SOURCE_FOLDERS.filter((name) => !AROUND_ENGINE.includes(name));
/** Leaves out what an editor or the system drops into a folder. */
const SOURCE_FILE = /\/[^./][^/]*\.(tsx?|css|json)$/;
const DIGITS = 8;

/**
 * @param {string} root
 * @param {string[]} folders
 * @returns {string[]}
 */
const sourcesIn = (root, folders) =>
  folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map(
        (name) => `${folder}/${name.replaceAll('\\', '/')}`,
      ),
    )
    .filter((path) => SOURCE_FILE.test(path))
    .sort();

/**
 * The same on every system, whatever its line ends.
 * @param {string} root
 * @param {string[]} paths
 * @returns {string}
 */
function fingerprint(root, paths) {
  const hash = createHash('sha256');
  for (const path of paths) {
    hash.update(`${path}\0${readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')}\0`);
  }
  return hash.digest('hex').slice(0, DIGITS);
}

/** Changes whenever a figure or a rule does. */
export const engineId = (root = ROOT) => fingerprint(root, sourcesIn(root, ENGINE_FOLDERS));

/** Changes whenever anything in the site's code does. */
export const siteId = () =>
  fingerprint(ROOT, [...sourcesIn(ROOT, SOURCE_FOLDERS), 'package-lock.json']);

/** For esbuild's `define`. Every bundle that holds `exchange/version.ts` needs it. */
export const engineDefinition = () => ({
  'process.env.TREENAIL_ENGINE_ID': JSON.stringify(engineId()),
});
