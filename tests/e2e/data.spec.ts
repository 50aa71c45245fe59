import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { extractText } from 'unpdf';
import { encodeLink } from '@/exchange/link';
import { barn, beam, projectOf } from '../support/samples';
import { beamLink, button, check, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const SHEAR = 'EN 338:2016 | C24 | f_v,k';
const signature = { edition: '2016-07', by: 'A. Rossi', date: '2026-03-31' };

const datum = (page: Page, id = SHEAR) => page.locator(`[data-datum="${id}"]`);
const linkTo = (path: string, changes) => `${path}#${encodeLink(projectOf(barn(changes)))}`;

async function confirm(page: Page, id = SHEAR) {
  await datum(page, id).getByRole('button', { name: 'Confirm…' }).click();
  await page.getByLabel('Edition of your copy').fill('2016-07 <b>');
  await page.getByLabel('Your name').fill('A_Rossi');
  await button(page, 'It agrees with my copy').click();
}

const CONFIRMED = /Confirmed by A_Rossi on .+\. Edition: 2016-07 <b>/;

test.beforeEach(({ page }) => withoutWebGl(page));

test('a figure is confirmed in the editor, and the verdict stays', async ({ page }) => {
  await page.goto(beamLink());
  const before = await verdict(page).textContent();
  await check(page, 'notch-shear').locator('summary').click();
  const figure = check(page, 'notch-shear').locator('.notation', { hasText: 'fv,k = 4' });
  await expect(figure).toContainText('†');

  await datum(page).getByRole('button', { name: 'Confirm…' }).click();
  await button(page, 'It agrees with my copy').click();
  await expect(page.getByLabel('Edition of your copy')).toHaveAccessibleDescription(/required/);
  await page.keyboard.press('Escape');

  await confirm(page);
  await expect(datum(page)).toContainText(CONFIRMED);
  await expect(button(page, 'Take back')).toBeFocused();
  await expect(figure).toContainText('✓');
  await expect(verdict(page)).toHaveText(before);

  await button(page, 'Undo').click();
  await expect(figure).toContainText('†');
});

test('a later project is offered the confirmations, and takes none by itself', async ({ page }) => {
  const bearing = 'EN 338:2016 | C24 | f_c,90,k';
  await page.goto(beamLink());
  await confirm(page);
  await confirm(page, bearing);
  await page.goto('about:blank');
  await page.goto(beamLink({ hef: 170 }, 'Later'));
  await expect(datum(page)).toContainText('Confirmed before by A_Rossi');
  await expect(page.locator('[data-mark="confirmed"]')).toHaveCount(0);

  await button(page, 'Use all 2 earlier confirmations').click();
  await expect(datum(page, bearing)).toContainText(CONFIRMED);
  await datum(page).getByRole('button', { name: 'Take back' }).click();
  await expect(datum(page)).not.toContainText('Rossi');
});

test('the confirmation of a link is shown, and is not offered as one’s own', async ({ page }) => {
  await page.goto(linkTo('/', { confirmations: [{ id: SHEAR, value: 4, ...signature }] }));
  await expect(datum(page)).toContainText('Confirmed by A. Rossi on 31 Mar 2026');
  await page.goto(beamLink({ hef: 170 }, 'Later'));
  await expect(datum(page)).toContainText('Second-hand');
  await expect(datum(page)).not.toContainText('Rossi');
});

test('what is confirmed in the report prints, lasts, and reaches its editor alone', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await withoutWebGl(other);
  await other.goto(beamLink({ hef: 170 }, 'Other'));
  await page.goto(beamLink());
  const opened = context.waitForEvent('page');
  await button(page, 'Report').click();
  const report = await opened;
  await confirm(report);

  await expect(datum(page)).toContainText(CONFIRMED);
  await expect(datum(other)).toContainText('Confirmed before');
  await expect(other.locator('[data-mark="confirmed"]')).toHaveCount(0);

  await report.reload();
  await expect(datum(report)).toContainText(CONFIRMED);
  const pdf = await extractText(new Uint8Array(await report.pdf()), { mergePages: true });
  expect(pdf.text).toContain('Confirmed by A_Rossi');
  expect(pdf.text).not.toMatch(/Confirm…|Take back/);
});

test('a report lists a datum once, with its joints and a lapse', async ({ page }) => {
  const confirmations = [{ id: SHEAR, value: 2.5, ...signature }];
  await page.goto(linkTo('/report/', { joints: [beam(), beam()], confirmations }));
  await expect(datum(page)).toHaveCount(1);
  await expect(datum(page).getByRole('cell').nth(2)).toHaveText('1, 2');
  await expect(datum(page)).toContainText(/was of 2\.5\sN\/mm², and has lapsed/);
  await expect(page.locator('[data-mark="confirmed"]')).toHaveCount(0);
});

test('the client’s view says who confirmed a figure', async ({ page }) => {
  const confirmations = [{ id: 'NTC 2018 | timber.softwood | γ_M', value: 1.5, ...signature }];
  await page.goto(linkTo('/view/', { annex: 'IT', confirmations }));
  await expect(page.getByRole('main')).toContainText('1.5 was confirmed by A. Rossi against NTC');
});

test('the report of a one file shows a confirmation, and takes no new one', async ({ page }) => {
  const [project, html] = ['barn.json', 'barn.html'].map((name) => test.info().outputPath(name));
  const confirmations = [{ id: SHEAR, value: 4, ...signature }];
  writeFileSync(project, JSON.stringify(barn({ confirmations })));
  execFileSync(process.execPath, ['dist/treenail.js', 'export', project, html]);
  await page.goto(`${pathToFileURL(html)}#report`);
  await expect(datum(page)).toContainText('Confirmed by A. Rossi');
  await expect(page.locator('[data-datum] button')).toHaveCount(0);
  await expect(page.locator('mfrac').first()).toBeVisible();
});
