import { withoutWebGl } from './editor-page';
import { expect, test } from './fixtures';

test.use({ locale: 'de-AT' });

test('follows the browser, keeps what is half typed on a switch, and remembers it', async ({
  page,
}) => {
  await page.goto('/');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page).toHaveTitle('Treenail: Holzverbindungen');

  const field = page.locator('[data-kind=number] input').first();
  await field.fill('12,x');
  await expect(page.getByText('Geben Sie eine Zahl ein').first()).toBeVisible();
  await page.getByRole('combobox', { name: 'Sprache' }).selectOption('it');
  await expect(page.getByText('Inserire un numero').first()).toBeVisible();
  await expect(field).toHaveValue('12,x');

  await page.reload();
  await expect(page).toHaveTitle('Treenail: collegamenti in legno');
  await expect(page.locator('html')).toHaveAttribute('lang', 'it');
});

test('keeps its translated title where the page is slow to start', async ({ page, context }) => {
  await withoutWebGl(page);
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto('/', { waitUntil: 'networkidle' });
  await expect(page.getByRole('combobox', { name: 'Sprache' })).toBeAttached();
  expect(await page.locator('title').allTextContents()).toEqual(['Treenail: Holzverbindungen']);
});

test('loads no other language', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text());
  });
  await page.goto('/');
  await expect(page.getByRole('combobox', { name: 'Sprache' })).toBeAttached();
  const loaded = (await Promise.all(scripts)).join('');
  const words = ['Nutzungsklasse', 'Classe di servizio', 'Untitled project'];
  expect(words.filter((each) => loaded.includes(each))).toEqual(['Nutzungsklasse']);
});

test('falls back to English when its language cannot be loaded', async ({ page }) => {
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    await ((await response.text()).includes('Unbenanntes Projekt')
      ? route.abort()
      : route.fulfill({ response }));
  });
  await page.goto('/');
  await expect(page.getByText('The language could not be loaded.')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('switches where storage is blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('/');
  await page.getByRole('combobox', { name: 'Sprache' }).selectOption('el');
  await expect(page.locator('html')).toHaveAttribute('lang', 'el');
});
