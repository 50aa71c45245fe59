// Bundles the program that goes into each one file. The command reads it, and the site serves it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { engineDefinition } from './fingerprints.js';

/** @type {import('esbuild').Plugin} */
const workerFromOwnScript = {
  name: 'worker from own script',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/startWorker$/ }, () => ({
      path: resolve('components/one-file/startWorker.ts'),
    })),
};

/** @param {string} folder */
export async function bundleOneFile(folder) {
  const { outputFiles } = await build({
    entryPoints: ['components/one-file/main.ts'],
    outdir: folder,
    write: false,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    charset: 'utf8',
    loader: { '.woff2': 'dataurl', '.svg': 'dataurl' },
    define: { ...engineDefinition(), 'process.env.NODE_ENV': '"production"', 'process.env': '{}' },
    plugins: [workerFromOwnScript],
    logLevel: 'warning',
    logOverride: {
      // A worker or a file that is named by its address would be missing.
      'empty-import-meta': 'error',
      // It takes the rules for a class's children for those of the class.
      'undefined-composes-from': 'silent',
    },
  });
  const [script, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
  );
  // esbuild escapes `</script`, but after `<!--` a browser may overlook the real one.
  const viewer = { script: script?.replaceAll('<!--', '\\x3C!--'), style };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'one-file.json'), JSON.stringify(viewer));
}
