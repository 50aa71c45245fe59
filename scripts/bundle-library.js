// Makes what the package offers beside the command: the library, its types and the JSON Schema.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { engineDefinition } from './fingerprints.js';

/** @type {import('esbuild').BuildOptions} */
const options = {
  bundle: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2023',
  define: engineDefinition(),
  logLevel: 'warning',
};

await build({
  ...options,
  entryPoints: ['library/index.ts'],
  outfile: 'dist/index.js',
  external: ['zod'],
});

const { outputFiles } = await build({
  ...options,
  entryPoints: ['library/json-schema.ts'],
  write: false,
});
const code = encodeURIComponent(outputFiles?.[0]?.text ?? '');
const { projectJsonSchema } = await import(`data:text/javascript,${code}`);
writeFileSync('dist/project.schema.json', `${JSON.stringify(projectJsonSchema, null, 2)}\n`);

const types = await rollup({
  input: 'library/index.ts',
  external: [/^zod/],
  plugins: [dts({ tsconfig: 'tsconfig.json', compilerOptions: { incremental: false } })],
});
await types.write({ file: 'dist/index.d.ts' });
