import { writeFileSync } from 'node:fs';

/** @typedef {import('@playwright/test').Page} Page */

const QUALITY = 80;
/** For the camera and the labels to come to rest. */
const SETTLING_MS = 2500;

/** @param {Page} page */
export async function sceneAtRest(page) {
  await page.locator('[data-measure]:visible').first().waitFor();
  await page.waitForTimeout(SETTLING_MS);
}

/**
 * Through Chromium's own protocol, since Playwright writes no WebP.
 * @param {Page} page
 * @param {string} name
 * @param {import('@playwright/test').Locator} [part] Without it, the whole window.
 */
export async function photograph(page, name, part) {
  const box = await part?.boundingBox();
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: QUALITY,
    clip: box ? { ...box, scale: 1 } : undefined,
  });
  writeFileSync(`docs/pictures/${name}.webp`, data, 'base64');
}
