import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'puppeteer-core';
import { extractText } from 'unpdf';
import { encodeLink } from '@/exchange/link';
import { beam } from '../support/samples';
import { beamLink } from './editor-page';
import { expect, expectOf, test } from './firefox';

const VERDICT = '[data-testid="verdict"]';
const overloaded = beam({ name: 'Ridge', loads: [{ name: 'LC1', duration: 'medium', V: 60 }] });
const project = { format: 1, title: 'Hall', annex: 'EN', joints: [beam(), overloaded] };

const expectStatus = (page: Page) => expectOf(page, VERDICT, 'data-status');
/** A dimension is placed only once the scene has been drawn. */
const modelIsDrawn = (page: Page) => page.waitForSelector('[data-measure]', { visible: true });

test('the editor draws and verifies an edit, and its link opens elsewhere', async ({
  firefoxPage,
}) => {
  const editor = await firefoxPage(beamLink());
  await modelIsDrawn(editor);
  await expectStatus(editor).toBe('pass');

  const before = await editor.evaluate(() => location.href);
  await editor.locator('[name="loads.0.V"]').click({ count: 3 });
  await editor.keyboard.type('60\n');
  await expectStatus(editor).toBe('fail');
  await editor.waitForFunction((address) => location.href !== address, {}, before);

  const recipient = await firefoxPage(await editor.evaluate(() => location.href));
  await expectStatus(recipient).toBe('fail');
  expect(await recipient.$eval('[name="loads.0.V"]', (input) => input.value)).toBe('60');
});

test('a link opens in the client’s view', async ({ firefoxPage }) => {
  const page = await firefoxPage(`/view/#${encodeLink(project)}`);
  await modelIsDrawn(page);
  await expectStatus(page).toBe('fail');
  await expectOf(page, 'h1').toBe('Hall');
});

test('the one file shows the model, the verdict and the report', async ({ firefoxPage }) => {
  const [source, file] = ['hall.json', 'hall.html'].map((name) => test.info().outputPath(name));
  writeFileSync(source, JSON.stringify(project));
  execFileSync(process.execPath, ['dist/treenail.js', 'export', source, file], { stdio: 'pipe' });

  const page = await firefoxPage(pathToFileURL(file).href);
  await modelIsDrawn(page);
  await expectStatus(page).toBe('fail');
  await page.locator('a::-p-text(Read the report)').click();
  await page.waitForSelector('main[aria-busy="false"]');
  await expectOf(page, 'main').toContain('Scale 1:');
  expect(await page.$$('main img[src^="blob:"]')).toHaveLength(2);
});

test('the report prints its figures, and a number on every page', async ({ firefoxPage }) => {
  const page = await firefoxPage(`/report/#${encodeLink(project)}`);
  await page.waitForSelector('main[aria-busy="false"]');
  const { text } = await extractText(new Uint8Array(await page.pdf({ format: 'A4' })));
  // A PDF does not keep spaces.
  const pages = text.map((words) => words.replace(/\s/g, ''));

  // By hand: τ_d = 1.5 · 6000 / (67 · 160) and f_v,d = 0.8 · 4 / 1.3.
  for (const words of ['0.8396', '2.462']) expect(pages.join('')).toContain(words);
  expect(pages.length).toBeGreaterThan(2);
  for (const [index, words] of pages.entries()) {
    expect(words).toContain(`Page${index + 1}of${pages.length}`);
  }
});
