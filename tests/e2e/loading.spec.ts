import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { EXAMPLE_PROJECT } from '../support/example';
import {
  beamLink,
  button,
  field,
  linkWith,
  verdict,
  withoutWebGl,
  chooseProduct,
} from './editor-page';
import { expect, test } from './fixtures';
import { tabs } from './project-page';

/** Each type's code names its own purpose, and no other code does. */
const isCodeOf = (type, script: string) => script.includes(CONNECTIONS[type].purpose.key);

test.beforeEach(({ page }) => withoutWebGl(page));

for (const path of ['', '/view', '/report']) {
  test(`${path}/ loads the type of its joint, and no other`, async ({ page }) => {
    const scripts: Promise<string>[] = [];
    await page.goto(path + beamLink());
    await expect(verdict(page)).toContainText('Shear at the notch');
    for (const address of await page.evaluate(() => [...document.scripts].map(({ src }) => src))) {
      if (address) scripts.push(page.request.get(address).then((response) => response.text()));
    }
    const code = (await Promise.all(scripts)).join();
    expect(JOINT_TYPES.filter((type) => isCodeOf(type, code))).toEqual(['notch']);
  });
}

test('a type that comes later speaks the language that was chosen', async ({ page }) => {
  await page.goto(beamLink());
  await page.getByLabel('Language').selectOption('de');
  await page.getByRole('navigation').getByRole('button').last().click();
  await chooseProduct(page, 'radial');
  const { words } = await CONNECTIONS.radial.translations.de();
  await expect(page.getByRole('main')).toContainText(words['check.radial-1t']);
});

test('a type that cannot be fetched is said to be so', async ({ page }) => {
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    await (isCodeOf('notch', await response.text()) ? route.abort() : route.fulfill({ response }));
  });
  await page.goto(beamLink());
  await expect(page.getByRole('main')).toContainText('could not be loaded');
  await expect(verdict(page)).toHaveCount(0);
});

test('a reload returns to the joint that was open', async ({ page }) => {
  const joints = [CONNECTIONS.wkr.example, { ...CONNECTIONS.notch.example, name: 'Rafter' }];
  await page.goto(linkWith({ ...EXAMPLE_PROJECT, joints }));
  await button(page, 'Passes Rafter').click();
  await page.reload();
  await expect(field(page, 'hef')).toBeVisible();
  await expect(tabs(page).last().getByRole('button').first()).toHaveAttribute(
    'aria-current',
    'true',
  );
});
