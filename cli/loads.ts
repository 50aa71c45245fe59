import type { Block } from '@/exchange/load-table/blocks';
import { openTable } from '@/exchange/load-table/file/open';
import { readTable, type Reading } from '@/exchange/load-table/read';
import {
  revisionOf,
  revisionWords,
  tooManyNodes,
  whatStays,
  withLoadsReplaced,
  withRowsOfNodes,
} from '@/exchange/load-table/taking';
import { abridged } from '@/model/abridged';
import { present } from '@/model/lists';
import type { Parsed } from '@/model/problems';
import { withBasisRecorded } from '@/project/closing';
import { english as t } from '@/project/english';
import { connectionOf, type Joint } from '@/project/joint';
import { unassignedNodes } from '@/project/nodes';
import type { Project } from '@/project/project';
import { casesOf } from '@/project/rows';
import { readBytes } from './bytes';
import { accepted } from './input';
import { chosenJoint, namesOf, placedJoint, type PlacedJoint } from './joint-choice';
import type { LoadFlags } from './load-flags';
import { mappingOf, refuseStrayKeys } from './load-mapping';
import { noteLines, problemLines, withFlag } from './load-notes';
import { blocksAmong } from './load-sheets';
import { printError, Refusal } from './terminal';

interface Table {
  file: string;
  blocks: Block[];
  flags: LoadFlags;
}

const inFile = ({ file }: Table, lines: string[]): string[] =>
  lines.map((line) => `${file}: ${line}`);

async function tableFor(joints: Joint[], file: string, flags: LoadFlags): Promise<Table> {
  const forces = joints.flatMap((joint) => connectionOf(joint).forces);
  const bytes = accepted(await readBytes(file), file);
  const sheets = accepted(await openTable(bytes, flags.encoding), file);
  refuseStrayKeys(flags, forces);
  return { file, flags, blocks: blocksAmong(sheets, [...new Set(forces)], flags) };
}

/** The loads for a joint of this type. Each of `nodes` must have some. */
function readFor(joint: Joint, table: Table, nodes?: string[]): Reading {
  const { forces } = connectionOf(joint);
  const mapping = { ...mappingOf(table.blocks, forces, table.flags), nodes };
  const reading = readTable(table.blocks, mapping);
  const refusal = (...lines: string[]): Refusal => new Refusal(...inFile(table, lines));
  const known = new Set(reading.nodes);
  const strange = nodes?.filter((node) => !known.has(node)) ?? [];
  if (strange.length > 0 && reading.plan?.rivalNodes.length === 0) {
    if (known.size === 0) throw refusal(t.say('cli.noNodeColumn'));
    throw refusal(t.say('cli.noNode', { node: abridged(strange), nodes: abridged(reading.nodes) }));
  }
  if (!reading.isSound) throw refusal(...problemLines(reading));
  printError(inFile(table, noteLines(reading, mapping, forces)));
  return reading;
}

function taken(parsed: Parsed<Joint>, table: Table): Joint {
  const [problem] = parsed.ok ? [] : parsed.problems;
  if (problem?.path === '') throw new Refusal(...inFile(table, [withFlag(problem.reason)]));
  return accepted(parsed);
}

const listsNodes = ({ nodes = [] }: Joint): boolean => nodes.length > 0;

/** What others verified for the file's own rows says nothing of greater ones in the table. */
const recorded = (joint: Joint, { annex }: Project): Joint =>
  joint.loads.length + casesOf(joint).length > 0 ? withBasisRecorded(joint, annex) : joint;

async function forOneJoint(
  project: Project,
  { joint: given, index }: PlacedJoint,
  file: string,
  flags: LoadFlags,
): Promise<Project> {
  const joint = recorded(given, project);
  const table = await tableFor([joint], file, flags);
  const own = listsNodes(joint) ? joint.nodes : undefined;
  const reading = readFor(joint, table, flags.node === undefined ? own : [flags.node]);
  const isAtOwnNodes = own && flags.node === undefined && !flags.cases;
  const loaded = isAtOwnNodes
    ? withRowsOfNodes(joint, own, reading.rows)
    : withLoadsReplaced(joint, reading);
  printError(present([whatStays(joint, flags.cases)]).map(t.text));
  return { ...project, joints: project.joints.with(index, taken(loaded, table)) };
}

/** Each joint takes the rows of its nodes. */
async function forEachJoint(project: Project, file: string, flags: LoadFlags): Promise<Project> {
  const placed = project.joints.filter(listsNodes);
  const table = await tableFor(placed, file, flags);
  const readings = new Map<string, Reading>();
  for (const joint of placed) {
    const nodes = placed.flatMap((other) => (other.type === joint.type ? (other.nodes ?? []) : []));
    if (!readings.has(joint.type)) readings.set(joint.type, readFor(joint, table, nodes));
  }
  const joints = project.joints.map((joint) => {
    if (!joint.nodes || !listsNodes(joint)) return joint;
    const rows = readings.get(joint.type)?.rows ?? [];
    return taken(withRowsOfNodes(recorded(joint, project), joint.nodes, rows), table);
  });

  const tableNodes = [...new Set([...readings.values()].flatMap(({ nodes }) => nodes))];
  const excess = tooManyNodes(tableNodes);
  if (excess) throw new Refusal(...inFile(table, [t.text(excess)]));
  const loaded = { ...project, joints, tableNodes };
  const revision = revisionOf([project.joints, joints], project.tableNodes ?? [], tableNodes);
  const unassigned = unassignedNodes(loaded);
  const others = joints.map(placedJoint).filter(({ joint }) => !listsNodes(joint));
  printError([
    ...new Set(present(placed.map((joint) => whatStays(joint))).map(t.text)),
    ...(project.tableNodes ? inFile(table, revisionWords(revision).map(t.text)) : []),
    ...(unassigned[0]
      ? inFile(table, [t.say('nodes.unassigned', { nodes: abridged(unassigned) })])
      : []),
    ...(others[0]
      ? [t.say('cli.ownRows', { joints: abridged(others.map(({ name }) => name)) })]
      : []),
  ]);
  return loaded;
}

/** The project with the loads of a table: in the joint that is named, or in each that lists nodes. */
export async function withTable(
  project: Project,
  file: string,
  wanted: string | undefined,
  flags: LoadFlags,
): Promise<Project> {
  const { joints } = project;
  const isByNodes =
    wanted === undefined && flags.node === undefined && !flags.cases && joints.some(listsNodes);
  if (wanted === undefined && joints.length > 1 && !isByNodes) {
    throw new Refusal(t.say('cli.whichJoint', { joints: namesOf(joints) }));
  }
  const loaded = isByNodes
    ? await forEachJoint(project, file, flags)
    : await forOneJoint(project, chosenJoint(joints, wanted), file, flags);
  // Rows that were left out of a link are still missing wherever the table has not replaced them.
  const isWhole = !flags.cases && loaded.joints.every((joint, index) => joint !== joints[index]);
  return isWhole ? { ...loaded, governingRowsOnly: undefined } : loaded;
}
