import type { Page } from '@playwright/test';
import { CONNECTIONS } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import { button, field, linkWith, verdict } from './editor-page';
import { expect, test } from './fixtures';

const wkr = CONNECTIONS.wkr.example;

const open = (page: Page, joint) => page.goto(linkWith({ ...EXAMPLE_PROJECT, joints: [joint] }));
const label = (page: Page, id: string) => page.locator(`[data-measure="${id}"]`);
const typing = (page: Page) => page.locator('[data-dimension-field]');

/** Presses on a grip, and returns the way to move it some pixels up from there. */
async function takeHold(page: Page, grip: string) {
  const locator = page.locator(`[data-grip="${grip}"]`);
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.down();
  return (up: number) => page.mouse.move(x + width / 2, y + height / 2 - up);
}

test('a drag stops at the limit, the verdict follows, and one undo takes it back', async ({
  page,
}) => {
  await open(page, wkr);
  const pull = await takeHold(page, 'HB/to');
  await pull(10);
  await expect(field(page, 'HB')).not.toHaveValue('40');

  // The end distance of 15 d leaves 160 − 60 for the layer.
  let up = 10;
  await expect(async () => {
    await pull((up = (up % 120) + 5));
    await expect(page.getByText('Most allowed')).toBeVisible({ timeout: 100 });
  }).toPass({ intervals: [0] });
  await expect(field(page, 'HB')).toHaveValue('100');

  await pull(up + 25);
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
  await page.mouse.up();
  await button(page, 'Undo').click();
  await expect(field(page, 'HB')).toHaveValue('40');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a gap of 0 can be dragged open, and Escape cancels', async ({ page }) => {
  await open(page, wkr);
  const pull = await takeHold(page, 'gap/to');
  await pull(30);
  await expect(field(page, 'gap')).not.toHaveValue('0');
  await page.keyboard.press('Escape');
  await pull(40);
  await page.mouse.up();
  await expect(field(page, 'gap')).toHaveValue('0');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a dimension takes a typed value, and explains a bad one', async ({ page }) => {
  await open(page, wkr);
  await label(page, 'b').click();
  await expect(typing(page)).toContainText('Allowed: 85 mm or more');
  await page.keyboard.type('wide');
  await page.keyboard.press('Enter');
  await expect(typing(page).getByRole('alert')).toContainText('Enter a number');
  await expect(field(page, 'member.b')).toHaveValue('140');

  await typing(page).getByRole('textbox').fill('120,5');
  await page.keyboard.press('Enter');
  await expect(field(page, 'member.b')).toHaveValue('120.5');
  await expect(label(page, 'b')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(label(page, 'b')).toHaveText('b 140 mm');

  // Leaving explains it once, and then drops it.
  await label(page, 'b').click();
  await page.keyboard.type('wide');
  await field(page, 'HB').click();
  await expect(typing(page).getByRole('alert')).toBeVisible();
  await field(page, 'gap').click();
  await expect(typing(page)).toBeHidden();
});

test('the keyboard steps a dimension, and Escape takes the steps back', async ({ page }) => {
  await open(page, wkr);
  await expect(label(page, 'h')).toBeVisible();
  await label(page, 'h').press('Shift+ArrowUp');
  await expect(field(page, 'member.h')).toHaveValue('150');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect(field(page, 'member.h')).toHaveValue('149');
  await page.keyboard.press('Escape');
  await expect(field(page, 'member.h')).toHaveValue('150');
  await expect(typing(page)).toBeHidden();
});

test('one click mends an edge distance, and undo breaks it again', async ({ page }) => {
  await open(page, { ...wkr, member: { ...wkr.member, b: 70 } });
  const fixes = page.getByRole('button', { name: /^Set b to 100.mm\s*The limit is 85.mm$/ });
  await expect(fixes.nth(1)).toBeVisible();
  await page
    .getByRole('listitem')
    .filter({ has: label(page, 'a4c') })
    .locator(fixes)
    .click();
  await expect(field(page, 'member.b')).toHaveValue('100');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await button(page, 'Undo').click();
  await expect(label(page, 'a4c')).toHaveText('a4,c 12.5 < 20');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('fingers orbit, pinch over a grip, drag it, and tap a dimension', async ({ page }) => {
    await open(page, CONNECTIONS.notch.example);
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: touchPoints.map((point, id) => ({ ...point, id })),
      });
    /** Each finger is a point, and how far it goes to the right. */
    async function swipe(...fingers) {
      const at = (share) => fingers.map(([{ x, y }, right]) => ({ x: x + share * right, y }));
      await touch('touchStart', at(0));
      for (const share of [0.5, 1]) await touch('touchMove', at(share));
      await touch('touchEnd', []);
    }
    async function grip(name) {
      const locator = page.locator(`[data-grip="${name}"]`);
      await locator.waitFor();
      const { x, y, width, height } = await locator.boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    }
    const height = async () => (await grip('a1c/from')).y - (await grip('x/to')).y;

    const fitted = await height();
    const { x, y } = await page.locator('canvas').boundingBox();
    const onNothing = { x: x + 20, y: y + 20 };
    await swipe([await grip('x/to'), 40], [onNothing, 0]);
    await expect.poll(height).toBeGreaterThan(1.05 * fitted);
    await expect(button(page, 'Undo')).toBeDisabled();

    const cube = page.getByRole('group', { name: 'View cube' }).locator('div');
    const bearing = await cube.getAttribute('style');
    await swipe([onNothing, 20]);
    await expect(cube).not.toHaveAttribute('style', bearing);

    await swipe([await grip('a1c/from'), 20]);
    await expect(label(page, 'a1c')).not.toHaveText('a1,c 40');
    await expect(button(page, 'Undo')).toBeEnabled();

    await label(page, 'x').tap();
    await page.keyboard.type('90');
    await page.touchscreen.tap(onNothing.x, onNothing.y);
    await expect(label(page, 'x')).toHaveText('x 90');
  });
});
