import { pathToFileURL } from 'node:url';
import { button, cell, field, verdict, withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

test.use({ viewport: { width: 1366, height: 768 } });

test('a joist’s three answers are compared, one is taken, and it is sent as a file', async ({
  page,
  freshProfile,
}) => {
  await page.goto('/');
  await button(page, 'Add a joint').click();
  await page.getByRole('button', { name: /^Joist to header/ }).click();
  await expect(page.getByText('Enter your timber and loads')).toBeVisible();
  await field(page, 'member.b').fill('120');
  await cell(page, 0, 'V').fill('9');
  await button(page, 'Find a design').click();

  const design = (number: number) => page.getByRole('article', { name: `Design ${number}` });
  const answers = [/Tenon/, /crossed.*2 × Screw/, /IdeFix.*× Connector/];
  for (const [index, words] of answers.entries()) {
    const answer = design(index + 1);
    await expect(answer).toContainText(words);
    await expect(answer).toContainText(/Passes\s*[01]\.\d\d/);
    await expect(answer.locator('img')).toHaveJSProperty('naturalWidth', 220);
    await expect(answer.getByRole('button')).toBeInViewport({ ratio: 1 });
  }
  await expect(design(3).getByRole('list')).toBeInViewport({ ratio: 1 });
  await page.screenshot({ path: test.info().outputPath('compared.png') });

  await design(3).getByRole('button').click();
  await expect(verdict(page)).toHaveAttribute('data-status', 'pass');
  await expect(field(page, 'member.b')).toHaveValue('120');
  await expect(cell(page, 0, 'Fv')).toHaveValue('9');
  await expect(cell(page, 0, 'Ft')).toHaveValue('0');

  await button(page, 'Share').click();
  const downloading = page.waitForEvent('download');
  await button(page, 'Save as one file').click();
  const file = test.info().outputPath('joist.html');
  await (await downloading).saveAs(file);

  const client = await freshProfile({ offline: true, viewport: { width: 1366, height: 768 } });
  await withoutWebGl(client);
  await client.goto(pathToFileURL(file).href);
  await client.getByRole('button', { name: /J2/ }).click();
  await expect(client.getByRole('main')).toContainText('IdeFix');
  await expect(verdict(client)).toHaveAttribute('data-status', 'pass');
});

test('the panel keeps to a greatest utilisation, and says why a type is not offered', async ({
  page,
}) => {
  await withoutWebGl(page);
  await page.goto('/');
  await button(page, 'Add a joint').click();
  await page.locator('[data-job="postOnConcrete"]').click();
  await button(page, 'Find a design').click();
  await expect(page.getByText(/WKR was not tried: Hd would be lost/)).toBeVisible();
  await expect(page.getByRole('article', { name: 'Design 1' })).toBeVisible();

  await page.getByLabel('Utilisation up to').selectOption('0.5');
  await expect(page.getByText(/^Nothing fits/)).toBeVisible();
  await expect(page.getByRole('article', { name: 'Design 1' })).toHaveCount(0);
});
