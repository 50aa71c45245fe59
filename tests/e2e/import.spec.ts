import { utils, write } from '@e965/xlsx';
import { CONNECTIONS } from '@/project/all';
import { beamLink, button, cell, linkWith } from './editor-page';
import { expect, test } from './fixtures';

test('a pasted block maps from its cell, and is one undo step', async ({ page }) => {
  await page.goto(beamLink());
  await cell(page, 0, 'V').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '4,5\tkurz\n7\tlang\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Append rows').click();
  await expect(cell(page, 1, 'V')).toHaveValue('4.5');
  await expect(cell(page, 2, 'duration')).toHaveValue('long');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(cell(page, 1, 'V')).toHaveCount(0);
});

test('a workbook is imported once its faulty row is unticked', async ({ page }) => {
  await page.goto(beamLink());
  const sheet = utils.aoa_to_sheet([
    ['Case', 'FZ [N]'],
    ['A', -4200],
    ['B', 'open'],
  ]);
  const buffer = write(utils.book_new(sheet, 'Loads'), { type: 'buffer' });
  await page
    .getByTestId('load-file')
    .setInputFiles({ name: 'a.xlsx', mimeType: 'application/zip', buffer });
  await page.getByLabel('Column of V').selectOption({ label: 'FZ [N]' });
  await page.getByLabel('Sign of V').selectOption({ label: 'Reversed' });
  await expect(button(page, 'Replace all rows')).toBeDisabled();
  await page.getByLabel('Import row 3').uncheck();
  await button(page, 'Replace all rows').click();
  await expect(cell(page, 0, 'V')).toHaveValue('4.2');
});

test('a sorted row keeps its place while it is typed in', async ({ page }) => {
  await page.goto(beamLink({ loads: [2, 90, -1, 4].map((V) => ({ duration: 'medium', V })) }));
  await button(page, 'Worst first').click();
  const numbers = page.getByRole('rowheader');
  await expect(numbers).toHaveText(['2', '3', '4', '1']);
  await cell(page, 0, 'V').fill('200');
  await expect(numbers).toHaveText(['2', '3', '4', '1']);
  await cell(page, 0, 'V').blur();
  await expect(numbers).toHaveText(['1', '2', '3', '4']);
});

test('a moment beside forces in N waits for its unit', async ({ page }) => {
  const joints = [CONNECTIONS.dowelled.example];
  await page.goto(linkWith({ format: 1, title: '', annex: 'EN', joints }));
  await expect(page.getByRole('columnheader').filter({ hasText: 'kNm' })).toHaveCount(1);
  const buffer = Buffer.from('name;V [N];M\nA;4000;2500');
  await page
    .getByTestId('load-file')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('The moment has no unit')).toBeVisible();
  await expect(button(page, 'Replace all rows')).toBeDisabled();
  await page.getByLabel('Unit of M').selectOption({ label: 'Nm' });
  await expect(page.getByText('= 2.5 kNm')).toBeVisible();
  await button(page, 'Replace all rows').click();
  await expect(cell(page, 0, 'M')).toHaveValue('2.5');
});
