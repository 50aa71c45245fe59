import { writeProjectFile } from '@/exchange/project-file';
import { readProjectHead } from '@/exchange/project-reader';
import type { LoadRow } from '@/model/schema';
import { withLoads } from '@/project/joint';
import { FORMAT } from '@/project/project';
import { everyType } from '@/project/registry';
import { accepted } from './input';
import { projectSummary } from './summary/project';
import { digestsFrom, sharedCount } from './threads/share';

/** Checks each type's example, under forces of either sign, and prints nothing. */
export function rehearse(): void {
  const joints = everyType().map(({ example, forces }) => {
    const rows = [2, -1].map((size): LoadRow => ({
      name: '',
      duration: 'permanent',
      ...Object.fromEntries(forces.map(({ name }) => [name, size])),
    }));
    return withLoads(example, [...example.loads, ...rows]);
  });
  const file = writeProjectFile({ format: FORMAT, title: '', annex: 'EN', joints });
  const project = accepted(readProjectHead(file));
  projectSummary(project, digestsFrom('first', project, sharedCount()));
}
