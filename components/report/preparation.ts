import { outcomeOf, type Outcome } from '@/components/results/outcome';
import type { Language } from '@/locales/language';
import type { Annex } from '@/model/annex';
import type { Joint } from '@/project/joint';
import type { Project } from '@/project/project';
import { verifyJoint, type VerifiedJoint } from '@/project/verify';
import type { Extent } from './choices';
import { startIllustrator, type Illustrations } from './illustrator';

export interface SummaryLine {
  joint: Joint;
  index: number;
  outcome: Outcome;
}

/** The report says what is missing, and the rest of it stands. */
export interface Chapter extends Illustrations {
  joint: Joint;
  index: number;
  verified?: VerifiedJoint;
}

export interface Contents {
  /** Empty until every joint has been verified, and in the report of one joint. */
  summary: SummaryLine[];
  chapters: Chapter[];
}

function verifiedIfPossible(joint: Joint, annex: Annex): VerifiedJoint | undefined {
  try {
    return verifyJoint(joint, annex);
  } catch {
    return undefined;
  }
}

/** Lets the browser draw and take input. Unlike a timer, it is not slowed in a hidden tab. */
const breathe = (): Promise<unknown> =>
  new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resume;
    port2.postMessage(null);
  });

/** Works joint by joint, and yields the contents so far after each. */
export async function* prepare(
  { joints, annex }: Project,
  { first, last }: Extent,
  language: Language,
): AsyncGenerator<Contents> {
  let contents: Contents = { summary: [], chapters: [] };

  const summary: SummaryLine[] = [];
  for (const [index, joint] of (first === last ? [] : joints).entries()) {
    summary.push({ joint, index, outcome: outcomeOf(joint, annex) });
    if (summary.length === joints.length) contents = { ...contents, summary };
    await breathe();
    yield contents;
  }

  const illustrator = startIllustrator();
  try {
    for (const [index, joint] of [...joints.entries()].slice(first - 1, last)) {
      const illustrations = await illustrator.illustrate({ joint, annex, language });
      const chapter = {
        joint,
        index,
        verified: verifiedIfPossible(joint, annex),
        ...illustrations,
      };
      contents = { ...contents, chapters: [...contents.chapters, chapter] };
      yield contents;
    }
  } finally {
    illustrator.stop();
  }
}
