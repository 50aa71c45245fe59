/**
 * Runs in the page. It lists each word that a line ends within, that sticks out of its box or is
 * cut off, and each chosen option and placeholder that is wider than its control.
 */
export function brokenWords(): string[] {
  /** In pixels. */
  const SLACK = 1;
  const WORD = /[\p{L}\p{M}]{2,}/gu;
  const faults = new Set<string>();

  const isShown = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

  /** From left to right: the room that the element's box leaves, and each that clips around it. */
  function roomOf(element: Element) {
    let [left, right, hasBox] = [-Infinity, Infinity, false];
    for (let each = element; each; each = each.parentElement) {
      const { display, overflowX } = getComputedStyle(each);
      if (display === 'inline' || display === 'contents') continue;
      const box = each.getBoundingClientRect();
      // Only a screen reader gets it.
      if (overflowX !== 'visible' && box.width <= 1) return undefined;
      if (hasBox && /auto|scroll/.test(overflowX)) break;
      if (hasBox && overflowX === 'visible') continue;
      [left, right, hasBox] = [Math.max(left, box.left), Math.min(right, box.right), true];
    }
    return { left, right };
  }

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const words = [...node.textContent.matchAll(WORD)];
    const room = words.length > 0 && isShown(node.parentElement) && roomOf(node.parentElement);
    if (!room) continue;
    for (const { 0: word, index } of words) {
      // A range that starts just after a soft hyphen takes in the hyphen.
      range.setStart(node, node.textContent[index - 1] === '\u00ad' ? index + 1 : index);
      range.setEnd(node, index + word.length);
      const pieces = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (pieces.some(({ top }) => top > pieces[0].top + SLACK)) faults.add(`broken: ${word}`);
      if (
        pieces.some(({ left, right }) => left < room.left - SLACK || right > room.right + SLACK)
      ) {
        faults.add(`clipped: ${node.textContent}`);
      }
    }
  }

  const ruler = document.createElement('canvas').getContext('2d');
  for (const control of document.querySelectorAll('select, input[placeholder]')) {
    const isSelect = control instanceof HTMLSelectElement;
    if (!isShown(control) || control.clientWidth <= 1 || (!isSelect && control.value)) continue;
    const text = isSelect ? control.selectedOptions[0]?.text : control.placeholder;
    const { paddingLeft, paddingRight } = getComputedStyle(control);
    const font = getComputedStyle(control, isSelect ? null : '::placeholder');
    ruler.font = `${font.fontStyle} ${font.fontWeight} ${font.fontSize} ${font.fontFamily}`;
    const room = control.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    if (ruler.measureText(text ?? '').width > room + SLACK) faults.add(`clipped: ${text}`);
  }
  return [...faults];
}
