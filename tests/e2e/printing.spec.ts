import type { Page } from '@playwright/test';
import { LIMITS } from '@/model/schema';
import { CONNECTIONS } from '@/project/all';
import { beam } from '../support/samples';
import { expect, test } from './fixtures';
import { loads, printed, ready, reportOf, squeezed } from './report-page';

const examples = Object.values(CONNECTIONS).map(({ example }) => example);

/** Sets the sheets as for printing, and measures them in the styles of print. */
async function sheetsOf(page: Page) {
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const sheets = await page.locator('[data-page] > div').evaluateAll((bodies) =>
    bodies.map((body) => {
      const room = body.getBoundingClientRect();
      const boxes = [...body.querySelectorAll(':not(svg *, math *)')].map((each) =>
        each.getBoundingClientRect(),
      );
      const end = (side) => Math.max(...boxes.map((box) => box[side]));
      return {
        text: body.textContent,
        fill: (end('bottom') - room.top) / room.height,
        overhang: end('right') - room.right,
      };
    }),
  );
  await page.emulateMedia({ media: null });
  return sheets;
}

/** The report's text, less what is meant for the screen alone. */
async function textToPrint(page: Page) {
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('main').evaluate((paper) => {
    const textOf = (node) => {
      if (node instanceof Text) return node.data;
      const isHidden = node instanceof Element && getComputedStyle(node).display === 'none';
      return isHidden ? '' : [...node.childNodes].map(textOf).join('');
    };
    return textOf(paper);
  });
  await page.emulateMedia({ media: null });
  return text;
}

/** How often each character occurs. Drawings may change their place, and table heads repeat. */
function tally(text: string) {
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  return counts;
}

function expectNumbered(pages: string[], word = 'Page', of = 'of') {
  for (const [index, text] of pages.entries()) {
    expect(text).toContain(`${word}${index + 1}${of}${pages.length}`);
  }
}

test('every type prints whole, on numbered pages that are neither overfull nor bare', async ({
  freshProfile,
}) => {
  // German has the longest words.
  const page = await freshProfile({ locale: 'de' });
  await page.goto(reportOf(examples));
  const pages = await printed(page);
  expectNumbered(pages, 'Seite', 'von');

  expect(pages.join('')).toContain('(Fortsetzung)');

  const whole = await textToPrint(page);
  expect(whole).toContain('Nachweis von Holzanschlüssen');
  const sheets = await sheetsOf(page);
  expect(sheets).toHaveLength(pages.length);
  expect(sheets.filter(({ fill, overhang }) => fill < 0.2 || overhang > 1)).toEqual([]);
  const onPaper = tally(sheets.map(({ text }) => text).join(''));
  const lost = [...tally(whole)].filter(([key, count]) => (onPaper.get(key) ?? 0) < count);
  expect(lost).toEqual([]);
});

test('a long table and the longest remark lose no line', async ({ page }) => {
  const lines = Array.from({ length: 200 }, (_, index) => `R${index}.`);
  const joints = [
    beam({ loads: loads(600), remark: lines.join('\n') }),
    beam({ remark: 'W'.repeat(LIMITS.remarkLength) }),
  ];
  await page.goto(reportOf(joints));
  const pages = await printed(page);
  expectNumbered(pages);

  const text = pages.join('');
  const rows = loads(600).map(({ name }, index) => `${index + 1}${name}`);
  for (const words of [...lines, ...rows]) expect(text).toContain(words);
  expect(text.match(/W{2,}/g).join('')).toHaveLength(LIMITS.remarkLength);
  expect(pages.find((each) => each.includes('400LC400'))).toContain(squeezed('Load duration'));
});

test('the contents give the page on which each joint starts', async ({ page }) => {
  await page.goto(reportOf([beam({ name: 'Eaves' }), beam({ name: 'Ridge', position: '7b' })]));
  const [first, ...rest] = await printed(page);
  for (const heading of ['1. Eaves', '2. Pos. 7b · Ridge'].map(squeezed)) {
    const number = rest.findIndex((text) => text.includes(heading)) + 2;
    expect(first).toContain(`${heading}${number}`);
  }
});

test('printing leaves the page as it was', async ({ page }) => {
  await page.goto(reportOf([beam()]));
  await ready(page);
  expect(await printed(page)).toEqual(await printed(page));
  await expect(page.locator('h1')).toHaveCount(1);
});
