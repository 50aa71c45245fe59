import type { Assembly } from '@/geometry/assembly';
import { flatten } from '@/model/lists';
import { remembering } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { loadedLinks, uncoveredLinks, type LoadedLink } from './coverage';
import type { Finding } from './findings';
import { KMOD } from './formula/follows';
import { standIn } from './formula/quantity';
import { designLevel } from './level';
import { actingIn, forcesOf, kmodColumn, type Loading, type RowGroup } from './load-case';
import { recalling, type Ask, type Recall } from './recall';
import { isLasting, kmodOf, kmodOriginOf, sustainedIn, sustainedShare } from './timing';
import type { LoadCase, Timing, Verification } from './verifier';

/** What a verification says about one load case. */
export interface Said {
  findings: Finding[];
  /** The links of the load path that carry force, and those that none of its checks covers. */
  links: LoadedLink[];
  uncovered: LoadedLink[];
}

type Factored = Pick<Timing, 'kmod' | 'design'>;

/** A load path, with what was said of it under each source of k_mod. */
interface Traced {
  links: LoadedLink[];
  saidWith: (factored: Factored) => Recall<Said>;
}

const durationIn = ({ duration }: LoadRow): LoadRow['duration'] => duration;

/** Gives the same object for all groups that the verifier cannot tell apart, and asks it only once for them. */
export function asking(
  verification: Verification<string>,
  setting: Loading & { assembly: Assembly },
): (group: RowGroup) => Said {
  const { columns, serviceClass, factors } = setting;
  const isLastingHere = (row: LoadRow): boolean => isLasting(row, serviceClass);
  const shareOf = remembering(sustainedShare);
  const factoredAs = remembering(
    (row: LoadRow): Factored => {
      const kmod = standIn(kmodOf(row, serviceClass), kmodColumn(columns), KMOD);
      return { kmod, design: designLevel(kmod, factors) };
    },
    (row) => kmodOriginOf(row, serviceClass),
  );
  const pathsOf = remembering<RowGroup, Recall<Traced>>(recalling, ({ first, reading }) => {
    const acting = actingIn(first, columns);
    return reading ? `${acting} ${reading.traits.join()}` : acting;
  });

  function traced({ first, reading }: RowGroup, ask: Ask): Traced {
    const forces = forcesOf(first, columns, reading, ask);
    const links = loadedLinks(verification.path(forces), forces, setting);
    return { links, saidWith: remembering<Factored, Recall<Said>>(recalling) };
  }

  function caseOf({ first, reading }: RowGroup, ask: Ask): LoadCase<string> {
    const forces = forcesOf(first, columns, reading, ask);
    const { kmod, design } = factoredAs(first);
    return {
      acts: forces.acts,
      sign: forces.sign,
      size: forces.size,
      positive: forces.positive,
      negative: forces.negative,
      has: forces.has,
      figure: forces.figure,
      kmod,
      design,
      duration: () => ask(durationIn),
      isLasting: () => ask(isLastingHere),
      sustained: () => shareOf(ask(sustainedIn)),
    };
  }

  return (group) => {
    const { first } = group;
    const { links, saidWith } = pathsOf(group)(first, (ask) => traced(group, ask));
    return saidWith(factoredAs(first))(first, (ask) => {
      const findings = flatten(verification.underLoad(caseOf(group, ask)));
      return { findings, links, uncovered: uncoveredLinks(links, findings) };
    });
  };
}
