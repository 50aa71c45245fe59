import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/**
 * Draws each type's card for the gallery, and the picture of its symbols for its page.
 * @param {import('@playwright/test').Page} page
 */
export async function drawModels(page) {
  const { outputFiles } = await build({
    entryPoints: ['scripts/pictures/models-page.ts'],
    bundle: true,
    write: false,
    outdir: 'unwritten',
    globalName: 'models',
    mainFields: ['module', 'main'],
    loader: { '.woff2': 'dataurl' },
  });
  for (const { path, text: content } of outputFiles) {
    await (path.endsWith('.css') ? page.addStyleTag({ content }) : page.addScriptTag({ content }));
  }
  /** @type {Record<string, number[]>} */
  const pictures = await page.evaluate('models.pictures()');
  for (const [path, bytes] of Object.entries(pictures)) writeFileSync(path, Buffer.from(bytes));
}
