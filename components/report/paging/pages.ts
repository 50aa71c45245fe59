/** What stays together on one page. All heights are in one unit. */
export interface Run {
  height: number;
  /** What it needs besides at the top of a page: the head of its table or check, repeated. */
  headHeight: number;
  startsChapter: boolean;
  /** It may wait for the next page, while what follows it fills this one. */
  floats: boolean;
}

/** As shares of a page: a larger gap is filled, and a chapter's last page gets at least this much. */
const WIDEST_GAP = 0.2;
const LEAST_FILL = 0.3;

const heightOf = (page: Run[]): number =>
  page.reduce((sum, { height }) => sum + height, page[0]?.headHeight ?? 0);

function filled<Item extends Run>(runs: Item[], room: number): Item[][] {
  const pages: Item[][] = [];
  let page: Item[] = [];
  let used = 0;
  let waiting: Item | undefined;
  // What a float interrupts repeats its head too.
  const needed = ({ height, headHeight }: Run): number =>
    height + (page.at(-1)?.floats === false ? 0 : headHeight);
  const fits = (run: Run): boolean => page.length === 0 || needed(run) <= room - used;

  function put(run: Item): void {
    used += needed(run);
    page.push(run);
  }

  function turn(): void {
    pages.push(page);
    [page, used] = [[], 0];
    if (waiting) put(waiting);
    waiting = undefined;
  }

  for (const run of runs) {
    if (run.floats && waiting) turn();
    if (run.floats && !fits(run) && room - used > WIDEST_GAP * room) waiting = run;
    else {
      while (!fits(run)) turn();
      put(run);
    }
  }
  while (page.length > 0) turn();
  return pages;
}

/** Hands a last page of a few lines some more from the page before it. */
function evenOut(pages: Run[][], room: number): void {
  const [before = [], last = []] = [pages.at(-2), pages.at(-1)];
  for (const run of before.toReversed()) {
    const isEnough = heightOf(last) >= LEAST_FILL * room;
    if (isEnough || heightOf(before.slice(0, -1)) < heightOf([run, ...last])) return;
    before.pop();
    last.unshift(run);
  }
}

/** Every run lands on exactly one page. One that is higher than the room has a page to itself. */
export function pagesOf<Item extends Run>(runs: Item[], room: number): Item[][] {
  const chapters: Item[][] = [];
  for (const run of runs) {
    if (run.startsChapter || chapters.length === 0) chapters.push([]);
    chapters.at(-1)?.push(run);
  }
  return chapters.flatMap((chapter) => {
    const pages = filled(chapter, room);
    evenOut(pages, room);
    return pages;
  });
}
