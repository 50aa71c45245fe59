// Turns Next's export in out/ into the site: for any path, with a service worker and a version.
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { getManifest } from 'workbox-build';
import { withEagerModules } from './eager-modules.js';
import { engineId, siteId } from './fingerprints.js';
import { portablePage, portableScript, withAddressMended } from './portable-pages.js';

const SITE = 'out';
const NOT_FOUND = '404.html';
/** As in components/offline/protocol.ts. */
const WORKER_FILE = 'treenail-worker.js';
const VERSION_FILE = 'treenail-version.json';
const IN_THREE = 'THREE.WebGLRenderer';
/** Next's own pages for a wrong address, and the data for its router, which the site does not use. */
const UNUSED = /^(404|_not-found)$|(^|\/)(index|__next\..*)\.txt$/;

const listed = () =>
  readdirSync(SITE, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll('\\', '/'),
  );

/**
 * @param {string} path
 * @param {(text: string) => string} change
 */
function rewrite(path, change) {
  writeFileSync(join(SITE, path), change(readFileSync(join(SITE, path), 'utf8')));
}

for (const path of listed().filter((each) => UNUSED.test(each))) {
  rmSync(join(SITE, path), { recursive: true, force: true });
}
renameSync(join(SITE, 'missing.html'), join(SITE, NOT_FOUND));

const files = listed();
for (const path of files) {
  if (path === NOT_FOUND) rewrite(path, withAddressMended);
  else if (path.endsWith('.html')) rewrite(path, (html) => portablePage(html, path, files));
  else if (path.endsWith('.js')) rewrite(path, (code) => withEagerModules(portableScript(code)));
}

// The editor would ask for three only once it runs. Nothing waits for a file that is preloaded.
const three = files.filter(
  (path) => path.endsWith('.js') && readFileSync(join(SITE, path), 'utf8').includes(IN_THREE),
);
const preloads = three.map(
  (path) => `<link rel="preload" as="script" fetchpriority="low" href="./${path}"/>`,
);
rewrite('index.html', (html) => html.replace('</head>', `${preloads.join('')}</head>`));

const { manifestEntries, warnings } = await getManifest({
  globDirectory: SITE,
  globPatterns: ['**/*'],
  // A host may answer a request for it with that status, and one failed file fails the whole store.
  globIgnores: [NOT_FOUND],
  dontCacheBustURLsMatching: /^_next\/static\//,
  maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
});
if (warnings.length > 0) throw new Error(warnings.join('\n'));

await build({
  entryPoints: ['components/offline/worker.ts'],
  outfile: join(SITE, WORKER_FILE),
  bundle: true,
  minify: true,
  define: { SITE_FILES: JSON.stringify(manifestEntries) },
  logLevel: 'warning',
});
writeFileSync(join(SITE, VERSION_FILE), JSON.stringify({ engineId: engineId(), siteId: siteId() }));
// Without it, GitHub Pages leaves out _next/ when it publishes a branch.
writeFileSync(join(SITE, '.nojekyll'), '');
