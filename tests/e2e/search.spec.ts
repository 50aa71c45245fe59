import type { Page } from '@playwright/test';
import { CONNECTIONS } from '@/project/all';
import { UNANCHORED } from '../support/anchorage';
import { EXAMPLE_PROJECT } from '../support/example';
import { button, cell, field, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const wkr = CONNECTIONS.wkr.example;
const uplift = {
  ...CONNECTIONS.akr.example,
  ...UNANCHORED.akr,
  member: { grade: 'C24', b: 120, h: 360, orientation: 'beam' },
  loads: [{ name: 'LC1', duration: 'short', F1: 9, F23: 0, F45: 0 }],
};

async function find(page: Page, joint) {
  await page.goto(linkWith({ ...EXAMPLE_PROJECT, joints: [joint] }));
  await button(page, 'Find a design').click();
}

const panel = (page: Page) => page.getByRole('region', { name: 'Find a design' });
const designs = (page: Page) => panel(page).getByRole('article');

test('a design of the other maker is found, previewed, taken and undone', async ({ page }) => {
  await find(page, uplift);
  await expect(designs(page).first()).toContainText(/WKR\d+ does not leave this to you/);
  const rival = designs(page).filter({ hasText: 'Rothoblaas' }).first().getByRole('button');
  await expect(page.locator('[data-grip]').first()).toBeAttached();

  await rival.hover();
  await expect(page.getByTestId('preview')).toContainText('Preview: WKR');
  await expect(page.locator('[data-measure]').filter({ hasText: 'slab' })).toBeAttached();
  await expect(page.locator('[data-grip]')).toHaveCount(0);
  await expect(field(page, 'model')).toContainText('AKR135G');
  await expect(button(page, 'Undo')).toBeDisabled();

  await rival.click();
  await expect(page.getByTestId('preview')).toBeHidden();
  await expect(button(page, 'Find a design')).toBeFocused();
  await expect(field(page, 'model')).toContainText('WKR');
  await expect(verdict(page)).toContainText('Passes');
  await expect(cell(page, 0, 'F1')).toHaveValue('9');
  await expect(cell(page, 0, 'F23')).toHaveCount(0);

  await button(page, 'Undo').click();
  await expect(field(page, 'model')).toContainText('AKR135G');
  await expect(cell(page, 0, 'F23')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a lock narrows the search, and an edit withdraws its designs', async ({ page }) => {
  await withoutWebGl(page);
  await find(page, wkr);
  await expect(panel(page)).toContainText('The search never ticks it for you.');
  await panel(page).getByRole('button', { name: 'Model', exact: true }).click();
  await expect(designs(page)).toHaveText([/WKR28535/, /WKR28535/]);

  await field(page, 'member.b').fill('38');
  await expect(designs(page)).toHaveCount(0);
  await button(page, 'Search again').click();
  await expect(panel(page)).toContainText('is 100 × 140 mm, and the limit is 85 × 140 mm.');
  await expect(designs(page).nth(1)).toContainText(/What stands in the way\s*Edge distance/);

  await designs(page).last().getByRole('button').click();
  await expect(field(page, 'member.b')).toHaveValue('100');
  await expect(verdict(page)).toContainText('Passes');
});

test('cancelling ends the worker, and the search can start again', async ({ page }) => {
  await withoutWebGl(page);
  // The first task is never delivered, so that search is under way for as long as it takes.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => void (Worker.prototype.postMessage = postMessage);
  });
  await find(page, wkr);
  await expect(panel(page).getByRole('progressbar')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);

  await button(page, 'Cancel').click();
  await expect(panel(page)).toContainText('The search was cancelled.');
  await expect.poll(() => page.workers().length).toBe(0);

  await button(page, 'Search again').click();
  await expect(panel(page)).toContainText('Designs whose checks pass');
});

test('dowels are laid out for each diameter, and a lock keeps the present one', async ({
  page,
}) => {
  await withoutWebGl(page);
  await find(page, CONNECTIONS.dowelled.example);
  await expect(panel(page)).toContainText('Designs whose checks pass: 6. Fewest fasteners first.');
  await panel(page).getByRole('button', { name: 'Diameter', exact: true }).click();
  await expect(designs(page).filter({ hasNotText: 'Dowel Ø12' })).toHaveCount(0);
  await expect(panel(page)).toContainText('Fewest fasteners first.');

  const pairs = designs(page).filter({ hasText: '4 × 2' });
  await expect(pairs.locator('mark')).toHaveText(['4', '2', /^100\smm/, /^40\smm/, /^90\smm/]);
  await pairs.getByRole('button').click();
  await expect(field(page, 'layout.a1')).toHaveValue('100');
  await expect(verdict(page)).toContainText('Passes');
  await button(page, 'Undo').click();
  await expect(field(page, 'layout.a1')).toHaveValue('80');
});
