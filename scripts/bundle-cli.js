// Bundles the command line into one executable file: dist/treenail.js, or the path given.
// The program that it writes into a one file goes beside it.
import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { bundleOneFile } from './bundle-one-file.js';
import { engineDefinition } from './fingerprints.js';

const outfile = process.argv[2] ?? 'dist/treenail.js';

await build({
  entryPoints: ['cli/main.ts'],
  outfile,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  define: engineDefinition(),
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
await bundleOneFile(dirname(outfile));
