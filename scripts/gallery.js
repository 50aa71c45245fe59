// Remakes public/gallery from the models, and docs/editor.png from the site in out/ or at the
// address given.
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import sirv from 'sirv';
import { findChromium } from './browsers.js';

const GALLERY = 'public/gallery';
/** For the camera and the labels to come to rest. */
const SETTLING_MS = 3000;

/** @param {import('@playwright/test').Page} page */
async function drawGallery(page) {
  const { outputFiles } = await build({
    entryPoints: ['scripts/gallery-page.ts'],
    bundle: true,
    write: false,
    globalName: 'gallery',
    mainFields: ['module', 'main'],
  });
  await page.addScriptTag({ content: outputFiles[0]?.text });
  /** @type {Record<string, number[]>} */
  const pictures = await page.evaluate('gallery.pictures()');
  mkdirSync(GALLERY, { recursive: true });
  for (const [type, bytes] of Object.entries(pictures)) {
    writeFileSync(`${GALLERY}/${type}.webp`, Buffer.from(bytes));
  }
}

/**
 * @param {import('@playwright/test').Page} page
 * @param {string} address
 */
async function photographEditor(page, address) {
  await page.goto(address);
  await page.locator('[data-measure]:visible').first().waitFor();
  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path: 'docs/editor.png' });
}

/** @returns {Promise<string>} Its address. */
async function serveSite() {
  const server = createServer(sirv('out')).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}/`;
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-GB' });
  page.setDefaultTimeout(120_000);
  await drawGallery(page);
  await photographEditor(page, process.argv[2] ?? (await serveSite()));
} finally {
  await browser.close();
}
