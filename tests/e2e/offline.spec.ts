import { expect } from '@playwright/test';
import { fullyEncoded } from '../support/sent-links';
import { beamLink, button, field, verdict, withoutWebGl } from './editor-page';
import { isStored, test } from './host';
import { tabs } from './project-page';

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
  await expect(page.locator('[data-job] img').first()).not.toHaveJSProperty('naturalWidth', 0);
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
  await expect(page.getByText('Designs whose checks pass')).toBeVisible();
});

test('an example opens in German with the host gone', async ({ page, host }) => {
  await withoutWebGl(page);
  await page.goto(`${host.site}/`);
  await isStored(page);
  host.stop();
  await page.getByLabel('Language').selectOption('de');
  await button(page, 'Projekt').click();
  await page.getByText('Beispiele').click();
  await page.getByRole('button', { name: 'Dach aus Brettschichtholz' }).click();
  await expect(tabs(page)).toHaveText([/Zugbandanschluss/, /Sparrenstoß/]);
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
});

test('another program on the same local port is not hidden', async ({ page, host }) => {
  await page.goto(`${host.site}/view/`);
  await isStored(page);
  host.intercept = (_, response) =>
    response.setHeader('Content-Type', 'text/html').end('<h1>Another program</h1>');
  await page.goto(`${host.site}/`);
  await expect(page.getByRole('heading')).toHaveText('Another program');
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.getRegistrations()))
    .toEqual([]);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
});

test('a link opens with its # encoded, or its folder without a slash', async ({ page, host }) => {
  await withoutWebGl(page);
  const payload = beamLink().slice(2);
  const encoded = fullyEncoded(payload);
  for (const [link, opened] of [
    [`/view/%23${encoded}`, `/view/#${encoded}`],
    [`/?from=mail%2523${payload}`, '/?from=mail#tn'],
    [`/view#${payload}`, `/view/#${payload}`],
    [`#${payload}`, '/#tn'],
  ]) {
    await page.goto(host.site + link, { waitUntil: 'commit' });
    await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
    expect(page.url()).toContain(host.site + opened);
  }

  await page.goto(`${host.site}/view/absent`);
  await expect(page.getByRole('main')).toContainText('There is no page at this address');
});

test('the editor goes back to an earlier link under a sub-path', async ({ page, host }) => {
  await withoutWebGl(page);
  for (const hef of [170, 180]) {
    await page.goto(host.site + beamLink({ hef }));
    await expect(field(page, 'hef')).toHaveValue(String(hef));
  }
  await page.goBack();
  await expect(field(page, 'hef')).toHaveValue('170');
  expect(host.missed).toEqual([]);
});
