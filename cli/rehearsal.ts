import { writeProjectFile } from '@/exchange/project-file';
import type { LoadRow } from '@/model/schema';
import { withLoads } from '@/project/joint';
import { FORMAT } from '@/project/project';
import { everyType } from '@/project/registry';
import { projectSummary } from './summary/project';
import { outlineOf } from './threads/outline';
import { digestsFrom, sharedCount } from './threads/share';

/** Checks each type's example, under forces of either sign, and prints nothing. */
export function rehearse(): void {
  const joints = everyType().map(({ example, forces }) => {
    // Each bit of a row's number is the sign of one force.
    const rows = Array.from({ length: 2 ** forces.length }, (_, row): LoadRow => ({
      name: '',
      duration: 'permanent',
      ...Object.fromEntries(forces.map(({ name }, bit) => [name, row & (1 << bit) ? -40 : 2])),
    }));
    return withLoads(example, [...example.loads, ...rows]);
  });
  const file = writeProjectFile({ format: FORMAT, title: '', annex: 'EN', joints });
  const outline = outlineOf(file);
  if (!outline) throw new Error('The examples are no project');
  projectSummary(outline.head, digestsFrom('first', outline, sharedCount()));
}
