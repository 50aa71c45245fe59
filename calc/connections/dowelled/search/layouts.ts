import type { LayoutTask, Layouts, Rung, Trial } from '@/calc/engine/range';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { spacingsOf } from '@/model/connections/dowelled/sizes';
import { withEachSize } from './fasteners';
import { prospectsFor } from './prospects';
import { patternOf, sampleOf, type Draft, type Pattern, type Sample } from './sketch';
import { extentOf, jointOf, stepsFor, type Counts, type Steps } from './steps';

interface Size {
  sample: Sample;
  steps: Steps;
}

/** Some grids with as many fasteners of one size. */
interface Alike extends Size {
  count: number;
  family: string;
  grids: Counts[];
}

/** Each that is built corrects the estimate by which the next is chosen. */
const NEAREST_ROUNDS = 3;

export const sizeOf = ({ fastener }: Dowelled): string => String(fastener.d);

/** There is a design for each diameter. Where that is locked, there is one for each number of rows. */
function alikeIn(size: Size, isOnlySize: boolean): Alike[] {
  const found = new Map<string, Alike>();
  for (const grid of size.steps.counts) {
    const count = grid.rows * grid.columns;
    const family = isOnlySize ? String(grid.rows) : sizeOf(size.sample.joint);
    const alike = found.get(`${family} ${count}`) ?? { ...size, count, family, grids: [] };
    found.set(`${family} ${count}`, alike);
    alike.grids.push(grid);
  }
  return [...found.values()];
}

const draftsOf = ({ ends }: Steps, patterns: Pattern[]): Draft[] =>
  patterns.flatMap((pattern) => ends.map((each) => ({ pattern, ends: each })));

const tightestFirst = (drafts: Draft[]): Draft[] =>
  drafts.sort((a, b) => extentOf(a) - extentOf(b));

/** The narrowest and widest of each grid, or the present one where the timber has room for none. */
function extremesOf({ sample, steps }: Size): Draft[] {
  const { rows, columns } = sample.joint.layout;
  const patterns = steps.counts.flatMap((grid) =>
    steps.patterns(grid).filter((_, index, all) => index === 0 || index === all.length - 1),
  );
  const asItIs = patternOf(sample, { rows, columns, ...spacingsOf(sample.joint) });
  return draftsOf(
    { ...steps, ends: steps.ends.slice(-1) },
    patterns.length > 0 ? patterns : [asItIs],
  );
}

export function layoutsFor(task: LayoutTask<Dowelled>): Layouts<Dowelled> {
  const { joint, factors, locks } = task;
  const prospects = prospectsFor(task);
  const sizes = withEachSize(joint, locks).map((sized): Size => {
    const sample = sampleOf(sized, factors);
    return { sample, steps: stepsFor(sample, locks) };
  });
  const trialOf = (draft: Draft): Trial<Dowelled> => ({
    joint: jointOf(draft, locks),
    tell: (result) => prospects.learn(draft, result),
  });

  const rungOf = ({ family, steps, grids }: Alike): Rung<Dowelled> => ({
    family,
    all: () =>
      tightestFirst(draftsOf(steps, grids.flatMap(steps.patterns))).map((draft) =>
        jointOf(draft, locks),
      ),
    *hopeful() {
      const patterns = grids
        .flatMap(steps.patterns)
        .filter((each) => !prospects.isOverloaded(each));
      for (const draft of tightestFirst(draftsOf(steps, patterns))) {
        if (!prospects.isHopeless(draft)) yield trialOf(draft);
      }
    },
  });

  function* nearest(): Generator<Trial<Dowelled>> {
    for (const size of sizes) {
      const drafts = extremesOf(size);
      let last: Draft | undefined;
      for (let round = 0; round < NEAREST_ROUNDS; round += 1) {
        const [best] = drafts
          .map((draft) => ({ draft, shortfall: prospects.shortfallOf(draft) }))
          .sort(({ shortfall: a }, { shortfall: b }) => a[0] - b[0] || a[1] - b[1]);
        if (!best || best.draft === last) break;
        last = best.draft;
        yield trialOf(last);
      }
    }
  }

  const rungs = sizes
    .flatMap((size) => alikeIn(size, sizes.length === 1))
    .sort((a, b) => a.count - b.count);
  return { rungs: rungs.map(rungOf), nearest };
}
