import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { button, cell, verdict, productCard } from './editor-page';
import { expect, test } from './fixtures';

/** Its example leaves a steel part to the engineer. */
const INCOMPLETE = ['radial'];

for (const type of JOINT_TYPES) {
  test(`${type}: holds from the gallery, and shows why it fails when overloaded`, async ({
    page,
  }) => {
    await page.goto('/');
    await button(page, 'Add a joint').click();
    const card = await productCard(page, type);
    await expect(card.locator('img')).toHaveJSProperty('naturalWidth', 480);
    await card.click();
    const status = INCOMPLETE.includes(type) ? 'incomplete' : 'pass';
    await expect(verdict(page)).toHaveAttribute('data-status', status);
    await expect(page.locator('[data-measure]:visible').first()).toBeVisible();

    const { example, forces } = CONNECTIONS[type];
    const loaded = forces.find(({ name }) => example.loads[0][name] > 0).name;
    await cell(page, 0, loaded).fill('987');
    await expect(verdict(page)).toHaveAttribute('data-status', 'fail');
    await expect(page.locator(`[data-force="${loaded}"]`)).toContainText('987');

    const failing = page.locator('[data-check][data-status="fail"]').first();
    await failing.locator('summary').click();
    await expect(failing).toContainText('= 987');
  });
}
