import { CONNECTIONS } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import {
  beamLink,
  button,
  cell,
  check,
  choose,
  field,
  fieldRow,
  linkWith,
  verdict,
  withoutWebGl,
  chooseProduct,
} from './editor-page';
import { expect, test } from './fixtures';

test('a number field takes a decimal comma, steps, and undoes as one edit', async ({ page }) => {
  await page.goto(beamLink());
  const hef = field(page, 'hef');
  await hef.selectText();
  await hef.pressSequentially('170,5');
  await expect(hef).toHaveValue('170,5');
  await expect(page.locator('[data-measure="hef"]')).toContainText('170.5');
  await hef.press('ArrowUp');
  await expect(hef).toHaveValue('171.5');
  await hef.press('Shift+ArrowDown');
  await expect(hef).toHaveValue('161.5');

  await hef.press('Control+z');
  await expect(hef).toHaveValue('160');
  await button(page, 'Redo').click();
  await expect(hef).toHaveValue('161.5');
});

test('an unfinished field says why, keeps its text and leaves nothing green', async ({ page }) => {
  await page.goto(beamLink());
  await field(page, 'member.h').fill('100');
  await expect(fieldRow(page, 'member.h').getByRole('alert')).toBeVisible();
  await expect(fieldRow(page, 'hef').getByRole('alert')).toBeVisible();

  await field(page, 'member.h').fill('22o');
  await choose(page, 'member.grade', 'C30');
  await expect(field(page, 'member.h')).toHaveValue('22o');
  await expect(fieldRow(page, 'member.h')).toContainText('Enter a number');
  await expect(verdict(page)).toContainText('Out of date');
  await expect(page.locator('[data-status="pass"]:not([data-measure])')).toHaveCount(0);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('last valid values');
  await page.keyboard.press('Escape');

  await field(page, 'member.h').fill('200');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await expect(field(page, 'member.grade')).toHaveText('C30');
  await expect(page.locator('main').getByRole('alert')).toHaveCount(0);
});

test('a figure passed on the way to an invalid one is never kept', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink({ loads: [{ duration: 'medium', V: 60 }] }));
  await cell(page, 0, 'V').selectText();
  await page.keyboard.type('1.200,5');
  await field(page, 'hef').selectText();
  await page.keyboard.type('250');
  await button(page, 'Project').click();
  await expect(page.getByRole('dialog')).toContainText('The file holds the last valid values');
  await page.reload();
  await expect(cell(page, 0, 'V')).toHaveValue('60');
  await expect(field(page, 'hef')).toHaveValue('160');
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
});

test('a force and the field that it needs wait for each other', async ({ page }) => {
  await withoutWebGl(page);
  const loads = [{ name: '', duration: 'short', F1: 1, F23: 0, F45: 0 }];
  const joint = { ...CONNECTIONS.akr.example, e: undefined, loads };
  await page.goto(linkWith({ ...EXAMPLE_PROJECT, joints: [joint] }));
  await cell(page, 0, 'F45').fill('500');
  await expect(verdict(page)).toHaveAttribute('data-status', 'stale');
  await field(page, 'e').fill('20');
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');

  await field(page, 'e').fill('');
  await expect(verdict(page)).toHaveAttribute('data-status', 'stale');
  await cell(page, 0, 'F45').fill('0');
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await expect(field(page, 'e')).toHaveValue('');
});

test('Share follows an undo, made on a Greek keyboard', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink());
  await field(page, 'hef').fill('170');
  await button(page, 'Share').click();
  const link = page.getByLabel('Link to this project');
  await link.dispatchEvent('keydown', { key: 'ζ', code: 'KeyZ', ctrlKey: true });
  await expect(link).toHaveValue(new RegExp(`${beamLink()}$`));
});

test('a field shows its range, and a list marks what does not fit', async ({ page }) => {
  await page.goto(beamLink());
  await choose(page, 'reinforcement', 'plates');
  await expect(fieldRow(page, 'reinforcement.lr')).toContainText(/Allowed: 15 to 30\smm/);

  await page.goto('/');
  await field(page, 'HB').fill('60');
  await field(page, 'pattern').click();
  // Pattern 2 starts 60 mm above the base, which leaves no end distance over such a layer.
  await expect(page.locator('[data-option="2"]')).toHaveAccessibleDescription('Does not fit');
  await expect(page.locator('[data-option="2"]').getByText('Does not fit')).toBeVisible();
  await expect(page.locator('[data-option="1"]').getByText('Does not fit')).toBeHidden();
});

test('own factors enter the derivation', async ({ page }) => {
  await page.goto(beamLink());
  await choose(page, 'annex', 'own');
  await field(page, 'annex.gammaM').fill('1,6');
  await check(page, 'notch-shear').locator('summary').click();
  // f_v,d = 0.8 · 4 / 1.6, whose fraction bar is no text.
  await expect(check(page, 'notch-shear')).toContainText(/0\.8·41\.6\s*= 2\sN\/mm²/);
  await expect(check(page, 'notch-shear')).toContainText('EN 1995-1-1');
});

