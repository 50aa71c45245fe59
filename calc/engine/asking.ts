import type { Assembly } from '@/geometry/assembly';
import { flatten } from '@/model/lists';
import { remembering } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { loadedLinks, uncoveredLinks, type LoadedLink } from './coverage';
import type { Finding } from './findings';
import { KMOD } from './formula/follows';
import { standIn } from './formula/quantity';
import { designLevel } from './level';
import { forcesOf, kmodColumn, signsOf, type Loading, type RowGroup } from './load-case';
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

/** It holds for all rows that give the same answers to the questions that it took. */
interface Statement {
  said: Said;
  factored: Factored;
  answers: Map<(row: LoadRow) => unknown, unknown>;
}

const holdsFor = ({ answers }: Statement, row: LoadRow): boolean =>
  [...answers].every(([question, answer]) => question(row) === answer);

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
  const bySigns = remembering(
    ({ first, reading }: RowGroup) => {
      const forces = forcesOf(first, columns, reading);
      const links = loadedLinks(verification.path(forces), forces, setting);
      // By the α_sus that they asked for, if any, since every row may have its own.
      const statementsFor = remembering<unknown, Statement[]>(() => []);
      return { forces, links, statementsFor };
    },
    ({ first, reading }) => {
      const signs = signsOf(first, columns);
      return reading ? `${signs} ${reading.traits.join()}` : signs;
    },
  );

  return (group) => {
    const { forces, links, statementsFor } = bySigns(group);
    const factored = factoredAs(group.first);
    const statements = [...statementsFor(undefined), ...statementsFor(sustainedIn(group.first))];
    const known = statements.find((one) => one.factored === factored && holdsFor(one, group.first));
    if (known) return known.said;

    const answers: Statement['answers'] = new Map();
    const answerTo = <Answer>(question: (row: LoadRow) => Answer): Answer => {
      const answer = question(group.first);
      answers.set(question, answer);
      return answer;
    };
    const { sign, size, positive, negative, has, figure } = forces;
    const load: LoadCase<string> = {
      sign,
      size,
      positive,
      negative,
      has,
      figure,
      kmod: factored.kmod,
      design: factored.design,
      duration: () => answerTo(durationIn),
      isLasting: () => answerTo(isLastingHere),
      sustained: () => shareOf(answerTo(sustainedIn)),
    };
    const findings = flatten(verification.underLoad(load));
    const said = { findings, links, uncovered: uncoveredLinks(links, findings) };
    statementsFor(answers.get(sustainedIn)).push({ said, factored, answers });
    return said;
  };
}
