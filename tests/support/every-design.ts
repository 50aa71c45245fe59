import type { Layouts } from '@/calc/engine/range';
import { catalogueFor } from '@/calc/explore/search/candidates';
import { byEffort, effortOf } from '@/calc/explore/search/effort';
import { designOf } from '@/calc/explore/search/screen';
import { familyOf, MOST_DESIGNS } from '@/calc/explore/search/search';
import type { Annex } from '@/model/annex';
import type { Path } from '@/model/path';
import type { Joint } from '@/project/joint';

/** Every layout in its order, with none passed over, until its family has a design. */
function firstOfEachFamily({ rungs }: Layouts<Joint>, annex: Annex): Joint[] {
  const found = new Map<string, Joint>();
  for (const { family, all } of rungs) {
    if (found.has(family) || found.size === MOST_DESIGNS) continue;
    const joint = all().find((candidate) => designOf(candidate, annex)?.result.status === 'pass');
    if (joint) found.set(family, joint);
  }
  return [...found.values()];
}

/** The search done the slow way: every candidate, with every row. */
export function bestOfEveryDesign(task: Joint, annex: Annex, locks: Path[] = []): Joint[] {
  const { frames, fastened, layouts } = catalogueFor(task, annex, locks);
  if (layouts.length > 0) return layouts.flatMap((each) => firstOfEachFamily(each, annex));
  const passing = frames
    .flatMap(fastened)
    .flatMap((candidate) => {
      const design = designOf(candidate, annex);
      return design?.result.status === 'pass'
        ? {
            joint: design.joint,
            effort: [design.result.complete ? 0 : 1, ...effortOf(design.assembly)],
          }
        : [];
    })
    .sort((a, b) => byEffort(a.effort, b.effort))
    .map(({ joint }) => joint);
  const families = passing.map(familyOf);
  return passing
    .filter((joint, index) => families.indexOf(familyOf(joint)) === index)
    .slice(0, MOST_DESIGNS);
}
