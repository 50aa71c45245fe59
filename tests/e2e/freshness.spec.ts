import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { ENGINE_ID } from '@/exchange/version';
import { onceGreenPayload } from '../support/sent-links';
import { beamLink, button, field, verdict, withoutWebGl } from './editor-page';
import { isStored, LATER_ENGINE, test } from './host';

const VIEW = `/view${beamLink()}`;
const notice = (page: Page) => page.getByTestId('version');
const storedFiles = (page: Page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url).join(' ');
  });
const comeOnline = (page: Page) => page.evaluate(() => dispatchEvent(new Event('online')));
const workerChanges = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => (navigator.serviceWorker.oncontrollerchange = () => done(true))),
  );

test.beforeEach(({ page }) => withoutWebGl(page));

test('a returning visitor gets a changed engine at once, and keeps it', async ({ page, host }) => {
  await page.goto(host.site + VIEW);
  await isStored(page);
  await page.goto('about:blank');

  host.publishLater();
  // Until the new worker is let through, the old one answers.
  host.intercept = ({ url }, response) => url.endsWith('worker.js') && response.destroy();
  await page.goto(host.site + VIEW);
  await expect(page.getByTestId('notice')).toContainText(LATER_ENGINE);
  await expect(notice(page)).toHaveCount(0);

  host.intercept = undefined;
  await Promise.all([workerChanges(page), comeOnline(page)]);
  await isStored(page);
  await page.goto('about:blank');
  host.stop();
  await page.goto(host.site + VIEW);
  await expect(page.getByTestId('notice')).toContainText(LATER_ENGINE);
  await expect.poll(() => storedFiles(page)).not.toContain('static/chunks/');
});

for (const [trouble, intercept] of Object.entries({
  hangs: () => true,
  'has a fault': (request, response) =>
    request.url.endsWith('worker.js') ? response.destroy() : response.writeHead(503).end(),
  'is gone': (_, response) => response.destroy(),
})) {
  test(`when the host ${trouble}, the stored page says what it is`, async ({ page, host }) => {
    await page.goto(host.site + VIEW);
    await isStored(page);
    await expect(notice(page)).toHaveCount(0);

    host.intercept = intercept;
    await page.reload({ waitUntil: 'commit' });
    await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
    await expect(notice(page)).toContainText(/stored copy.*stored on \d+ \w+ 20\d\d/);
  });
}

test('a stored page learns whether it is the latest when the host is back', async ({
  page,
  host,
}) => {
  await page.goto(host.site + VIEW);
  await isStored(page);
  host.intercept = (_, response) => response.destroy();
  await page.reload();
  await expect(notice(page)).toContainText('stored copy');

  host.intercept = undefined;
  await comeOnline(page);
  await expect(notice(page)).toHaveCount(0);

  const sameEngine = { engineId: ENGINE_ID, siteId: 'later' };
  writeFileSync(join(host.folder, 'treenail-version.json'), JSON.stringify(sameEngine));
  await comeOnline(page);
  await expect(notice(page)).toContainText('A new version');
});

test('an open editor is warned of a new engine, works on, and reloads with its work', async ({
  page,
  host,
}) => {
  await page.goto(host.site + beamLink());
  await isStored(page);
  host.publishLater();
  await Promise.all([workerChanges(page), comeOnline(page)]);
  await expect(notice(page)).toContainText('may no longer hold');

  // The host no longer has the code of the search, and another tab must not clear it away.
  await (await page.context().newPage()).goto(`${host.site}/view/`);
  await page.bringToFront();
  await button(page, 'Find a design').click();
  await expect(page.getByText('Designs whose checks pass')).toBeVisible();
  await page.keyboard.press('Escape');

  await field(page, 'hef').fill('170');
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await expect(field(page, 'hef')).toHaveValue('170');
  expect(await page.content()).toContain('static/later/');
  await expect(notice(page)).toHaveCount(0);
});

test('with no worker an outdated page is warned too, also in print', async ({
  freshProfile,
  host,
}) => {
  const page = await freshProfile({ serviceWorkers: 'block' });
  await page.goto(`${host.site}/report${beamLink()}`);
  await page.locator('main[aria-busy="false"]').waitFor();
  host.publishLater();
  await comeOnline(page);
  await button(page, 'Later').click();
  await expect(notice(page)).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(notice(page).getByText('may no longer hold')).toBeVisible();
});

/** The worker as it was released, with stand-ins for its pages. */
async function visitRelease(page: Page, host) {
  const pages = ['index.html', 'view/index.html'];
  for (const name of pages) writeFileSync(join(host.folder, name), '<h1>The old green</h1>');
  buildSync({
    entryPoints: ['tests/fixtures/released-worker/worker.ts'],
    outfile: join(host.folder, 'treenail-worker.js'),
    bundle: true,
    define: { SITE_FILES: JSON.stringify(pages.map((url) => ({ url, revision: 'released' }))) },
  });
  await page.goto(`${host.site}/`);
  await page.evaluate(() => navigator.serviceWorker.register('treenail-worker.js'));
  await isStored(page);
}

test('a visitor with the released worker is taken to the new site', async ({ page, host }) => {
  await visitRelease(page, host);
  host.publish();
  await page.goto(`${host.site}/view/#${onceGreenPayload()}`);
  await expect(page.getByRole('heading')).toHaveText('The old green');
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
  await expect(notice(page)).toHaveCount(0);
  expect(await page.evaluate(() => caches.keys())).toEqual([`treenail site ${host.site}/`]);
});

test('a released editor that is open comes back with its last edit', async ({ page, host }) => {
  await visitRelease(page, host);
  await page.evaluate(
    (edited) => history.replaceState(null, '', `.${edited}`),
    beamLink({ hef: 170 }),
  );
  host.publish();
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await expect(field(page, 'hef')).toHaveValue('170');
  expect(new URL(page.url()).search).toBe('');
});

for (const path of ['/', '/view/', '/report/']) {
  test(`${path} says that a link’s verdict has changed`, async ({ page, host }) => {
    await page.goto(`${host.site}${path}#${onceGreenPayload()}`);
    await expect(page.getByText('The verdict has changed').first()).toBeVisible();
    await expect(page.getByText(/Ridge: today “Fails”.*“Passes”/).first()).toBeVisible();
  });
}
