// Bundles the command line into an executable file: dist/treenail.js, or the path given. Beside it go
// the program that it loads, that program's bytecode, and the viewer that it writes into a one file.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { bundleOneFile } from './bundle-one-file.js';
import { engineDefinition } from './fingerprints.js';
import { sharedShapes } from './shared-shapes.js';

const outfile = process.argv[2] ?? 'dist/treenail.js';
const dir = dirname(outfile);

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  logLevel: 'warning',
};

// V8 tells a script from another only by its length, so no earlier bytecode may stay.
const earlier = existsSync(dir) ? readdirSync(dir) : [];
for (const file of earlier.filter((each) => each.startsWith('command-'))) rmSync(join(dir, file));

await build({
  ...FOR_NODE,
  entryPoints: ['cli/program.ts'],
  // In the same folder, since the code finds the site and the one file from its own address.
  outfile: join(dir, 'command-program.cjs'),
  format: 'cjs',
  define: { ...engineDefinition(), 'import.meta.url': 'programAddress' },
  plugins: [sharedShapes],
  // The UMD build of jsonc-parser cannot be bundled.
  mainFields: ['module', 'main'],
  supported: { 'dynamic-import': false },
  banner: { js: "(function (require, programAddress) { 'use strict'; const module = {};" },
  footer: { js: 'return module.exports; })' },
});

await build({
  ...FOR_NODE,
  entryPoints: ['cli/main.ts'],
  outfile,
  banner: { js: '#!/usr/bin/env node' },
});
chmodSync(outfile, 0o755);

const beside = JSON.stringify(pathToFileURL(outfile));
const { outputFiles } = await build({
  ...FOR_NODE,
  stdin: {
    contents: `import { writeBytecode } from './cli/compiled'; writeBytecode(new URL(${beside}));`,
    resolveDir: '.',
  },
  write: false,
});
execFileSync(process.execPath, ['--input-type=module'], { input: outputFiles[0]?.text });

await bundleOneFile(dir);