test('an assumption leads to its field, in a section that was closed', async ({ page }) => {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  await expect(field(page, 'maker.spread')).toBeHidden();
  await page.getByRole('listitem').filter({ hasText: 'outer holes' }).getByRole('button').click();
  await expect(field(page, 'maker.spread')).toBeFocused();
});

test('joints are added, renamed and removed', async ({ page }) => {
  await page.goto(beamLink({ hef: 60 }));
  const tabs = page.getByRole('navigation').getByRole('listitem');
  await button(page, 'Add a joint').click();
  await chooseProduct(page, 'wkr');
  await expect(tabs.first()).toHaveAttribute('data-status', 'fail');
  await expect(tabs.last()).toHaveAttribute('data-status', 'pass');
  await expect(page.getByTestId('worst-joint')).toHaveAttribute('data-status', 'fail');

  await button(page, 'Describe, duplicate or remove this joint').click();
  await page.getByLabel('Name of the joint').fill('Sill');
  await expect(tabs).toHaveText(['J1', 'Sill']);
  await button(page, 'Remove this joint').click();
  await expect(tabs).toHaveText(['J1']);
  await expect(field(page, 'hef')).toHaveValue('60');
});

test('without WebGL the form and the results still work', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink());
  await expect(page.getByRole('region', { name: '3D model' })).toContainText('WebGL');
  await field(page, 'hef').fill('60');
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
});

test('a phone shows the model and the verdict first, and the rest in tabs', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(beamLink());
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await expect(page.locator('canvas')).toBeInViewport();
  for (const name of ['Loads', 'Results', 'Inputs']) {
    await expect(page.getByRole('region', { name })).toBeHidden();
    await button(page, name).click();
    await expect(page.getByRole('region', { name })).toBeVisible();
  }
});

test('a broken rule decides the verdict and the rows, and an overload does', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto('/');
  const firstRow = page.getByRole('row').nth(1);
  await field(page, 'member.b').fill('80');
  await expect(verdict(page)).toContainText('A rule is broken');
  await expect(verdict(page)).toContainText('counts only once all rules are met');
  await expect(firstRow).toContainText('Rule broken');
  await expect(page.getByRole('table').locator('[data-status="pass"]')).toHaveCount(0);
  await expect(page.locator('[data-check]').first()).toHaveAttribute('data-status', 'fail');

  await cell(page, 0, 'F1').fill('500');
  await expect(verdict(page)).toContainText('Broken rules as well: 1');
  await expect(firstRow).toContainText('Governs');
  await expect(page.getByRole('row').nth(2)).toContainText('Rule broken');
});

test('an exception keeps the project and offers undo', async ({ page }) => {
  await withoutWebGl(page);
  await page.goto(beamLink({}, 'Barn'));
  await expect(verdict(page)).toBeVisible();
  await page.evaluate(() => {
    // Printing a figure sets its minus sign.
    const { replace } = String.prototype;
    String.prototype.replace = function (pattern, sign) {
      if (String(this) === '171.25' && sign === '−') throw new Error('A fault in a panel');
      return replace.call(this, pattern, sign);
    };
  });
  await field(page, 'hef').selectText();
  await page.keyboard.insertText('171.25');
  await page.keyboard.press('Tab');
  await expect(page.locator('main').getByRole('alert')).toContainText('Your project is kept');
  await expect(page.getByLabel('Project title')).toHaveValue('Barn');
  await button(page, 'Undo the last change').click();
  await expect(field(page, 'hef')).toHaveValue('160');
});

test('what is scrolled out of sight follows an edit, and a status does so at once', async ({
  page,
}) => {
  await withoutWebGl(page);
  await page.setViewportSize({ width: 1366, height: 500 });
  await page.goto('/');
  const rules = page.locator('details', { has: page.getByRole('heading', { name: /^Distances/ }) });
  await expect(rules).not.toBeInViewport();
  await field(page, 'member.b').fill('173');
  // The outer holes lie 45 mm apart.
  await expect(rules).toContainText(`a4,c = ${(173 - 45) / 2} mm`);

  await page.evaluate(() =>
    addEventListener('input', () =>
      requestAnimationFrame(() => {
        window.failingInFrame = document.querySelectorAll('[data-check][data-status=fail]').length;
      }),
    ),
  );
  await field(page, 'member.b').fill('50');
  await expect(rules.locator('[data-status=fail]').first()).toBeInViewport();
  const failing = await page.locator('[data-check][data-status=fail]').count();
  await expect.poll(() => page.evaluate(() => window.failingInFrame)).toBe(failing);
});
