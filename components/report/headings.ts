/** The headings that the contents list: each joint's, and those of its sections. */
export const headingsIn = (paper: Element): HTMLElement[] =>
  [...paper.querySelectorAll<HTMLElement>('article :is(h2, h3)')].filter(
    ({ offsetHeight }) => offsetHeight > 0,
  );
