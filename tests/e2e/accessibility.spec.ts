import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { beamLink, button, check, field, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

async function expectNothingSerious(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(serious).toEqual([]);
}

const theme = (page: Page) => page.locator('html');

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('/');
    await expect(theme(page)).toHaveAttribute('data-theme', colorScheme);
    await expect(page.locator('[data-measure]:visible').first()).toBeVisible();
    await check(page, 'uplift').locator('summary').click();
    await expectNothingSerious(page);

    await field(page, 'HB').fill('300');
    await page.getByRole('button', { name: /× Nail/ }).click();
    await expectNothingSerious(page);

    for (const name of ['Add a joint', 'Share', 'Describe, duplicate or remove this joint']) {
      await button(page, name).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNothingSerious(page);
      await page.keyboard.press('Escape');
    }

    await page.setViewportSize({ width: 390, height: 844 });
    await field(page, 'HB').fill('x');
    await expectNothingSerious(page);
    await page.goto(beamLink({ loads: [] }));
    await button(page, 'Loads').click();
    await expect(verdict(page)).toHaveAttribute('data-status', 'not-covered');
    await expectNothingSerious(page);
    await page.goto('/#damaged');
    await expect(page.getByTestId('refused-link')).toBeVisible();
    await expectNothingSerious(page);
  });
}

test.describe('the panels', () => {
  test.beforeEach(({ page }) => withoutWebGl(page));

  test('follow the system’s theme until the user chooses', async ({ page }) => {
    await page.goto('/');
    await page.emulateMedia({ colorScheme: 'dark' });
    await button(page, 'Use the light theme').click();
    await page.reload();
    await expect(button(page, 'Use the dark theme')).toBeVisible();
    await expect(theme(page)).toHaveAttribute('data-theme', 'light');
  });

  test('change theme where storage is blocked', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await page.goto('/');
    await button(page, 'Use the dark theme').click();
    await expect(theme(page)).toHaveAttribute('data-theme', 'dark');
  });

  test('can be skipped to, without touching the link', async ({ page }) => {
    await page.goto(beamLink());
    await expect(verdict(page)).toBeVisible();
    const address = page.url();
    await page.keyboard.press('Tab');
    await expect(button(page, 'Skip to the inputs')).toBeFocused();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('region', { name: 'Results' }).locator(':focus')).toHaveCount(1);
    expect(page.url()).toBe(address);
  });

  test('announce the verdict without its figures', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByTestId('announcement')).toHaveText('Passes');
    await field(page, 'member.b').fill('80');
    await expect(page.getByTestId('announcement')).toHaveText('Fails: Edge distance');
  });

  for (const width of [390, 768, 1024, 1280]) {
    test(`never scroll sideways at ${width} px`, async ({ page }) => {
      const scrollingSideways = () =>
        page.locator('html, main *').evaluateAll((elements) =>
          elements
            .filter((element) => element.scrollWidth > element.clientWidth + 1)
            .filter((e) => e.matches('html') || /auto|scroll/.test(getComputedStyle(e).overflowX))
            .map(({ tagName, className }) => `${tagName} ${className}`),
        );
      await page.setViewportSize({ width, height: 844 });
      for (const type of JOINT_TYPES) {
        const joint = { ...CONNECTIONS[type].example, name: type };
        await page.goto(linkWith({ format: 1, title: '', annex: 'EN', joints: [joint] }));
        await expect(page.getByRole('navigation')).toHaveText(type);
        await page
          .locator('main details')
          .evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
        for (const pane of ['Loads', 'Results', 'Inputs']) {
          if (width < 1000) await button(page, pane).click();
          // A formula breaks its lines once its pane has a width.
          await expect.poll(scrollingSideways, { message: `${type}, ${pane}` }).toEqual([]);
        }
      }
    });
  }
});
