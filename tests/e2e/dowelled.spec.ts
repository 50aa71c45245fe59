import type { Page } from '@playwright/test';
import { betweenSides, laidOut, under } from '../support/dowelled-layouts';
import { EXAMPLE_PROJECT } from '../support/example';
import { button, cell, check, field, linkWith, toolsLoaded } from './editor-page';
import { expect, test } from './fixtures';
import { framesDrawn, watchGpu } from './gpu';
import { ready, reportOf } from './report-page';

const linkTo = (changes = {}) => linkWith({ ...EXAMPLE_PROJECT, joints: [laidOut(changes)] });
const label = (page: Page, id: string) => page.locator(`[data-measure="${id}"]`);
const legend = (page: Page) => page.locator('[data-legend]');

async function open(page: Page, changes = {}) {
  await page.goto(linkTo(changes));
  await toolsLoaded(page);
}

/** How many there are in each band of utilisation. */
const arrows = (page: Page) =>
  page
    .locator('[data-arrows]')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d').split('M').length - 1));

const drawCalls = async (page: Page) => (await framesDrawn(page)).at(-1);

async function drag(page: Page, grip: string, [right, down]: number[]) {
  const locator = page.locator(`[data-grip="${grip}"]`);
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 2 });
  await page.mouse.up();
}

test('spacings, end distances and the angle are dragged and typed', async ({ page }) => {
  // With room, so that no limit holds a grip.
  const member = { grade: 'GL24h', b: 100, h: 320 };
  await open(page, { ...betweenSides({ angle: 60, h: 320, a3: 130 }), member });
  for (const [grip, path, way] of [
    ['member-a1/to', 'layout.a1', [8, 0]],
    ['member-a2/to', 'layout.a2', [0, -8]],
    ['member-end/to', 'layout.a3', [-12, 0]],
    ['second-end/to', 'second.a3', [6, -10]],
    ['angle/to', 'second.angle', [14, 6]],
  ]) {
    const before = Number(await field(page, path).inputValue());
    await drag(page, grip, way);
    await expect
      .poll(async () => Number(await field(page, path).inputValue()), path)
      .toBeGreaterThan(before);
    await button(page, 'Undo').click();
  }
  for (const [id, path] of [
    ['member-a1', 'layout.a1'],
    ['second-end', 'second.a3'],
    ['angle', 'second.angle'],
  ]) {
    await label(page, id).click();
    await page.keyboard.type('95');
    await page.keyboard.press('Enter');
    await expect(field(page, path)).toHaveValue('95');
  }
});

test('a row and a column come and go on the model, one step of undo each', async ({ page }) => {
  await open(page);
  await button(page, 'In each row: one more').click();
  await expect(field(page, 'layout.columns')).toHaveValue('5');
  // The button has stayed under the pointer.
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'layout.columns')).toHaveValue('6');
  await page.mouse.move(0, 0);
  const fewer = button(page, 'Rows: one fewer');
  await fewer.press('Enter');
  await page.keyboard.press('Enter');
  await expect(field(page, 'layout.rows')).toHaveValue('1');
  await expect(fewer).toBeDisabled();
  await expect(fewer).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(field(page, 'layout.rows')).toHaveValue('2');
});

// A dowel bears 2 · 11.04 · 0.8 / 1.3 = 13.6 kN along the grain.
test('each fastener has an arrow in the colour of its utilisation', async ({ page }) => {
  await open(page, { loads: under(60, 0, 0) });
  await expect(legend(page)).toContainText('LC1, up to 5 kN');
  await expect.poll(() => arrows(page)).toEqual([12, 0, 0, 0]);
  await cell(page, 0, 'N').fill('180');
  await expect.poll(() => arrows(page)).toEqual([0, 0, 0, 12]);
  await cell(page, 0, 'M').fill('2');
  await expect(page.locator('[data-force="M"]')).toContainText('2 kNm');
});

test('the client sees the arrows, and no buttons', async ({ page }) => {
  await page.goto(`/view${linkTo({ loads: under(120, 0, 0) })}`);
  await expect(legend(page)).toContainText('up to 10 kN');
  await expect.poll(() => arrows(page)).toEqual([0, 12, 0, 0]);
  await expect(page.locator('[data-counter]')).toHaveCount(0);
});

test('the failure mode is sketched in its check and in the report', async ({ page }) => {
  const loads = under(60, 0, 0);
  await open(page, { loads });
  await check(page, 'fastener').locator('summary').click();
  const sketch = page.locator('[data-failure]');
  await expect(sketch).toContainText('(h) of (8.11)');
  await expect(sketch.locator('[data-hinge]')).toHaveCount(4);
  await field(page, 'member.b').fill('110');
  await expect(sketch).toContainText('(g) of (8.11)');
  await expect(sketch.locator('[data-hinge]')).toHaveCount(2);

  await page.goto(reportOf([laidOut({ loads })]));
  await ready(page);
  await expect(sketch).toContainText('(h) of (8.11)');
  await expect(legend(page)).toContainText('up to 5 kN');
});

test('zones are drawn, and a rule turns red on every measure that breaks it', async ({ page }) => {
  await watchGpu(page);
  await open(page, betweenSides());
  const plain = await drawCalls(page);
  await button(page, 'Zones').click();
  await expect.poll(() => drawCalls(page)).toBeGreaterThan(plain);

  await field(page, 'layout.a2').fill('190');
  await field(page, 'layout.a1').fill('150');
  for (const id of ['member-upper', 'member-lower', 'second-upper', 'second-lower']) {
    await expect(label(page, id)).toHaveAttribute('data-status', 'fail');
    await expect(label(page, id)).toContainText('25 <');
  }
});

test('the open check of block shear shows its block', async ({ page }) => {
  await watchGpu(page);
  await open(page);
  const summary = check(page, 'block-shear').locator('summary');
  const caption = page.locator('[data-breakout]');
  await framesDrawn(page);
  await summary.click();
  await expect(caption).toContainText('Block');
  await expect(legend(page)).toBeHidden();
  const withBlock = await drawCalls(page);
  await summary.press('Enter');
  await expect(caption).toBeHidden();
  await expect.poll(() => drawCalls(page)).toBeLessThan(withBlock);
});
