import type { Page } from '@playwright/test';
import { extractText } from 'unpdf';
import { encodeLink } from '@/exchange/link';

export const reportOf = (joints, details = {}, query = '') =>
  `/report/${query}#${encodeLink({ format: 1, title: 'Hall', annex: 'EN', joints, ...details })}`;

export const ready = (page: Page) => page.locator('main[aria-busy="false"]').waitFor();
export const squeezed = (text: string) => text.replace(/\s/g, '');

/** The text of each page, without its spaces, which a PDF does not keep. */
export async function printed(page: Page) {
  await ready(page);
  const { text } = await extractText(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  return text.map(squeezed);
}

export const loads = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    name: `LC${index + 1}`,
    duration: 'medium',
    V: 1 + (4 * (index + 1)) / count,
  }));
