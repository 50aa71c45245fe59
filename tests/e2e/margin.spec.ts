import { CONNECTIONS } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import { field, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

// By (6.60) it carries 164.92 N for each mm of its width.
const beam = {
  ...CONNECTIONS.notch.example,
  member: { grade: 'C24', b: 100, h: 200 },
  hef: 150,
  x: 150,
  shape: 'top',
  reinforcement: undefined,
  loads: [{ name: 'LC1', duration: 'medium', V: 10 }],
};

test('the margin is read, a value is taken from the plot, and one undo takes it back', async ({
  page,
}) => {
  await withoutWebGl(page);
  await page.goto(linkWith({ ...EXAMPLE_PROJECT, annex: 'EN', joints: [beam] }));
  const factor = page.getByTestId('load-factor');
  const opener = page.locator('[data-margin="member.b"]');
  const margin = page.getByTestId('margin');
  const plot = margin.getByRole('slider');
  await expect(factor).toContainText('× 1.64');

  await opener.click();
  await expect(margin.getByRole('listitem')).toHaveText([/overloaded \d+ to 60/, /Passes 61 to/]);
  await expect(plot).toBeFocused();
  for (let press = 0; press < 4; press += 1) await page.keyboard.press('Shift+ArrowLeft');
  await expect(plot).toHaveAttribute('aria-valuetext', /^60\smm.*overloaded.*1\.01/);
  await page.keyboard.press('Enter');
  await expect(field(page, 'member.b')).toHaveValue('60');
  await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
  await expect(factor).toContainText('× 0.98');

  await opener.click();
  await plot.hover({ position: { x: 250, y: 80 } });
  await expect(plot).toHaveAttribute('aria-valuetext', /Passes/);
  const pointed = await plot.getAttribute('aria-valuenow');
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'member.b')).toHaveValue(pointed);
  await page.keyboard.press('Control+z');
  await expect(field(page, 'member.b')).toHaveValue('60');

  await field(page, 'member.b').fill('');
  await expect(factor).toBeHidden();
  await expect(opener).toBeDisabled();
});
