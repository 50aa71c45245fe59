// What tells one build from another, taken from the sources so that nobody has to remember it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** All that a result depends on. They import from no other folder. */
const ENGINE = ['catalog', 'model', 'geometry', 'calc'];
const SITE = [...ENGINE, 'locales', 'exchange', 'components', 'app'];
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
export const engineId = (root = ROOT) => fingerprint(root, sourcesIn(root, ENGINE));

/** Changes whenever anything in the site's code does. */
export const siteId = () => fingerprint(ROOT, [...sourcesIn(ROOT, SITE), 'package-lock.json']);

/** For esbuild's `define`. Every bundle that holds `exchange/version.ts` needs it. */
export const engineDefinition = () => ({
  'process.env.TREENAIL_ENGINE_ID': JSON.stringify(engineId()),
});
