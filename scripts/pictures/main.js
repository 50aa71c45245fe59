// Remakes every picture of the gallery and the manual. The editor's are taken of the site in out/,
// or of that at the address given.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { findChromium } from '../browsers.js';
import { drawModels } from './models.js';
import { photograph, sceneAtRest } from './photograph.js';
import { followTutorial } from './tutorial.js';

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
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    reducedMotion: 'reduce',
  });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  await drawModels(page);
  await page.goto(process.argv[2] ?? (await serveSite()));
  await sceneAtRest(page);
  await photograph(page, 'editor');
  await followTutorial(page);
} finally {
  await browser.close();
}
