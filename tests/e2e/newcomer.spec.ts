import type { Page } from '@playwright/test';
import { CONNECTIONS } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import { button, field, linkWith, toolsLoaded, verdict } from './editor-page';
import { expect, test } from './fixtures';

const JOIST = linkWith({ ...EXAMPLE_PROJECT, joints: [CONNECTIONS['screwed-joist'].example] });

const hint = (page: Page) => page.locator('[data-hint]');
const grip = (page: Page, name: string) => page.locator(`[data-grip="${name}"]`);

async function centreOf(page: Page, name: string) {
  await grip(page, name).waitFor();
  const { x, y, width, height } = await grip(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page: Page, name: string, [right, down]: number[]) {
  const { x, y } = await centreOf(page, name);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 2 });
  await page.mouse.up();
}

test('the hint is for the editor alone, and stays away once dismissed', async ({ page }) => {
  await page.goto(`/view${JOIST}`);
  await expect(page.locator('canvas')).toBeVisible();
  await expect(verdict(page)).toBeVisible();
  await expect(hint(page)).toHaveCount(0);

  await page.goto(JOIST);
  await expect(hint(page)).toContainText('Edit the model');
  await button(page, 'Hide the hint').click();
  await expect(hint(page)).toHaveCount(0);
  await page.reload();
  await toolsLoaded(page);
  await expect(hint(page)).toHaveCount(0);
});

test('a joist’s grips show on pointing at it, and set the angle and entry point', async ({
  page,
}) => {
  await page.goto(JOIST);
  const [low, high] = [await centreOf(page, 'h/from'), await centreOf(page, 'entry/to')];
  await page.mouse.move((low.x + high.x) / 2, (low.y + high.y) / 2);
  await expect(grip(page, 'h/from')).toHaveAttribute('data-awake', 'true');
  await expect(grip(page, 'header-h/from')).toHaveAttribute('data-awake', 'false');
  await page.mouse.move(5, 5);
  await expect(grip(page, 'h/from')).toHaveAttribute('data-awake', 'false');

  const valueOf = async (path: string) => Number(await field(page, path).inputValue());
  await drag(page, 'angle/to', [-8, -8]);
  await expect.poll(() => valueOf('angle')).toBeGreaterThan(45);
  await expect(hint(page)).toHaveCount(0);

  for (const [name, value] of [
    ['angle', '45'],
    ['entry', '100'],
  ]) {
    await page.locator(`[data-measure="${name}"]`).click();
    await page.keyboard.type(value);
    await page.keyboard.press('Enter');
    await expect(field(page, name)).toHaveValue(value);
  }
  await drag(page, 'entry/to', [-10, 2]);
  await expect.poll(() => valueOf('entry')).toBeGreaterThan(100);
});
