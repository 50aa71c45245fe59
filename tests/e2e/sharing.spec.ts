import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { decodeLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { beam } from '../support/samples';
import { beamLink, button, field, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';
import { command, records, storedTitles, title } from './project-page';

const link = (page: Page) => page.getByLabel('Link to this project');
const qrCode = (page: Page) => page.getByRole('img', { name: 'QR code' });
const onlyHere = (page: Page) => button(page, 'Only in this browser');

async function setAddress(page: Page, address: string) {
  await page.getByLabel('Public address').fill(address);
  await button(page, 'Apply').click();
}

test.beforeEach(({ page }) => withoutWebGl(page));

test('a local link says so, and a public address takes its place', async ({ page, baseURL }) => {
  const report = `/report${beamLink()}`;
  await page.goto(report);
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  await expect(qrCode(page)).toHaveCount(0);
  await expect(page.getByRole('main')).not.toContainText('127.0.0.1');

  await page.goto(beamLink());
  await button(page, 'Share').click();
  await button(page, 'Client’s view').click();
  const warning = page.getByText('works on this computer only');
  await expect(warning).toBeVisible();
  await expect(qrCode(page)).toHaveCount(0);
  await page.getByText('Host Treenail for your links').click();
  await expect(page.getByText('treenail site FOLDER')).toBeVisible();

  await setAddress(page, 'http://192.168.1.20/');
  await expect(page.getByText('local or private')).toBeVisible();
  await expect(link(page)).toHaveValue(new RegExp(`^${baseURL}/view/#`));
  const { violations } = await new AxeBuilder({ page }).include('[role="dialog"]').analyze();
  expect(violations).toEqual([]);

  await setAddress(page, 'example.org/joints');
  await expect(link(page)).toHaveValue(/^https:\/\/example\.org\/joints\/view\/#/);
  await expect(warning).toHaveCount(0);
  // The panel scrolls on a laptop, and nothing lies over the code.
  await page.setViewportSize({ width: 1366, height: 650 });
  const code = await qrCode(page).boundingBox();
  const below = await page.getByText('Nothing is sent to a server').boundingBox();
  expect(below.y).toBeGreaterThan(code.y + code.height);

  await page.goto(report);
  await expect(qrCode(page)).toBeVisible();

  await page.goto(beamLink());
  await button(page, 'Share').click();
  await page.getByText('Links lead to https://example.org/joints/').click();
  await setAddress(page, '');
  await expect(warning).toBeVisible();
});

test('a long link says that it may be cut, and holds no logo', async ({ page }) => {
  const loads = Array.from({ length: 300 }, (_, row) => ({
    name: `LC${(row * 7919) % 1009}`,
    duration: 'medium',
    V: Number((5 + 4 * Math.sin(row)).toFixed(4)),
  }));
  const office = { name: 'Oak & Ash', logo: 'data:image/png;base64,AAAA' };
  await page.goto(
    linkWith({ format: 1, title: '', annex: 'EN', office, joints: [beam({ loads })] }),
  );
  await button(page, 'Share').click();
  const sent = await link(page).inputValue();
  await expect(page.getByText(`This link has ${sent.length} characters`)).toBeVisible();
  await expect(page.getByText('leaves out your logo')).toBeVisible();
  await expect(button(page, 'Save as one file')).toBeVisible();
  expect(decodeLink(payloadOf(sent)).value.office).toEqual({ name: 'Oak & Ash' });
  await expect(page).toHaveURL(sent);
  await expect.poll(async () => (await records(page, 'projects'))[0]?.office).toEqual(office);
});

test('edited work is marked as only in this browser, until it is saved', async ({ page }) => {
  await page.addInitScript(() => {
    window.timesAsked = 0;
    navigator.storage.persist = async () => ++window.timesAsked > 0;
  });
  await page.goto(beamLink());
  await expect(verdict(page)).toBeVisible();
  await expect.poll(() => storedTitles(page)).toEqual(['']);
  await expect(onlyHere(page)).toHaveCount(0);
  expect(await page.evaluate(() => window.timesAsked)).toBe(0);

  await field(page, 'hef').fill('170');
  await title(page).fill('Barn');
  await onlyHere(page).click();
  await expect(page.getByText('keeps them until you clear')).toBeVisible();
  await expect.poll(() => storedTitles(page)).toEqual(['Barn']);
  expect(await page.evaluate(() => window.timesAsked)).toBe(1);

  // As from the browser's history, which is no file.
  await expect.poll(() => decodeLink(payloadOf(page.url())).value.title).toBe('Barn');
  const address = page.url();
  await page.goto('/view/');
  await page.goto(address);
  await onlyHere(page).click();
  await expect(page.getByText('may remove them')).toBeVisible();
  await page.keyboard.press('Escape');
  await command(page, 'Save as a file');
  await expect(onlyHere(page)).toHaveCount(0);
  await expect.poll(async () => (await records(page, 'summaries'))[0].filed).toBe(true);

  await page.reload();
  await expect(title(page)).toHaveValue('Barn');
  await expect(onlyHere(page)).toHaveCount(0);
  await title(page).fill('Barn B');
  await expect(onlyHere(page)).toBeVisible();
});
