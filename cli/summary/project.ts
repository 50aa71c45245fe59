import { distinctData } from '@/calc/engine/data';
import { totalLine } from '@/calc/engine/verdict';
import { abridged } from '@/model/abridged';
import { english as t } from '@/project/english';
import { nodesLeftOver } from '@/project/nodes';
import type { ProjectHead } from '@/project/project';
import { printable } from '../terminal';
import type { Digest } from './digest';
import { list } from './joint';

/** The result of a project for a person to read, ready for the terminal. */
export function projectSummary(project: ProjectHead, digests: Digest[]): string {
  const inOrder = digests.toSorted((a, b) => a.index - b.index);
  const data = distinctData(inOrder.flatMap((digest) => digest.data)).map(({ line }) => line);
  const unassigned = nodesLeftOver(
    project.tableNodes ?? [],
    digests.map(({ nodes }) => nodes),
  );
  return [
    printable(project.title ? [project.title, ''] : []),
    ...inOrder.map(({ text }) => text),
    printable([
      ...(data.length > 0 ? [...list(t.say('data.title'), data), ''] : []),
      t.text(totalLine(inOrder.map(({ verdict }) => verdict))),
      ...(unassigned.length > 0
        ? [t.say('nodes.unassigned', { nodes: abridged(unassigned) })]
        : []),
    ]),
  ].join('');
}
