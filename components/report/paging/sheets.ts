import { headingsIn } from '../headings';
import { pagesOf } from './pages';
import { headOf, runsOf } from './runs';
import styles from './Sheets.module.css';

/*
 * Sets a copy of the report on sheets of A4 for printing. Left to itself, Firefox numbers no page,
 * and no browser can put page numbers into the contents or name the joint at the head of a page.
 */

export interface Margins {
  /** The joint's name follows it. */
  head: string;
  /** Follows the heading of a check that began on an earlier page. */
  continued: string;
  foot: (page: number, pages: number) => string[];
}

/** The share of a sheet's room that is planned with. A printer may wrap a line differently. */
const FILL = 0.98;

function create(tag: string, className = '', ...content: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...content);
  return element;
}

const line = (tag: string, texts: string[]): HTMLElement =>
  create(tag, styles.margin, ...texts.map((text) => create('span', '', text)));

/** A table that is cut in two would otherwise find new widths, and its rows new heights. */
function fixColumns(root: Element): void {
  const cells = [...root.querySelectorAll<HTMLElement>('thead th')];
  const widths = cells.map((cell) => cell.getBoundingClientRect().width);
  cells.forEach((cell, index) => (cell.style.width = `${widths[index]}px`));
}

function repeated(head: Element, continued: string): Element {
  const copy = head.cloneNode(true) as Element;
  if (copy.matches('h4')) copy.firstElementChild?.append(create('small', '', ` ${continued}`));
  return copy;
}

/** Moves the blocks into the body, each within empty copies of what held it. */
function fill(body: Element, blocks: Element[], root: Element, continued: string): void {
  const copies = new Map<Element, Element>([[root, body]]);
  function copyOf(holder: Element | null): Element {
    if (!holder) return body;
    const known = copies.get(holder);
    if (known) return known;
    const copy = holder.cloneNode() as Element;
    copies.set(holder, copy);
    copyOf(holder.parentElement).append(copy);
    return copy;
  }

  const shown = new Set<Element>();
  for (const block of blocks) {
    const head = headOf(block);
    if (head && !shown.has(head)) {
      shown.add(head);
      copyOf(head.parentElement).append(repeated(head, continued));
    }
    shown.add(block);
    const holder = copyOf(block.parentElement);
    // A head stays where it is, for later pages.
    holder.append(block.matches('thead, h4') ? block.cloneNode(true) : block);
  }
}

/** Puts the sheets before the paper, which they replace in print until they are removed. */
export function setSheets(paper: Element, className: string, margins: Margins): HTMLElement {
  const galley = create('div', styles.body, ...paper.cloneNode(true).childNodes);
  const sheets = create('div', `${className} ${styles.sheets}`, galley);
  // Before it, so that a drawing's reference to an id finds the copy that is printed.
  paper.before(sheets);
  try {
    const room = FILL * parseFloat(getComputedStyle(galley).minHeight);
    const headings = headingsIn(galley);
    const pages = pagesOf(runsOf(galley, room), room);
    fixColumns(galley);
    galley.remove();

    for (const [index, runs] of pages.entries()) {
      const blocks = runs.flatMap((run) => run.blocks);
      const joint = blocks[0]?.closest<HTMLElement>('[data-joint]')?.dataset.joint ?? '';
      const body = create('div', styles.body);
      fill(body, blocks, galley, margins.continued);
      const head = line('header', [margins.head, joint]);
      const foot = line('footer', margins.foot(index + 1, pages.length));
      const sheet = create('div', styles.sheet, head, body, foot);
      sheet.dataset.page = `${index + 1}`;
      sheets.append(sheet);
    }

    for (const reference of sheets.querySelectorAll<HTMLElement>('[data-page-of]')) {
      const heading = headings[Number(reference.dataset.pageOf)];
      reference.textContent = heading?.closest<HTMLElement>('[data-page]')?.dataset.page ?? '';
    }
    // Without margins, a browser has no room to print its own header and the page's address.
    sheets.prepend(create('style', '', '@page { margin: 0 !important; }'));
    return sheets;
  } catch (error) {
    sheets.remove();
    throw error;
  }
}
