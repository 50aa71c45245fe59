import type { Page } from '@playwright/test';
import { LANGUAGES } from '@/locales/language';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import { brokenWords } from './broken-words';
import { linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';
import { tabs } from './project-page';

const joints = JOINT_TYPES.map((type) => CONNECTIONS[type].example);
const LINK = linkWith({ ...EXAMPLE_PROJECT, joints });

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 844 };

/** Not every browser has a dictionary to hyphenate with, and a scroll bar may take up room. */
const WORST_CASE = `
  * { hyphens: manual !important; content-visibility: visible !important }
  [data-shown] { display: block !important }
  @media (width >= 1000px) { [data-shown] { border-right: 15px solid } }`;

async function faultsOf(page: Page) {
  await page.evaluate(async () => {
    for (const group of document.querySelectorAll('details:has(> summary h2)')) group.open = true;
    await new Promise(requestAnimationFrame);
    await document.fonts.ready;
  });
  return page.evaluate(brokenWords);
}

test('finds a word that breaks, and one that is cut off', async ({ page }) => {
  await page.setContent(`
    <p style="width: 40px; overflow-wrap: anywhere">Festigkeitsklasse</p>
    <p style="width: 40px; overflow: hidden">Nutzungsklasse</p>
    <p style="width: 100px">Lochleibungs&shy;festigkeit im Holz</p>
    <input style="width: 40px" placeholder="Verankerungstiefe">`);
  expect(await page.evaluate(brokenWords)).toEqual([
    'broken: Festigkeitsklasse',
    'clipped: Nutzungsklasse',
    'clipped: Verankerungstiefe',
  ]);
});

for (const locale of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('no word in the editor is broken or clipped', async ({ page }) => {
      await withoutWebGl(page);
      await page.goto(LINK);
      await verdict(page).waitFor();
      await page.addStyleTag({ content: WORST_CASE });

      const faults = new Map<string, string>();
      for (const size of [LAPTOP, PHONE]) {
        await page.setViewportSize(size);
        for (const [index, type] of JOINT_TYPES.entries()) {
          const tab = tabs(page).nth(index).getByRole('button').first();
          await tab.dispatchEvent('click');
          await expect(tab).toHaveAttribute('aria-current', 'true');
          for (const fault of await faultsOf(page)) faults.set(fault, `${type} at ${size.width}`);
        }
      }
      expect(Object.fromEntries(faults)).toEqual({});
    });

    test('nor in the client’s view on a phone', async ({ page }) => {
      await withoutWebGl(page);
      await page.setViewportSize(PHONE);
      await page.goto(`/view${LINK}`);
      await verdict(page).waitFor();
      await page.addStyleTag({ content: WORST_CASE });
      const choices = page.locator('[data-testid="project-verdict"] + ul button');
      await expect(choices).toHaveCount(joints.length);
      const faults = new Set<string>();
      for (const choice of await choices.all()) {
        await choice.dispatchEvent('click');
        for (const fault of await faultsOf(page)) faults.add(fault);
      }
      expect([...faults]).toEqual([]);
    });
  });
}
