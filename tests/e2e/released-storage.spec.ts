import { readFileSync } from 'node:fs';
import { button, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';
import { command, recent, title } from './project-page';

const fixture = (folder, name) =>
  JSON.parse(readFileSync(`tests/fixtures/${folder}/${name}`, 'utf8'));

async function reopen(page, folder) {
  await withoutWebGl(page);
  // A file of the site that runs none of its code.
  await page.goto('/icon.svg');
  await page.evaluate(
    ({ name, version, stores, local = {} }) =>
      new Promise((resolve) => {
        Object.assign(localStorage, local);
        const request = indexedDB.open(name, version);
        request.onupgradeneeded = () => {
          for (const [storeName, records] of Object.entries(stores)) {
            const store = request.result.createObjectStore(storeName);
            for (const [key, value] of Object.entries(records)) store.put(value, key);
          }
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    fixture(folder, 'storage.json'),
  );

  await page.goto('/');
  await button(page, 'Project').click();
  await recent(page).click();
  const written = fixture(folder, 'project.json');
  await expect(title(page)).toHaveValue(written.title);

  const download = page.waitForEvent('download');
  await command(page, 'Save as a file');
  const saved = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(saved).toMatchObject(written);
}

test('a project that the first release stored opens whole', ({ page }) => reopen(page, 'format-1'));

test('all that release 0.2 stored opens whole, and is still on offer', async ({ page }) => {
  await reopen(page, 'release-0.2');
  await expect(button(page, 'Kept in this browser')).toBeVisible();
  const buffer = Buffer.from('name;F1\nA;4');
  await page
    .getByTestId('load-file')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByLabel('Saved mapping')).toContainText('Hall');

  await page.keyboard.press('Escape');
  await command(page, 'New project');
  const download = page.waitForEvent('download');
  await command(page, 'Save as a file');
  const { office } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(office).toEqual(fixture('release-0.2', 'project.json').office);
});
