import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import jsQR from 'jsqr';
import { frame } from '@/exchange/link/frame';
import { pack } from '@/exchange/link/packing';
import { ENGINE_ID, ENGINE_VERSION } from '@/exchange/version';
import { CONNECTIONS } from '@/project/all';
import { beam } from '../support/samples';
import { beamLink, button, field, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const overloaded = beam({ name: 'Ridge', loads: [{ name: 'LC1', duration: 'medium', V: 60 }] });
const unloaded = beam({ name: 'Porch', loads: [] });

function viewOf(joints, details = {}, engine = ENGINE_VERSION) {
  const project = { format: 1, title: 'Barn', annex: 'EN', joints, ...details };
  return `/view/#${frame(`1${pack({ engine, engineId: ENGINE_ID, project })}`)}`;
}

const labelPlace = (page: Page) => page.locator('[data-measure]:visible').first().boundingBox();

test('the client reads the verdict, changes nothing, and edits a copy', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(viewOf([beam()], { client: '<b>Client</b>', author: 'LC_1' }));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Barn');
  await expect(page.getByRole('definition')).toHaveText(['<b>Client</b>', 'not stated']);
  await expect(page.getByRole('region', { name: 'Prepared by' })).toContainText('LC_1');
  await expect(verdict(page)).toContainText('Passes');
  await expect(verdict(page)).toContainText('holds on the assumptions');
  await expect(page.getByRole('main')).toContainText('100 × 220 mm');
  await expect(page.getByTestId('notice')).toHaveCount(0);
  await expect(page.getByRole('main').locator('input, select, textarea')).toHaveCount(0);
  expect(
    await page.evaluate(async () => [localStorage.length, await indexedDB.databases()]),
  ).toEqual([0, []]);

  await expect(page.getByRole('link', { name: 'Read the report' })).toHaveAttribute(
    'href',
    /\/report\/#./,
  );
  await page.getByRole('link', { name: 'Edit a copy' }).click();
  await expect(field(page, 'hef')).toHaveValue('160');
});

test('the client sees who issued it and when, and can reach them', async ({ freshProfile }) => {
  // Where midnight in UTC is still the day before.
  const page = await freshProfile({ timezoneId: 'America/Denver' });
  await withoutWebGl(page);
  const office = { name: 'Holz', phone: '+49 89 123', email: 'post@holz.example' };
  const joints = [beam({ position: '4.1', remark: 'Keep it <dry>.' }), beam()];
  await page.goto(viewOf(joints, { office, author: 'Öz', issued: '2030-03-05' }));
  const issuer = page.getByRole('region', { name: 'Prepared by' });
  await expect(issuer).toContainText('Öz, Holz');
  await expect(issuer.getByRole('link').first()).toHaveAttribute('href', 'tel:+4989123');
  await expect(issuer.getByRole('link').last()).toHaveAttribute('href', `mailto:${office.email}`);
  await expect(page.getByRole('definition')).toHaveText(['5 March 2030']);
  await expect(page.getByTestId('project-verdict')).toContainText('Both joints pass');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Pos. 4.1 · J1');
  await expect(page.getByText('Keep it <dry>.')).toBeVisible();
});

test('assumed figures are folded away under their count', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(viewOf([CONNECTIONS.notch.example]));
  const figures = page.locator('main details li');
  await expect(figures.first()).toBeAttached();
  await expect(figures.first()).toBeHidden();
  await page.getByText(`rests on ${await figures.count()} technical figures`).click();
  await expect(figures.first()).toBeVisible();
});

test('a project takes the verdict of its worst joint, and opens on it', async ({ page }) => {
  await withoutWebGl(page);
  const overall = page.getByTestId('project-verdict');
  await page.goto(viewOf([beam(), unloaded, overloaded]));
  await expect(overall).toHaveText('The project fails, because of 1 of its 3 joints.');
  await expect(verdict(page)).toContainText('overloaded');
  await page.getByRole('button', { name: 'J1' }).click();
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await expect(overall).toHaveAttribute('data-status', 'fail');

  await page.goto(viewOf([beam(), unloaded]));
  await expect(overall).toHaveAttribute('data-status', 'not-covered');
  await expect(verdict(page)).toContainText('does not show that the joint is safe');
});

test('a link says that another version made it, or that rows are left out', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(viewOf([beam()], { governingRowsOnly: true }, '0.0.1'));
  await expect(page.getByTestId('notice')).toHaveText([
    /Treenail 0\.0\.1.*afresh/,
    /only the load rows/,
  ]);
  await page.getByRole('link', { name: 'Read the report' }).click();
  await expect(page).toHaveURL(/report/);
  await expect(page.getByTestId('notice').first()).toContainText('Treenail 0.0.1');
});

test('a damaged or empty link shows no verdict', async ({ page }) => {
  await page.goto(viewOf([beam()]).slice(0, -9));
  await expect(page.getByTestId('refused-link')).toContainText('cut short');
  await expect(verdict(page)).toHaveCount(0);
  await page.goto('/view/');
  await expect(page.getByTestId('refused-link')).toContainText('holds no project');
});

test('the joint turns until it is touched, and not under reduced motion', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(viewOf([beam(), beam()]));
  const first = await labelPlace(page);
  await expect.poll(() => labelPlace(page)).not.toEqual(first);
  await expect(page.locator('canvas')).toHaveCSS('touch-action', 'pan-y pinch-zoom');
  await page.locator('canvas').click({ position: { x: 20, y: 20 } });
  await expect(button(page, 'Turn')).toBeVisible();

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.reload();
  await expect(button(page, 'Turn')).toBeVisible();
});

test('the page scrolls under a finger on the model', async ({ freshProfile }) => {
  const page = await freshProfile({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    reducedMotion: 'reduce',
  });
  await page.goto(viewOf([beam()]));
  await labelPlace(page);
  const { x, y, height } = await page.locator('canvas').boundingBox();
  const devTools = await page.context().newCDPSession(page);
  for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove'].entries()) {
    const touchPoints = [{ x: x + 20, y: y + height / 2 - 40 * step }];
    await devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the ${colorScheme} view fits a phone, and axe finds nothing`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const long = 'W'.repeat(80);
    const joints = [CONNECTIONS.wkr.example, unloaded, { ...overloaded, name: long }];
    await page.goto(viewOf(joints, { title: long, client: long }, '0.0.1'));
    await labelPlace(page);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

test('Share offers the client’s link, and its QR code reads back', async ({ page }) => {
  await withoutWebGl(page);
  await page.addInitScript(() =>
    localStorage.setItem('treenail.publicAddress', 'https://example.org/'),
  );
  await page.goto(beamLink({}, 'Barn'));
  await button(page, 'Share').click();
  await button(page, 'Client’s view').click();
  const picture = await page.getByRole('img', { name: 'QR code' }).screenshot();
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = bitmap;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return { pixels: context.getImageData(0, 0, width, height).data.join(), width, height };
    },
    [...picture],
  );
  const link = jsQR(Uint8ClampedArray.from(pixels.split(',')), width, height).data;
  await expect(page.getByLabel('Link to this project')).toHaveValue(link);
  await page.goto(link.replace('https://example.org', ''));
  await expect(page.getByRole('link', { name: 'Edit a copy' })).toBeVisible();
});
