import type { Page } from '@playwright/test';
import { encodeLink } from '@/exchange/link';
import { beam } from '../support/samples';

export const verdict = (page: Page) => page.getByTestId('verdict');
export const field = (page: Page, path: string) => page.locator(`[id="field-${path}"]`);
export const fieldRow = (page: Page, path: string) => page.locator(`[data-field="${path}"]`);
export const cell = (page: Page, row: number, column: string) =>
  page.locator(`[name="loads.${row}.${column}"]`);
export const check = (page: Page, id: string) => page.locator(`[data-check="${id}"]`);
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** The grips come with the camera's controls, just after the first frame. */
export const toolsLoaded = (page: Page) =>
  page.locator('[data-grip]').first().waitFor({ state: 'attached' });

export const linkWith = (project) => `/#${encodeLink(project)}`;

export const beamLink = (changes = {}, title = '') =>
  linkWith({ format: 1, title, annex: 'EN', joints: [beam(changes)] });

export async function choose(page: Page, path: string, option: string) {
  await field(page, path).click();
  await page.locator(`[data-option="${option}"]`).click();
}

/** A product's card in the open gallery, which begins with the jobs. */
export async function productCard(page: Page, type: string) {
  await page.locator('[data-view="byProduct"]').click();
  return page.locator(`[data-type="${type}"]`);
}

export async function chooseProduct(page: Page, type: string) {
  await (await productCard(page, type)).click();
}

export const withoutWebGl = (page: Page) =>
  page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
