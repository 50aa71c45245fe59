import type { Page } from '@playwright/test';
import { button, cell, choose, field, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';
import { tabs } from './project-page';

test.use({ viewport: { width: 1366, height: 768 } });

async function expectEverywhere(page: Page, status: string, words: string) {
  await expect(verdict(page)).toHaveAttribute('data-status', status);
  await expect(verdict(page)).toContainText(words);
  await expect(tabs(page).first()).toHaveAttribute('data-status', status);
  await button(page, 'Share').click();
  const { hash } = new URL(await page.getByLabel('Link to this project').inputValue());
  await page.keyboard.press('Escape');
  for (const path of ['/view/', '/report/']) {
    const reader = await page.context().newPage();
    await withoutWebGl(reader);
    await reader.goto(path + hash);
    await expect(verdict(reader)).toHaveAttribute('data-status', status);
    await expect(verdict(reader)).toContainText(words);
    await reader.close();
  }
}

test('a hold-down on a sill is red, green and amber alike on every page', async ({ page }) => {
  test.slow();
  await withoutWebGl(page);
  await page.goto('/');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');

  await choose(page, 'base', 'timber');
  await choose(page, 'pattern', '3');
  await cell(page, 0, 'name').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Wind\t9\t0\tshort\nSnow\t-55\t0\tmedium\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Replace all rows').click();
  await field(page, 'HB').fill('0');
  await expectEverywhere(page, 'fail', 'Bearing on the base');

  await field(page, 'member.h').fill('240');
  await expectEverywhere(page, 'pass', 'Bearing on the base');

  await choose(page, 'member.grade', 'CLT');
  await expectEverywhere(page, 'incomplete', 'Timber around the fasteners not verified');
  await expect(verdict(page)).toContainText('Bearing by contact not verified (Fc,d = 55');
  await cell(page, 1, 'F1').fill('0');
  const rows = page.getByRole('table').locator('[data-status]');
  await expect(rows.first()).toHaveAttribute('data-status', 'incomplete');
  await expect(rows.last()).toHaveAttribute('data-status', 'pass');

  await verdict(page).getByRole('button').click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'Say where' })).toBeVisible();
  await page.keyboard.type('<b>Sheet_4</b>');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Open again')).toBeFocused();
  await expectEverywhere(page, 'pass', 'verified elsewhere: <b>Sheet_4</b>');

  await cell(page, 0, 'F1').fill('9.5');
  await expect(verdict(page)).toHaveAttribute('data-status', 'incomplete');
  await expect(verdict(page)).toContainText('Its force has grown');
  await button(page, 'Mark verified').click();
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await button(page, 'Open again').click();
  await expect(verdict(page)).toHaveAttribute('data-status', 'incomplete');
});
