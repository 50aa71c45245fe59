import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, cell, check, choose, chooseProduct, field, verdict } from './editor-page';
import { expect, test } from './fixtures';
import { printed, squeezed } from './report-page';

test.use({ contextOptions: { reducedMotion: 'reduce' }, viewport: { width: 1366, height: 768 } });

const expectVerdict = (page: Page, status: string) =>
  expect(verdict(page)).toHaveAttribute('data-status', status);

async function start(page: Page) {
  await page.goto('/');
  await button(page, 'Add a joint').click();
  await chooseProduct(page, 'dowelled');
  await expectVerdict(page, 'pass');
}

async function fill(page: Page, values: Record<string, number>) {
  for (const [path, value] of Object.entries(values)) await field(page, path).fill(String(value));
}

async function load(page: Page, row: number, forces: Record<string, number>) {
  for (const [name, value] of Object.entries(forces)) {
    await cell(page, row, name).fill(String(value));
  }
}

async function drawing(page: Page, kind: 'SVG' | 'DXF') {
  await button(page, 'Export').click();
  const offer = page.getByRole('dialog').getByRole('button', { name: new RegExp(`^${kind}`) });
  const [download] = await Promise.all([page.waitForEvent('download'), offer.click()]);
  return readFile(await download.path(), 'utf8');
}

async function report(page: Page) {
  const opened = page.context().waitForEvent('page');
  await button(page, 'Report').click();
  return (await printed(await opened)).join('');
}

test('a glulam tie with two slotted plates goes from red to its report and its plate', async ({
  page,
}) => {
  await start(page);
  await fill(page, { 'member.b': 200, 'member.h': 280, 'plate.count': 2 });
  await load(page, 0, { N: 260 });
  await load(page, 1, { N: 280, V: 0, M: 0 });
  await expect(check(page, 'row')).toHaveAttribute('data-status', 'fail');

  await fill(page, { 'layout.rows': 4, 'layout.columns': 5 });
  await expectVerdict(page, 'pass');
  expect(await drawing(page, 'DXF')).toMatch(/\nCUT\r?\n/);
  expect(await report(page)).toContain(squeezed('Block and plug shear'));
});

test('a splice under a moment goes from red to its report and its drawing', async ({ page }) => {
  await start(page);
  await choose(page, 'arrangement', 'timber-double');
  await choose(page, 'fastener', 'bolt');
  await fill(page, { 'member.h': 320, 'second.h': 320 });
  await load(page, 0, { N: 0, V: 6, M: 12 });
  await load(page, 1, { N: 10, V: 8, M: 13 });
  await expectVerdict(page, 'fail');

  await fill(page, { 'layout.a1': 180, 'layout.a2': 110 });
  await expectVerdict(page, 'pass');
  expect(await drawing(page, 'SVG')).toContain('Ø13');
  expect(await report(page)).toContain(squeezed('Shear in the timber'));
});
