import type { Page } from '@playwright/test';
import { encodeLink } from '@/exchange/link';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { expectConfirmed, readMathML } from '../support/calculator';
import { barn, projectOf } from '../support/samples';
import { verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

const payloadOf = (types) =>
  encodeLink(projectOf(barn({ joints: types.map((type) => CONNECTIONS[type].example) })));

/** The steps of which a piece reaches beyond the room that it has. */
const cutOff = (page: Page) =>
  page.locator('[data-step]').evaluateAll((steps) =>
    steps
      .filter((step) => {
        const end = Math.min(step.getBoundingClientRect().right, innerWidth);
        const pieces = [...step.querySelectorAll('math')];
        return pieces.some((piece) => piece.getBoundingClientRect().right > end + 1);
      })
      .map((step) => step.dataset.step),
  );

test.beforeEach(({ page }) => withoutWebGl(page));

test('every formula of a report comes out, and fits A4 and a phone', async ({ page }) => {
  await page.goto(`/report/#${payloadOf(JOINT_TYPES)}`);
  await page.locator('main[aria-busy="false"]').waitFor({ timeout: 120_000 });
  for (const width of [1366, 360]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(() => cutOff(page)).toEqual([]);
    const printed = await page
      .locator('[data-form="numbers"]')
      .evaluateAll((lines) =>
        lines.map((line) => [line.innerHTML, line.parentElement.querySelector('b').textContent]),
      );
    expect(printed.length).toBeGreaterThan(100);
    for (const [markup, outcome] of printed) expectConfirmed(readMathML(markup), outcome.slice(2));
  }
  await expect(page.getByRole('main')).toContainText('kNm');
  await expect(page.getByRole('main')).not.toContainText('kNmm');
});

for (const type of ['notch', 'idefix', 'radial']) {
  test(`the formulas of a ${type} fit the editor’s panel, in their own font`, async ({ page }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.goto(`/#${payloadOf([type])}`);
    await expect(verdict(page)).toBeVisible();
    await page
      .locator('[data-check] details')
      .evaluateAll((checks) => checks.forEach((check) => (check.open = true)));
    await expect(page.locator('mfrac').first()).toBeVisible();
    const loaded = () =>
      [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family);
    await expect.poll(async () => String(await page.evaluate(loaded))).toContain('Treenail Signs');
    await expect.poll(() => cutOff(page)).toEqual([]);
  });
}
