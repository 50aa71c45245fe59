// The steps of docs/tutorial.md, in its order. Change the two together.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { photograph, sceneAtRest } from './photograph.js';

/** @typedef {import('@playwright/test').Page} Page */

/** For pages that scroll. */
const UPRIGHT = { width: 1000, height: 1000 };

/**
 * @param {Page} page
 * @param {string} name
 */
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** @param {Page} page */
async function chooseJob(page) {
  await press(page, 'Project');
  await press(page, 'New project');
  await press(page, 'Add a joint');
  const job = page.getByRole('button', { name: 'Joist to header' });
  await job.waitFor();
  await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));
  await photograph(page, 'jobs', page.getByRole('dialog'));
  await job.click();
  await page.getByRole('navigation').getByText('J1', { exact: true }).click();
  await press(page, 'Describe, duplicate or remove this joint');
  await press(page, 'Remove this joint');
}

/**
 * @param {Page} page
 * @param {string} width
 */
async function typeWidth(page, width) {
  await page.locator('[data-measure="b"]').click();
  await page.keyboard.type(width);
  await page.keyboard.press('Enter');
}

/** @param {Page} page */
async function enterTimberAndLoad(page) {
  await sceneAtRest(page);
  await typeWidth(page, '100');
  await page.locator('[data-check="edge-distance"]').getByRole('button').first().waitFor();
  await sceneAtRest(page);
  await photograph(page, 'broken');
  await typeWidth(page, '120');
  await page.locator('[name="loads.0.V"]').fill('9');
  await page.keyboard.press('Tab');
  await press(page, 'Symbols and signs');
  await page.getByRole('img', { name: 'Symbols and signs' }).waitFor();
  await photograph(page, 'signs', page.getByRole('dialog'));
  await page.keyboard.press('Escape');
}

/** @param {Page} page */
async function findDesign(page) {
  await press(page, 'Find a design');
  const panel = page.getByRole('region', { name: 'Find a design' });
  await panel.getByText('Designs whose checks pass').waitFor();
  const designs = panel.getByRole('article');
  await designs.last().locator('img').waitFor();
  await sceneAtRest(page);
  await photograph(page, 'designs');
  await designs
    .filter({ hasText: 'inclined screws' })
    .getByText('Take', { exact: true })
    .first()
    .click();
}

/** @param {Page} page */
async function readResult(page) {
  await page.locator('[data-check="screws"]').getByText('Screws').first().click();
  await sceneAtRest(page);
  await photograph(page, 'result');
}

/** @param {Page} page */
async function makeReport(page) {
  await press(page, 'Project');
  await press(page, 'Title block and office…');
  const entries = { Title: 'Floor over the hall', 'Project number': '27-001', Name: 'Your office' };
  for (const [label, text] of Object.entries(entries)) {
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);
  }
  await page.keyboard.press('Escape');
  const opened = page.context().waitForEvent('page');
  await press(page, 'Report');
  const report = await opened;
  await report.setViewportSize(UPRIGHT);
  await report.getByLabel('Short form').check();
  await report.locator('main[aria-busy="false"]').waitFor();
  await photograph(report, 'report');
  await report.close();
}

/** @param {Page} page */
async function send(page) {
  await press(page, 'Share');
  const saved = page.waitForEvent('download');
  await press(page, 'Save as one file');
  const path = join(mkdtempSync(join(tmpdir(), 'treenail-')), 'sent.html');
  await (await saved).saveAs(path);
  await page.setViewportSize(UPRIGHT);
  await page.goto(pathToFileURL(path).href);
  await sceneAtRest(page);
  await photograph(page, 'client');
  rmSync(dirname(path), { recursive: true });
}

/** @param {Page} page The editor, at a first visit. */
export async function followTutorial(page) {
  await chooseJob(page);
  await enterTimberAndLoad(page);
  await findDesign(page);
  await readResult(page);
  await makeReport(page);
  await send(page);
}
