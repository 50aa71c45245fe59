import AxeBuilder from '@axe-core/playwright';
import { beamLink, button, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const NAME = 'Symbols and signs';
const SIGN = 'positive when the beam presses on its support';

test('the open joint is pictured with its symbols, beside the signs of its forces', async ({
  page,
}) => {
  await page.goto(beamLink());
  await button(page, NAME).click();
  await expect(page.getByRole('dialog')).toContainText(SIGN);
  await expect(page.getByRole('img', { name: NAME })).toHaveJSProperty('naturalWidth', 1280);
  const { violations } = await new AxeBuilder({ page }).include('[role="dialog"]').analyze();
  expect(violations).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(button(page, NAME)).toBeFocused();
});

test('without WebGL the signs are still given in words', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink());
  await button(page, NAME).click();
  await expect(page.getByRole('dialog')).toContainText(SIGN);
});
