import type { Page } from '@playwright/test';
import { anchored, BONDED } from '../support/anchorage';
import { EXAMPLE_PROJECT } from '../support/example';
import {
  button,
  cell,
  check,
  choose,
  field,
  fieldRow,
  linkWith,
  toolsLoaded,
  verdict,
  withoutWebGl,
  chooseProduct,
} from './editor-page';
import { expect, test } from './fixtures';
import { framesDrawn, gpuCounts, watchGpu } from './gpu';

test.use({ contextOptions: { reducedMotion: 'reduce' }, viewport: { width: 1366, height: 768 } });

const open = (page: Page, joint, path = '') =>
  page.goto(path + linkWith({ ...EXAMPLE_PROJECT, joints: [joint] }));
const expectVerdict = (page: Page, status: string) =>
  expect(verdict(page)).toHaveAttribute('data-status', status);
const figure = (page: Page, name: string) => field(page, `base.anchor.approval.${name}`);

async function add(page: Page, type: string) {
  await withoutWebGl(page);
  await page.goto('/');
  await button(page, 'Add a joint').click();
  await chooseProduct(page, type);
}

test('a hold-down 80 mm from a slab’s corner goes from red to a complete green', async ({
  page,
}) => {
  await add(page, 'wkr');
  await expect(fieldRow(page, 'base.edgesConfirmed')).toContainText('To confirm');
  await field(page, 'base.h').fill('250');
  await field(page, 'base.edges.front').fill('80');
  await field(page, 'base.edges.left').fill('80');
  await field(page, 'base.edgesConfirmed').click();
  await expectVerdict(page, 'not-covered');

  await choose(page, 'base.anchor', 'HIT-HY 200 V3 5.8 M12');
  await expectVerdict(page, 'fail');
  await expect(check(page, 'anchor-cone')).toHaveAttribute('data-status', 'fail');

  // The second pattern pries less on the anchor.
  await choose(page, 'pattern', '2');
  await field(page, 'HB').fill('0');
  await field(page, 'base.embedment').fill('160');
  await field(page, 'base.splittingBars').click();
  await expectVerdict(page, 'pass');
  await expect(page.getByText('To confirm')).toHaveCount(0);
  await expect(
    page.getByText(/= 160.mm; hole .* front edge 80.mm; left edge 80.mm/),
  ).toBeAttached();
});

test('a carport post on a 300 mm pad goes from red to a complete green', async ({ page }) => {
  await add(page, 'post-base');
  for (const side of ['front', 'back', 'left', 'right']) {
    await field(page, `base.edges.${side}`).fill('90');
  }
  await field(page, 'base.h').fill('150');
  await field(page, 'plate.t').fill('6');
  await expect(check(page, 'anchor-splitting')).toHaveAttribute('data-status', 'fail');

  await field(page, 'base.h').fill('400');
  await expectVerdict(page, 'fail');
  await page.locator('[data-fix]').first().click();
  await expect(field(page, 'plate.t')).not.toHaveValue('6');
  await expectVerdict(page, 'pass');
});

test('an anchor outside the concrete, and one deeper than it, are named', async ({ page }) => {
  await withoutWebGl(page);
  await open(page, anchored('wkr'));
  await field(page, 'base.edges.left').fill('-10');
  await expect(fieldRow(page, 'base.edges.left')).toContainText('would lie outside the concrete');
  await field(page, 'base.edges.left').fill('');
  await field(page, 'base.h').fill('100');
  await expect(check(page, 'anchor-inside')).toHaveAttribute('data-status', 'fail');
});

test('an own anchor is kept for a later project, and its bond for one concrete', async ({
  page,
}) => {
  await add(page, 'akr');
  await choose(page, 'base.anchor', 'chemical');
  await expectVerdict(page, 'incomplete');
  await field(page, 'base.anchor.embedment').fill('120');
  for (const [name, value] of Object.entries(BONDED.approval)) {
    await figure(page, name).fill(String(value));
  }
  await expect(check(page, 'anchor-pull-out')).toBeVisible();
  await expect(button(page, 'Keep for later projects')).toBeDisabled();
  await field(page, 'base.anchor.name').fill('<b>Resin</b>');
  await button(page, 'Keep for later projects').click();
  await expect(button(page, 'Kept in this browser')).toBeVisible();

  await page.goto('about:blank');
  await add(page, 'post-base');
  const offer = page.getByRole('button', { name: /^<b>Resin<\/b> h/ });
  await offer.click();
  await expect(figure(page, 'tauRk')).toHaveValue('5.5');
  await choose(page, 'base.strength', 'C20/25');
  await expect(figure(page, 'tauRk')).toHaveValue('');
  await expect(offer).toContainText('Kept for C25/30, cracked');

  await button(page, 'Forget <b>Resin</b>').click();
  await expect(offer).toHaveCount(0);
  await expect(figure(page, 'NRks')).toHaveValue('42');
});

test('damaged or full storage costs the project nothing', async ({ page }) => {
  await withoutWebGl(page);
  await page.addInitScript(() => {
    localStorage.setItem('treenail.anchors', '[{"anchor": 7}, null');
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await open(page, anchored('wkr'));
  await button(page, 'Keep for later projects').click();
  await expect(page.getByText('This browser stores nothing more')).toBeVisible();
  await expect(figure(page, 'tauRk')).toHaveValue('5.5');
});

test('an open check shows its cone in X-ray, and follows a typed edge', async ({ page }) => {
  await watchGpu(page);
  await open(page, anchored('wkr', { edges: { front: 80, left: 100 } }));
  await toolsLoaded(page);
  const { Program } = (await gpuCounts(page)).alive;
  const summary = check(page, 'anchor-cone').locator('summary');
  const caption = page.locator('[data-breakout]');
  await summary.click();
  // (80 + 1.5 · 120) · (100 + 1.5 · 120)
  await expect(caption).toContainText('72800');
  await expect(button(page, 'X-ray')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Zones').click();
  expect(Math.max(...(await framesDrawn(page)))).toBeLessThanOrEqual(60);
  expect((await gpuCounts(page)).alive.Program).toBe(Program);

  await page.locator('[data-measure="c-left"]').click();
  await page.keyboard.type('120');
  await page.keyboard.press('Enter');
  await expect(field(page, 'base.edges.left')).toHaveValue('120');
  await expect(caption).toContainText('78000');

  await page.locator('[data-grip="embedment/to"]').hover();
  await page.mouse.down();
  const { x, y } = await page.locator('[data-grip="embedment/to"]').boundingBox();
  await page.mouse.move(x, y + 30, { steps: 3 });
  await page.mouse.up();
  await expect(field(page, 'base.anchor.embedment')).not.toHaveValue('120');

  await summary.click();
  await expect(caption).toBeHidden();
  await expect(button(page, 'X-ray')).toHaveAttribute('aria-pressed', 'false');
});

test('the anchor forces are copied from the editor, and stand in the report', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await withoutWebGl(page);
  await open(page, anchored('wkr'));
  await cell(page, 0, 'F1').fill('10');
  await page.getByRole('heading', { name: 'Anchor forces' }).click();
  await button(page, 'Copy all rows').click();
  await expect(button(page, 'Copied')).toBeVisible();
  // k_t of this pattern is 1.45.
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^Name\t.*\r?\nLC1\t14\.5\t.*\r?\nLC2\t17\.4\t/);

  await open(page, anchored('wkr'), '/report');
  await expect(page.locator('[data-anchor-forces] tbody tr').last()).toContainText('17.4');
});
