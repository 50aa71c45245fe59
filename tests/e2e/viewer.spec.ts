import type { Page } from '@playwright/test';
import { LANGUAGES } from '@/locales/language';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';
import { CROWDED_JOINTS } from '../support/crowded';
import { EXAMPLE_PROJECT } from '../support/example';
import { button, linkWith, toolsLoaded, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const LABELS = '[data-measure]:visible';

const open = (page: Page, joint) => page.goto(linkWith({ ...EXAMPLE_PROJECT, joints: [joint] }));

const boxesOf = (page: Page, selector: string) =>
  page
    .locator(selector)
    .evaluateAll((labels) => labels.map((label) => label.getBoundingClientRect().toJSON()));

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 844 };

/** A small scene leaves them out. */
const showsUnits = async (page: Page) =>
  (await page.locator(LABELS, { hasText: 'mm' }).count()) > 0;

/** Among the labels with their buttons, and what floats over the scene. */
async function overlapsOn(page: Page) {
  const boxes = await boxesOf(page, '[data-overlay] > ul > li:visible, .keep-clear:visible');
  return boxes.filter((a, index) =>
    boxes
      .slice(0, index)
      .some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
  );
}

for (const type of JOINT_TYPES) {
  const { example } = CONNECTIONS[type];
  const { measures } = assemble(example);

  test(`${type}: every dimension has a label, and none covers another`, async ({ page }) => {
    await open(page, example);
    const prominent = measures.filter(({ prominent, value }) => prominent && value !== 0);
    await expect(page.locator(LABELS)).toHaveCount(prominent.length);
    await expect(page.locator('[data-force]').first()).toContainText('kN');

    await button(page, 'All dimensions').click();
    await expect(page.locator(LABELS)).toHaveCount(measures.length);
    expect(await overlapsOn(page)).toEqual([]);

    await button(page, 'All dimensions').click();
    await page.setViewportSize(PHONE);
    await expect.poll(() => showsUnits(page)).toBe(false);
    await expect.poll(() => overlapsOn(page)).toEqual([]);
  });
}

test('crowded labels keep apart, on a laptop and on a phone', async ({ page }) => {
  for (const joint of Object.values(CROWDED_JOINTS)) {
    await page.goto('about:blank');
    await open(page, joint);
    await toolsLoaded(page);
    for (const size of [LAPTOP, PHONE]) {
      await page.setViewportSize(size);
      await expect.poll(() => showsUnits(page)).toBe(size === LAPTOP);
      await expect.poll(() => overlapsOn(page)).toEqual([]);
    }
  }
});

test('the tools have words that fit, and Zones and Section keep theirs longest', async ({
  page,
}) => {
  await open(page, CONNECTIONS.notch.example);
  const words = page.locator('[data-tool] span:visible');
  const bar = page.locator(':has(> [data-tool])');
  for (const [width, count] of [
    [1500, 5],
    [1366, 5],
    [1250, 5],
    [800, 5],
    [390, 5],
    [360, 2],
  ]) {
    await page.setViewportSize({ width, height: 768 });
    for (const language of LANGUAGES) {
      await page.locator('header select').selectOption(language);
      await expect(page.locator('html')).toHaveAttribute('lang', language);
      await expect(words).toHaveCount(count);
      const excess = await bar.evaluate((element) =>
        Math.max(
          ...[element, ...element.children].map((each) => each.scrollWidth - each.clientWidth),
        ),
      );
      expect(excess, `${language} at ${width}`).toBe(0);
    }
  }
  await expect(words).toHaveText(['Τομή', 'Ζώνες']);
});

test('labels follow an orbit, and Iso brings them back', async ({ page }) => {
  await open(page, CONNECTIONS.notch.example);
  const label = page.locator('[data-measure="h"]');
  await expect(label).toBeVisible();
  await toolsLoaded(page);
  const offsetFrom = async ({ x, y }) => {
    const box = await label.boundingBox();
    return Math.hypot(box.x - x, box.y - y);
  };
  const start = await label.boundingBox();
  await page.locator('canvas').dragTo(page.locator('canvas'), {
    sourcePosition: { x: 100, y: 100 },
    targetPosition: { x: 300, y: 140 },
  });
  await expect.poll(() => offsetFrom(start)).toBeGreaterThan(20);
  await button(page, 'Iso').click();
  await expect.poll(() => offsetFrom(start)).toBeLessThan(3);
});

test('a broken distance reads against its limit', async ({ page }) => {
  // The lowest nail is 160 above the base, and the end distance must be 15 d.
  await open(page, { ...CONNECTIONS.wkr.example, HB: 120 });
  const label = page.locator('[data-measure="a3t"]');
  await expect(label).toHaveAttribute('data-status', 'fail');
  await expect(label).toHaveText('a3,t 40 < 60');
  await expect(label.getByRole('img', { name: 'Breaks a rule' })).toBeVisible();
  await expect(page.locator('[data-measure="b"]')).toHaveAttribute('data-status', 'pass');
});

test('without WebGL a message stands in for the model', async ({ page }) => {
  await withoutWebGl(page);
  await open(page, CONNECTIONS.wkr.example);
  await expect(page.getByText('This browser cannot show the 3D model.')).toBeVisible();
  await expect(page.getByText('Passes').first()).toBeVisible();
});
