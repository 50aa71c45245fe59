import type { Page } from '@playwright/test';
import { beamLink, button, check, choose, field, withoutWebGl, chooseProduct } from './editor-page';
import { expect, test } from './fixtures';

const card = (page: Page) => page.getByRole('region', { name: /^Selected part/ });
const line = (page: Page, name: RegExp) => page.getByRole('button', { name });

test('a check brings out its dimension, under the pointer or the focus', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('[data-measure]:visible').first()).toBeVisible();
  const penetration = page.locator('[data-measure]').filter({ hasText: /^t\s*pen/ });
  await expect(penetration).toBeHidden();
  await check(page, 'penetration').hover();
  await expect(penetration).toBeVisible();
  await page.getByRole('heading', { name: 'Treenail' }).hover();
  await expect(penetration).toBeHidden();
  await check(page, 'penetration').locator('summary').focus();
  await expect(penetration).toBeVisible();
});

test('the keyboard reaches each piece, its checks, and the way back', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto('/');
  const nails = line(page, /× Nail/);
  await nails.press('Enter');
  await expect(card(page)).toBeFocused();
  await expect(card(page)).toContainText(/LBA 4.60.*Diameter4\smmLength60\smm/);
  await button(page, 'Next piece').press('Enter');
  await expect(card(page)).toContainText('2 of');
  await page.keyboard.press('Escape');
  await expect(card(page)).toBeHidden();
  await expect(nails).toBeFocused();

  await nails.press('Enter');
  await card(page).getByRole('button', { name: 'Penetration' }).press('Enter');
  await expect(check(page, 'penetration').locator('summary')).toBeFocused();
  await expect(check(page, 'penetration')).toContainText('Given');
});

test('a member’s card follows an edit, and goes with the joint', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink());
  await line(page, /× Beam C24/).click();
  await expect(card(page)).toContainText('100 × 220 ×');
  await field(page, 'member.b').fill('120');
  await expect(card(page)).toContainText('120 × 220 ×');
  await field(page, 'member.b').fill('');
  await expect(card(page).locator('[data-status="pass"]')).toHaveCount(0);

  await button(page, 'Add a joint').click();
  await chooseProduct(page, 'notch');
  await expect(card(page)).toBeHidden();
});

test('a selection does not outlive its part', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink());
  await choose(page, 'reinforcement', 'plates');
  await line(page, /^2 × /).click();
  await expect(card(page)).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Redo').click();
  await expect(line(page, /^2 × /)).toBeVisible();
  await expect(card(page)).toBeHidden();
});
