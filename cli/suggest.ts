import { InvalidArgumentError } from 'commander';
import { answerTo } from '@/calc/explore/search/answer';
import { lockablePaths } from '@/calc/explore/search/candidates';
import { isUtilisationLimit } from '@/calc/explore/search/judging';
import type { Design } from '@/calc/explore/search/screen';
import { headlineOf } from '@/exchange/design-comparison';
import { writeProjectFile } from '@/exchange/project-file';
import type { Path } from '@/model/path';
import { LIMITS } from '@/model/schema';
import { english as t } from '@/project/english';
import { productOf, type Joint } from '@/project/joint';
import { withJointsOnly } from '@/project/nodes';
import type { Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import { designSummary } from './design-summary';
import { chosenJoint } from './joint-choice';
import { loadedProject, type ProjectOptions } from './loaded-project';
import { print, printable, printError, Refusal } from './terminal';

interface Options extends ProjectOptions {
  json?: boolean;
  lock?: Path[];
  anyType?: boolean;
  maxUtilisation?: number;
}

export const parseLocks = (text: string, earlier: Path[] = []): Path[] => [
  ...earlier,
  ...text.split(',').map((path) => path.trim()),
];

export function parseUtilisation(text: string): number {
  if (isUtilisationLimit(Number(text))) return Number(text);
  throw new InvalidArgumentError(t.say('cli.suggest.badUtilisation'));
}

function refuseStrayLocks(joint: Joint, locks: Path[]): void {
  const lockable = lockablePaths(joint);
  const path = locks.find((lock) => !lockable.includes(lock));
  if (path !== undefined) {
    throw new Refusal(t.say('cli.suggest.badLock', { path, paths: lockable.join(', ') }));
  }
}

function numbered(joint: Joint, index: number): Joint {
  if (!joint.name) return joint;
  const suffix = ` (${index + 1})`;
  return { ...joint, name: joint.name.slice(0, LIMITS.nameLength - suffix.length) + suffix };
}

/** Each design repeats the load rows, so the last are left out where the file would be too large. */
function printProject(project: Project, joints: Joint[]): void {
  const file = new TextDecoder().decode(writeProjectFile(withJointsOnly(project, joints)));
  const lines = file.trimEnd().split('\n');
  if (Buffer.byteLength(printable(lines)) <= LIMITS.bytes) return print(lines);
  const words = t.say('cli.suggest.tooLarge', { number: joints.length });
  if (joints.length === 1) throw new Refusal(words);
  printError([words]);
  printProject(project, joints.slice(0, -1));
}

export async function suggest(source: string, options: Options): Promise<void> {
  const { json, joint: wanted, lock: locks = [], anyType, maxUtilisation } = options;
  const project = await loadedProject(source, options);
  const { annex, joints, governingRowsOnly, confirmations } = project;
  const { joint } = chosenJoint(joints, wanted);
  const isFirstOnly = wanted === undefined && joints.length > 1;
  refuseStrayLocks(joint, locks);

  const verified = (one: Joint): Design => ({ joint: one, ...verifyJoint(one, annex) });
  const found = answerTo({ joint, annex, locks, anyType, maxUtilisation });
  const passing = found.designs.map(verified);
  const complete = passing.filter(({ result }) => result.complete);
  const designs = complete.length > 0 ? complete : passing;
  const answer = { ...found, designs: designs.map((design) => design.joint) };
  const leftOut = passing.flatMap((one) =>
    designs.includes(one) ? [] : t.text(productOf(one.joint)),
  );
  const remarks = [
    ...(isFirstOnly ? [t.say('cli.suggest.firstOnly', { count: joints.length })] : []),
    ...(governingRowsOnly ? [t.say('search.someRows')] : []),
    ...answer.omissions.map((omission) => t.text(omission)),
    ...(maxUtilisation ? [t.say('cli.suggest.limited', { most: String(maxUtilisation) })] : []),
    ...(leftOut.length > 0
      ? [t.say('cli.suggest.incomplete', { products: leftOut.join('; ') })]
      : []),
  ];
  const headline = t.text(headlineOf(answer, anyType));
  const setting = { present: joint, confirmations };

  if (answer.designs.length === 0) {
    const { nearest, least, moved } = answer;
    process.exitCode = 1;
    return printError([
      headline,
      ...remarks,
      ...(nearest ? designSummary(t.say('search.nearest'), verified(nearest), setting) : []),
      ...(least ? designSummary(t.say('search.least'), verified(least), setting) : []),
      ...(moved ? designSummary(t.say('search.moved'), verified(moved.joint), setting) : []),
    ]);
  }
  if (json) {
    printError(remarks);
    return printProject(project, answer.designs.map(numbered));
  }
  print([
    headline,
    ...remarks,
    ...designs.flatMap((design, index) =>
      designSummary(t.say('search.ranked', { number: index + 1 }), design, {
        ...setting,
        others: designs,
      }),
    ),
  ]);
}
