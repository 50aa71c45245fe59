// Runs against a host of its own, under the path that the site was built for.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { beamLink, button, field, verdict, withoutWebGl } from './editor-page';
import { test as base, expect } from './fixtures';

const BASE_PATH = readFileSync('out/index.html', 'utf8').match(/src="([^"]*)\/_next\//)[1];
const WORKER = '/treenail-worker.js';

async function startHost() {
  const files = sirv('out', { dev: true });
  const state = { isUpdated: false, isOtherProgram: false, missed: [] };
  const server = createServer((request, response) => {
    const miss = () => {
      state.missed.push(request.url);
      response.writeHead(404).end();
    };
    if (state.isOtherProgram) {
      return response.setHeader('Content-Type', 'text/html').end('<h1>Another program</h1>');
    }
    if (!request.url.startsWith(`${BASE_PATH}/`)) return miss();
    request.url = request.url.slice(BASE_PATH.length);
    if (request.url !== WORKER || !state.isUpdated) return files(request, response, miss);
    response.setHeader('Content-Type', 'text/javascript');
    response.end(`${readFileSync(`out${WORKER}`)}// A later version.`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    site: `http://127.0.0.1:${server.address().port}${BASE_PATH}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern
  host: async ({}, provide) => {
    const host = await startHost();
    await provide(host);
    host.stop();
  },
  baseURL: ({ host }, provide) => provide(host.site),
  serviceWorkers: 'allow',
});

const isStored = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test('after a visit to one page, the whole site works with its host gone', async ({
  page,
  host,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${host.site}/view/`);
  await isStored(page);
  const devTools = await page.context().newCDPSession(page);
  const { url, data, errors } = await devTools.send('Page.getAppManifest');
  expect([url, errors]).toEqual([`${host.site}/manifest.webmanifest`, []]);
  expect(host.missed).toEqual([]);
  host.stop();

  for (const { src, sizes } of JSON.parse(data).icons) {
    const size = await page.evaluate(async (address) => {
      const { width, height } = await createImageBitmap(await (await fetch(address)).blob());
      return `${width}x${height}`;
    }, new URL(src, url).href);
    expect(size).toBe(sizes);
  }

  await page.goto(`${host.site}${beamLink().replace('#', '?from=mail#')}`);
  await expect(page.locator('[data-measure]:visible').first()).toBeVisible();
  await button(page, 'Add a joint').click();
  await expect(page.locator('[data-type] img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await page.keyboard.press('Escape');

  await button(page, 'Share').click();
  await button(page, 'Client’s view').click();
  await button(page, 'Save as one file').click();
  await expect(page.getByText('Saved as ')).toBeVisible();
  await page.goto(await page.getByLabel('Link to this project').inputValue());
  await page.getByLabel('Language').selectOption('de');
  await expect(verdict(page)).toContainText('Erfüllt');
  await page.getByRole('link', { name: 'Bericht lesen' }).click();
  await expect(page).toHaveURL(new RegExp(`^${host.site}/report/#`));
  await expect(page.getByRole('main')).toContainText('J1');
  await expect(page.getByRole('main')).toContainText('Maßstab 1:');
});

test('a design is found with the host gone', async ({ page, host }) => {
  await withoutWebGl(page);
  await page.goto(host.site + beamLink());
  await isStored(page);
  host.stop();
  await button(page, 'Find a design').click();
  await expect(page.getByText('Designs that pass')).toBeVisible();
});

test('a new version waits for the user and for other tabs', async ({ page, context, host }) => {
  const waiting = () =>
    page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting));
  await withoutWebGl(page);
  await page.goto(host.site + beamLink());
  await isStored(page);
  await expect(page.getByTestId('update')).toHaveCount(0);
  const other = await context.newPage();
  await other.goto(`${host.site}/view/`);

  host.isUpdated = true;
  await page.bringToFront();
  await page.reload();
  await expect(page.getByTestId('update')).toContainText('A new version');
  await field(page, 'hef').fill('170');
  await button(page, 'Reload').click();
  await expect(page.getByTestId('update')).toContainText('other tabs');
  expect(await waiting()).toBe(true);

  await other.close();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await expect(field(page, 'hef')).toHaveValue('170');
  expect(await waiting()).toBe(false);
});

test('another program on the same local port is not hidden', async ({ page, host }) => {
  await page.goto(`${host.site}/view/`);
  await isStored(page);
  host.isOtherProgram = true;
  await page.goto(`${host.site}/`);
  await expect(page.getByRole('heading')).toHaveText('Another program');
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
});
