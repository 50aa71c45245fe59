import { deflateRawSync } from 'node:zlib';
import { frame } from '@/exchange/link/frame';
import { markedUpProject, MARKUP } from '../support/markup';
import { beamLink, cell, field, linkWith, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';
import { drop, notice, records, title } from './project-page';

test.beforeEach(({ page }) => withoutWebGl(page));

test('a refused file, table or link leaves the open project as it was', async ({ page }) => {
  await page.goto(beamLink({}, 'Barn'));
  await field(page, 'hef').fill('170');
  await expect.poll(() => records(page, 'projects')).toMatchObject([{ joints: [{ hef: 170 }] }]);
  const stored = await records(page, 'projects');
  async function expectUntouched() {
    await expect(title(page)).toHaveValue('Barn');
    await expect(field(page, 'hef')).toHaveValue('170');
    await expect(cell(page, 0, 'V')).toHaveValue('6');
    expect(await records(page, 'projects')).toEqual(stored);
  }

  await drop(page, 'deep.json', Buffer.alloc(10_000, '['));
  await expect(notice(page)).toContainText('nested');
  await expectUntouched();

  const buffer = Buffer.from(`name,V\nA,1\n${','.repeat(4e6)}`);
  const table = { name: 'commas.csv', mimeType: 'text/csv', buffer };
  await page.getByTestId('load-file').setInputFiles(table);
  await expect(page.getByRole('dialog')).toContainText('too large');
  await page.keyboard.press('Escape');
  await expectUntouched();

  const packed = deflateRawSync(Buffer.alloc(1e8, ' ')).toString('base64url');
  await page.goto(`/#${frame(`1${packed}`)}`);
  await expect(page.getByTestId('refused-link')).toContainText('20 MB');
  await page.goBack();
  await expectUntouched();
});

test('markup in any name stays text in the editor, the client’s view and the report', async ({
  page,
}) => {
  const link = linkWith(markedUpProject);
  async function expectAsText(...names: (keyof typeof MARKUP)[]) {
    for (const name of names) await expect(page.locator('body')).toContainText(MARKUP[name]);
    await expect(page.locator('img[src="x"]')).toHaveCount(0);
  }

  await page.goto(link);
  await expect(title(page)).toHaveValue(MARKUP.title);
  await expect(verdict(page)).toContainText(MARKUP.row);
  await expectAsText('joint', 'anchor');

  await page.goto(`/view${link}`);
  await expectAsText('title', 'client', 'author', 'joint', 'grade', 'anchor');

  await page.goto(`/report${link}`);
  await expectAsText('title', 'client', 'author', 'joint', 'row', 'grade', 'anchor');
});
