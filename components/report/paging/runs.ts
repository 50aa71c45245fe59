import type { Run } from './pages';

/* Reads from the laid-out report where a page may end. It heeds the `break-` properties of CSS. */

export interface BlockRun extends Run {
  blocks: Element[];
}

interface Block {
  element: Element;
  top: number;
  bottom: number;
  breakBefore: string;
  breakAfter: string;
}

const STACKS = /^(?:block|flow-root|list-item|grid|flex|table|table-row-group)$/;
/** In pixels. */
const OVERLAP = 2;

const isShown = (element: Element): boolean => getComputedStyle(element).display !== 'none';
const isText = (node: Node): boolean => node instanceof Text && node.data.trim() !== '';

function standsInLine(element: Element): boolean {
  const { display, float } = getComputedStyle(element);
  return /^(?:inline|math|contents)/.test(display) || float !== 'none';
}

function blockOf(element: Element): Block {
  const { top, bottom } = element.getBoundingClientRect();
  const { breakBefore, breakAfter } = getComputedStyle(element);
  return { element, top, bottom, breakBefore, breakAfter };
}

/** The children, if they are all that the element holds and a page may end between them. */
function partsOf({ element, top, bottom }: Block, room: number): Block[] {
  if (!(element instanceof HTMLElement)) return [];
  const { display, breakInside, columnCount, columnWidth } = getComputedStyle(element);
  const isWhole = breakInside === 'avoid' && bottom - top <= room;
  const hasColumns = columnCount !== 'auto' || columnWidth !== 'auto';
  if (isWhole || hasColumns || !STACKS.test(display)) return [];
  const children = [...element.children].filter(isShown);
  if ([...element.childNodes].some(isText) || children.some(standsInLine)) return [];
  return children.map(blockOf);
}

function blocksIn(block: Block, room: number): Block[] {
  const parts = partsOf(block, room);
  const areSideBySide = parts.some(
    ({ top }, index) => top < (parts[index - 1]?.bottom ?? top) - OVERLAP,
  );
  const blocks = areSideBySide ? parts : parts.flatMap((part) => blocksIn(part, room));
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (!first || !last) return [block];
  if (block.breakBefore !== 'auto') first.breakBefore = block.breakBefore;
  if (block.breakAfter !== 'auto') last.breakAfter = block.breakAfter;
  return blocks;
}

/** What is repeated above a block that starts a page: the head of its table, or of its check. */
export function headOf(element: Element): HTMLElement | undefined {
  const head =
    element.closest('tbody')?.closest('table')?.tHead ??
    element.closest('[data-check]')?.querySelector<HTMLElement>(':scope > h4');
  return head && head !== element ? head : undefined;
}

export function runsOf(root: Element, room: number): BlockRun[] {
  const blocks = blocksIn(blockOf(root), room);
  const runs: BlockRun[] = [];
  let reached = blocks[0]?.top ?? 0;
  for (const [index, { element, top, bottom, breakBefore }] of blocks.entries()) {
    const previous = blocks[index - 1];
    const startsChapter = breakBefore === 'page';
    const isTied =
      breakBefore === 'avoid' ||
      previous?.breakAfter === 'avoid' ||
      previous?.element.matches('thead, caption, colgroup') ||
      top < reached - OVERLAP;
    const height = Math.max(0, bottom - reached);
    reached += height;

    const run = runs.at(-1);
    if (run && isTied && !startsChapter) {
      run.blocks.push(element);
      run.height += height;
    } else {
      const headHeight = headOf(element)?.offsetHeight ?? 0;
      const floats = element.matches('[data-floats]');
      runs.push({ blocks: [element], height, headHeight, startsChapter, floats });
    }
  }
  return runs;
}
