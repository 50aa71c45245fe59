import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { ENGINE_VERSION } from '@/exchange/version';
import { parseProject } from '@/project/project';
import { engineId } from '@/scripts/fingerprints.js';
import { beam } from '../support/samples';
import { button, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const NAME = '</script><b>Barn</title><!--<script>$&';
const logo = `data:image/png;base64,${readFileSync('public/icons/192.png').toString('base64')}`;
const overloaded = beam({ name: 'Ridge', loads: [{ name: 'LC1', duration: 'medium', V: 60 }] });
const project = {
  format: 1,
  title: NAME,
  annex: 'EN',
  office: { name: 'Oak & Ash', logo },
  joints: [beam({ name: NAME }), overloaded],
};

function exported(...flags: string[]) {
  const [source, file] = ['barn.json', 'barn.html'].map((name) => test.info().outputPath(name));
  writeFileSync(source, JSON.stringify(project));
  execFileSync(process.execPath, ['dist/treenail.js', 'export', source, file, ...flags], {
    stdio: 'pipe',
  });
  return file;
}

/** Any request but that for the file, even one that its own policy blocks, is a fault. */
async function openOffline(page: Page, file: string, faults: string[]) {
  const { href } = pathToFileURL(file);
  await page.context().setOffline(true);
  page.on('request', (request) => {
    const url = request.url();
    if (url !== href && !/^(blob|data):/.test(url)) faults.push(`Request: ${url}`);
  });
  page.on('console', (line) => {
    if (/Content.Security.Policy/i.test(line.text())) faults.push(line.text());
  });
  await page.goto(href);
}

async function downloadOf(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test('the command’s file has the view, the report and the project, with the network off', async ({
  page,
  faults,
}) => {
  const file = exported();
  expect(statSync(file).size).toBeLessThan(3_000_000);
  await openOffline(page, file, faults);

  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(NAME);
  await expect(page).toHaveTitle(NAME);
  await expect(page.locator('canvas')).toBeVisible();
  const day = statSync(file).mtime.toLocaleDateString('en-GB', { dateStyle: 'long' });
  const origin = `made on ${day} with Treenail ${ENGINE_VERSION} (${engineId()})`;
  await expect(page.getByText(origin)).toBeVisible();
  await expect(page.getByTestId('notice')).toHaveCount(0);
  const fonts = await page.evaluate(() =>
    document.fonts.load('12px "Inter Variable"', 'aλ').then((all) => all.length),
  );
  expect(fonts).toBe(2);

  const saved = await downloadOf(page, () => page.getByText('Save the project file').click());
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toEqual(parseProject(project).value);

  await page.getByRole('link', { name: 'Read the report' }).click();
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
  // The worker makes the drawings and the pictures.
  await expect(page.getByRole('main')).toContainText('Scale 1:');
  await expect(page.locator('main img[src^="blob:"]')).toHaveCount(2);
  await expect(page.getByRole('img', { name: 'QR code' })).toHaveCount(0);
  await page.getByRole('radio').first().check();

  await page.getByRole('link', { name: 'Back to the 3D view' }).click();
  await expect(page.getByText('Save the project file')).toBeVisible();
  for (const [language, words] of [
    ['de', 'Projektdatei speichern'],
    ['it', 'Salva il file del progetto'],
    ['el', 'Αποθήκευση αρχείου έργου'],
  ]) {
    await page.locator('header select').selectOption(language);
    await expect(page.getByText(words)).toBeVisible();
  }
});

test('Share saves the file, which keeps the logo and the public address', async ({
  page,
  freshProfile,
  faults,
}) => {
  await withoutWebGl(page);
  await page.addInitScript(() =>
    localStorage.setItem('treenail.publicAddress', 'https://example.org/'),
  );
  await page.goto(linkWith({ ...project, title: 'Barn', joints: [beam()] }));
  await button(page, 'Share').click();
  const file = await downloadOf(page, () => button(page, 'Save as one file').click());
  await expect(page.getByText('Saved as Barn.html')).toBeVisible();

  const client = await freshProfile();
  await withoutWebGl(client);
  await openOffline(client, file, faults);
  await expect(verdict(client)).toHaveAttribute('data-status', 'pass');
  const saved = await downloadOf(client, () => client.getByText('Save the project file').click());
  expect(JSON.parse(readFileSync(saved, 'utf8')).office.logo).toBe(logo);
  await client.getByRole('link', { name: 'Read the report' }).click();
  await expect(client.getByRole('img', { name: 'QR code' })).toBeVisible();
});

test('Share says so when it cannot make the file', async ({ page }) => {
  await withoutWebGl(page);
  await page.route('**/one-file*.json', (route) => route.fulfill({ status: 404 }));
  await page.goto('/');
  await button(page, 'Share').click();
  await button(page, 'Save as one file').click();
  await expect(page.getByText('no file was made')).toBeVisible();
});

test('a damaged file shows no verdict, and says so in its language', async ({ page, faults }) => {
  const file = exported('--lang', 'de');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/("payload":".{40})./, '$1'));
  await openOffline(page, file, faults);
  await expect(page.getByRole('alert')).toContainText('Diese Datei ist beschädigt');
  await expect(verdict(page)).toHaveCount(0);
});

test('a preview that runs no script says how to open the file', async ({ freshProfile }) => {
  const preview = await freshProfile({ javaScriptEnabled: false });
  await preview.goto(pathToFileURL(exported()).href);
  await expect(preview.getByRole('heading')).toHaveText(NAME);
  await expect(preview.getByText('open it in a web browser')).toBeVisible();
});
