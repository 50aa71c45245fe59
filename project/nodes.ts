import { flatten, isSameList } from '@/model/lists';
import { rememberingWeakly } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { withLoads, type Joint } from './joint';
import type { Project } from './project';
import { casesOf } from './rows';

/** How often a joint is built. */
export const placesOf = ({ nodes }: Joint): number => new Set(nodes).size || 1;

/** Those that it lists, and those of its rows. */
export const nodesOf = rememberingWeakly((joint: Joint): string[] => {
  const rows: readonly LoadRow[] = joint.loads;
  return [...new Set([...(joint.nodes ?? []), ...flatten(rows.map(({ node }) => node))])];
});

/** Whether some of its loads hold at every node, so that no node can take its own loads elsewhere. */
export function hasCommonLoads(joint: Joint): boolean {
  const rows: readonly LoadRow[] = joint.loads;
  return casesOf(joint).length > 0 || rows.some(({ node }) => !node);
}

/** The nodes of the project's load table that are not among those of its joints. */
export function nodesLeftOver(tableNodes: string[], ofJoints: string[][]): string[] {
  const assigned = new Set(ofJoints.flat());
  return tableNodes.filter((node) => !assigned.has(node));
}

export const unassignedNodes = ({
  tableNodes,
  joints,
}: Pick<Project, 'tableNodes' | 'joints'>): string[] =>
  tableNodes ? nodesLeftOver(tableNodes, joints.map(nodesOf)) : [];

/** Other joints, or fewer, as a project of their own. It knows nothing of the nodes that they lack. */
export function withJointsOnly(project: Project, joints: Joint[]): Project {
  if (isSameList(joints, project.joints, Object.is)) return project;
  const { tableNodes, ...details } = project;
  return { ...details, joints };
}

/** The joint at some of its nodes, with their rows and those that hold at every node. */
export function atNodes(joint: Joint, isKept: (node: string) => boolean): Joint {
  const rows: readonly LoadRow[] = joint.loads;
  return withLoads(
    { ...joint, nodes: nodesOf(joint).filter(isKept) },
    rows.filter(({ node }) => !node || isKept(node)),
  );
}

/** The joint with a node of another of its type, and that node's rows. */
export function withNodeOf(joint: Joint, other: Joint, node: string): Joint {
  const [own, theirs]: [readonly LoadRow[], readonly LoadRow[]] = [joint.loads, other.loads];
  return withLoads({ ...joint, nodes: [...new Set([...nodesOf(joint), node])] }, [
    ...own.filter((row) => row.node !== node),
    ...theirs.filter((row) => row.node === node),
  ]);
}
