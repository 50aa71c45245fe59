import { ENGINE_ID, ENGINE_VERSION } from '@/exchange/version';
import { CONNECTIONS } from '@/project/all';
import { beam } from '../support/samples';
import { beamLink, button, field } from './editor-page';
import { expect, test } from './fixtures';
import { loads, printed, ready, reportOf, squeezed } from './report-page';

test('the PDF holds the figures, and every page its furniture', async ({ page }) => {
  const title = 'Hall "A" \\ </style>';
  await page.clock.setFixedTime(new Date(2030, 2, 5, 12));
  await page.goto(reportOf([beam()], { title, author: 'Öz }' }));
  const pages = await printed(page);

  expect(pages.length).toBeGreaterThan(1);
  for (const [index, text] of pages.entries()) {
    const number = `Page ${index + 1} of ${pages.length}`;
    for (const words of [
      title,
      'Öz }',
      '5 March 2030',
      `Treenail ${ENGINE_VERSION} (${ENGINE_ID})`,
      number,
    ]) {
      expect(text).toContain(squeezed(words));
    }
  }
  expect(pages[0]).toContain(squeezed('design aid, independent of the makers'));
  // By hand: b_ef = 0.67 · 100, τ_d = 1.5 · 6000 / (67 · 160) and f_v,d = 0.8 · 4 / 1.3.
  for (const words of ['0.67 · 100 = 67 mm', '= 0.8396 N/mm', '0.8 · 4 1.3 = 2.462', 'Scale 1:']) {
    expect(pages.join('')).toContain(squeezed(words));
  }
  await expect(page.getByAltText('3D picture of the joint')).toHaveJSProperty('naturalWidth', 1000);
});

test('the first page counts the joints that fail or are not covered', async ({ page }) => {
  const overloaded = beam({ loads: [{ duration: 'medium', V: 60 }] });
  await page.goto(reportOf([beam(), overloaded, beam({ loads: [] })]));
  const [first] = await printed(page);
  expect(first).toContain(squeezed('Joints that fail: 1 of 3'));
  expect(first).toContain(squeezed('Joints that are not covered: 1 of 3'));
});

test('the short form counts the rows left out, and choices survive a reload', async ({ page }) => {
  await page.goto(reportOf([beam(), beam({ name: 'Eaves', loads: loads(30) })]));
  await page.getByLabel('Joints in the report').selectOption('2. Eaves');
  await page.getByLabel('Short form').check();
  await page.reload();
  const text = (await printed(page)).join('');
  expect(text).toContain(squeezed('Rows left out: 29 of 30'));
  expect(text).toContain(squeezed('This report covers one of the project'));
  expect(text).not.toContain('J1');
  expect(text).not.toContain(squeezed('Print or save'));
});

test('it prints in Greek, on white, and without WebGL', async ({ freshProfile }) => {
  const page = await freshProfile({ locale: 'el', colorScheme: 'dark' });
  // The picture is made in a worker, which an init script does not reach.
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    const body = `OffscreenCanvas.prototype.getContext = () => null;${await response.text()}`;
    await route.fulfill({ response, body });
  });
  await page.goto(reportOf([beam()]));
  const text = (await printed(page)).join('');
  expect(text).toContain(squeezed('Σελίδα 1 από'));
  // A fraction is read from top to bottom.
  expect(text).toContain(squeezed('0,8 · 4   1,3 = 2,462'));
  await expect(page.locator('main img')).toHaveCount(0);
  await expect(page.locator('main')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('two joints that pass are “both”', async ({ page }) => {
  await page.goto(reportOf([beam(), beam()]));
  await expect(page.getByText('Both joints pass')).toBeVisible();
});

test('on a phone it reflows, and still prints on A4', async ({ freshProfile }) => {
  const viewport = { width: 360, height: 740 };
  const page = await freshProfile({ viewport, isMobile: true, locale: 'de' });
  const long = 'W'.repeat(80);
  const joints = [CONNECTIONS.wkr.example, beam({ name: long, remark: long })];
  await page.goto(reportOf(joints, { title: long, office: { name: long } }));
  await ready(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);

  const pages = await printed(page);
  expect(pages.at(-1)).toContain(`Seite${pages.length}von${pages.length}`);
});

test('the contents lead to a section, and leave the link alone', async ({ page }) => {
  await page.goto(reportOf([beam()]));
  await ready(page);
  const address = page.url();
  await page.getByRole('navigation').getByRole('button', { name: 'Calculation' }).click();
  await expect(page.getByRole('heading', { name: 'Calculation' })).toBeInViewport();
  expect(page.url()).toBe(address);
});

test('the editor opens its present state, and warns while that is stale', async ({ page }) => {
  await page.goto(beamLink());
  await field(page, 'hef').fill('170');
  await field(page, 'x').fill('7o');
  await button(page, 'Report').click();
  await expect(page.getByText('The report holds the last valid values')).toBeVisible();
  const opened = page.context().waitForEvent('page');
  await button(page, 'Open the report anyway').click();
  await expect((await opened).getByRole('definition').getByText('170 mm').first()).toBeVisible();
});

test('a project too long for an address is handed over', async ({ page }) => {
  const name = () => crypto.randomUUID() + crypto.randomUUID();
  const rows = loads(20_000).map((row) => ({ ...row, name: name() }));
  await page.goto(beamLink({ loads: rows }));
  const opened = page.context().waitForEvent('page');
  await button(page, 'Report').click();
  const report = await opened;
  await ready(report);
  expect(report.url()).toContain('?held=');
  expect(await report.evaluate(() => document.querySelectorAll('tr').length)).toBeGreaterThan(
    20_000,
  );

  await report.evaluate(() => location.replace('?held=gone'));
  await expect(report.getByText('Open the report from the editor again')).toBeVisible();
});

test('500 joints are summed up, and printed in volumes', async ({ page }) => {
  await page.goto(reportOf(Array.from({ length: 500 }, () => beam())));
  await expect(page.getByText('All 500 joints pass')).toBeVisible();
  await expect(page.getByText('Only joints 1 to 25 follow it')).toBeVisible();
  await page.getByLabel('Joints in the report').selectOption('500');
  await expect(button(page, 'Print or save as PDF')).toBeEnabled();
  await expect(page.getByRole('heading', { level: 2 })).toContainText(['500. J1']);
});
