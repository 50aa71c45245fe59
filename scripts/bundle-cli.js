// Bundles the command line into an executable file: dist/treenail.js, or the path given. Beside it go
// what it loads on first use, and the program that it writes into a one file.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { build } from 'esbuild';
import { bundleOneFile } from './bundle-one-file.js';
import { engineDefinition } from './fingerprints.js';
import { sharedShapes } from './shared-shapes.js';

const outfile = process.argv[2] ?? 'dist/treenail.js';
const { dir, name, ext } = parse(outfile);
// In the same folder, since the code finds the site and the one file from its own address.
const CHUNK = 'command-';

const earlier = existsSync(dir || '.') ? readdirSync(dir || '.') : [];
for (const file of earlier.filter((each) => each.startsWith(CHUNK))) rmSync(join(dir, file));
await build({
  entryPoints: { [name]: 'cli/main.ts', [`${CHUNK}helper`]: 'cli/threads/helper-main.ts' },
  outdir: dir || '.',
  outExtension: { '.js': ext },
  splitting: true,
  chunkNames: `${CHUNK}[name]-[hash]`,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  define: engineDefinition(),
  plugins: [sharedShapes],
  // The UMD build of jsonc-parser cannot be bundled.
  mainFields: ['module', 'main'],
  banner: {
    js: [
      '#!/usr/bin/env node',
      // commander is CommonJS, and loads Node's own modules with `require`.
      "import { createRequire as requireFrom } from 'node:module';",
      'const require = requireFrom(import.meta.url);',
    ].join('\n'),
  },
  logLevel: 'warning',
});
chmodSync(outfile, 0o755);
await bundleOneFile(dir);
