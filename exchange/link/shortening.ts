import { isLasting } from '@/calc/engine/timing';
import { nodeOutcomesOf } from '@/calc/engine/nodes';
import { leftToOthers, type JointResult } from '@/calc/engine/result';
import { hasUntaken } from '@/calc/engine/untaken';
import { verdictOf } from '@/calc/engine/verdict';
import type { Annex } from '@/model/annex';
import { forceIn, type LoadRow } from '@/model/schema';
import { connectionOf, withLoads, type Joint } from '@/project/joint';
import type { Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';

/** In characters. Mail and chat programs cut what is longer. */
export const LONGEST_LINK = 8000;

export const rowCount = ({ joints }: Project): number =>
  joints.reduce((sum, { loads }) => sum + loads.length, 0);

/** The index of the first item of each kind. */
function firstOfEach<Item>(items: readonly Item[], kindOf: (item: Item) => string): number[] {
  const firsts = new Map<string, number>();
  items.forEach((item, index) => {
    const kind = kindOf(item);
    if (!firsts.has(kind)) firsts.set(kind, index);
  });
  return [...firsts.values()];
}

/** At each node, the greatest lasting force of each sign: a check of another row may add to it. */
function opposingRows(joint: Joint): number[] {
  const rows: LoadRow[] = joint.loads;
  const peaks = new Map<string, { size: number; index: number }>();
  rows.forEach((row, index) => {
    if (!isLasting(row, joint.serviceClass)) return;
    for (const { name } of connectionOf(joint).forces) {
      const force = forceIn(row, name);
      const [key, size] = [[name, Math.sign(force), row.node].join(), Math.abs(force)];
      if (size > (peaks.get(key)?.size ?? 0)) peaks.set(key, { size, index });
    }
  });
  return [...peaks.values()].map(({ index }) => index);
}

/** What a reader takes from a result, without the numbers of its rows. */
const findingsOf = (result: JointResult): string =>
  JSON.stringify([
    result.status,
    result.utilisation,
    result.checks.map(({ id, status, utilisation }) => `${id} ${status} ${utilisation}`).sort(),
    result.open.map(({ id }) => id).sort(),
    nodeOutcomesOf(result)
      .map((outcome) => `${outcome.node} ${verdictOf(outcome)} ${outcome.utilisation}`)
      .sort(),
    leftToOthers(result)
      .map(({ text, forces }) =>
        JSON.stringify([text, forces.map(({ quantity }) => quantity.value)]),
      )
      .sort(),
    [...result.assumptions.map(({ text }) => text), ...result.notes]
      .map((text) => JSON.stringify(text))
      .sort(),
  ]);

/** The joint with fewer rows, each choice being verified to give the same findings. */
function withGoverningRows(joint: Joint, annex: Annex): Joint {
  const { result } = verifyJoint(joint, annex);
  const rows: LoadRow[] = joint.loads;
  const governing = [
    result.governingRow,
    ...result.checks.map(({ row }) => row),
    ...leftToOthers(result).flatMap(({ forces }) => forces.map(({ row }) => row)),
    ...nodeOutcomesOf(result).map(({ row }) => row),
    ...firstOfEach(result.rows, verdictOf),
  ];
  // An assumption or a note may come from a kind of row that governs nothing.
  const { forces } = connectionOf(joint);
  const kinds = firstOfEach(rows, (row) =>
    [
      row.node,
      hasUntaken(row),
      row.envelope,
      row.duration,
      row.kmod,
      row.sustained,
      ...forces.map(({ name }) => Math.sign(forceIn(row, name))),
    ].join(),
  );
  for (const kept of [
    new Set(governing),
    new Set([...governing, ...kinds, ...opposingRows(joint)]),
  ]) {
    const shorter = withLoads(
      joint,
      rows.filter((_, index) => kept.has(index)),
    );
    if (findingsOf(verifyJoint(shorter, annex).result) === findingsOf(result)) return shorter;
  }
  return joint;
}

/** The project with only the load rows that decide its results, and marked as such. */
export function governingRowsOf(project: Project): Project {
  const joints = project.joints.map((joint) => withGoverningRows(joint, project.annex));
  const shorter = { ...project, joints, governingRowsOnly: true };
  return rowCount(shorter) < rowCount(project) ? shorter : project;
}
