import type { Page } from '@playwright/test';
import { EXAMPLE_PROJECT } from '../support/example';
import { beamLink, button, check, choose, field, linkWith, verdict } from './editor-page';
import { expect, test } from './fixtures';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const onScreen = async (page: Page) => ({
  inputs: await page
    .locator('main input')
    .evaluateAll((inputs) => inputs.map(({ name, value }) => [name, value])),
  choices: await page.getByRole('combobox').allTextContents(),
  verdict: await verdict(page).textContent(),
  results: await page.getByRole('region', { name: 'Results' }).textContent(),
  labels: (await page.locator('[data-measure]').allTextContents()).sort(),
});

async function breakMendAndShare(
  page: Page,
  recipient: Page,
  { path, measure, rule, broken, mended },
) {
  const label = page.locator(`[data-measure="${measure}"]`);
  const judged = [verdict(page), check(page, rule), label];

  await field(page, path).fill(broken);
  for (const element of judged) await expect(element).toHaveAttribute('data-status', 'fail');

  await field(page, path).fill(mended);
  for (const element of judged) await expect(element).toHaveAttribute('data-status', 'pass');
  await expect(label).toContainText(mended);

  await button(page, 'Share').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  await page.keyboard.press('Escape');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URL(link).hash.length).toBeLessThan(600);
  await expect(page).toHaveURL(link);

  await recipient.goto(link);
  await expect(field(recipient, path)).toHaveValue(mended);
  const sent = await onScreen(page);
  await expect.poll(() => onScreen(recipient)).toEqual(sent);
}

test('a WKR whose layer is too high turns red, is mended and shared', async ({
  page,
  freshProfile,
}) => {
  await page.goto('/');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await breakMendAndShare(page, await freshProfile(), {
    path: 'HB',
    measure: 'HB',
    rule: 'layer-height',
    broken: '300',
    mended: '12',
  });
});

test('a notch whose plates are too long turns red, is mended and shared', async ({
  page,
  freshProfile,
}) => {
  await page.goto(beamLink());
  await choose(page, 'reinforcement', 'plates');
  // l_r may be 0.25 to 0.5 of the notch's depth, which is 60 mm.
  await breakMendAndShare(page, await freshProfile(), {
    path: 'reinforcement.lr',
    measure: 'lr',
    rule: 'plate-ratio',
    broken: '45',
    mended: '29',
  });
});

test('the link is shown for copying by hand when the clipboard refuses', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
  });
  await page.goto(beamLink());
  await button(page, 'Share').click();
  await expect(page.getByText('did not allow copying')).toBeVisible();
  await expect(page.getByLabel('Link to this project')).toHaveValue(page.url());
});

test('a damaged link shows no joint, until a new project is started', async ({ page }) => {
  const damaged = beamLink().slice(0, -9);
  await page.goto(damaged);
  await expect(page.getByTestId('refused-link')).toContainText('cut short');
  await expect(verdict(page)).toHaveCount(0);
  await expect(page).toHaveURL(damaged);

  await button(page, 'Start a new project').click();
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
});

test('a link pasted over another replaces it, and a newer one says so', async ({ page }) => {
  await page.goto(beamLink());
  await field(page, 'hef').fill('half typed');
  await page.goto(beamLink({ hef: 180 }));
  await expect(field(page, 'hef')).toHaveValue('180');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');

  await page.goto(linkWith({ ...EXAMPLE_PROJECT, format: 2 }));
  await expect(page.getByTestId('refused-link')).toContainText('newer version');
  await expect(verdict(page)).toHaveCount(0);
});

test('the page as served holds no verdict', async ({ request }) => {
  const html = await (await request.get('/')).text();
  expect(html).toContain('Treenail');
  expect(html).not.toContain('data-status');
});

test('treenail serve opens a link whose # was encoded', async ({ page }) => {
  await page.goto(beamLink({ hef: 170 }).replace('#', '%23'), { waitUntil: 'commit' });
  await expect(field(page, 'hef')).toHaveValue('170');
});
