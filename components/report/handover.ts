import { pageAddress, pageLink } from '@/components/linked/pageLink';
import type { readLink } from '@/exchange/link';
import { rowCount } from '@/exchange/link/shortening';
import { ENGINE_VERSION } from '@/exchange/version';
import { message } from '@/model/message';
import { refused } from '@/model/problems';
import { withTypes } from '@/project/loading';
import { parseProject, type Project } from '@/project/project';

/** In characters. Firefox refuses an address of more than 1 MiB, and Chromium one of 2 MiB. */
const LONGEST_ADDRESS = 500_000;
/** More rows than this are slow to pack, and may outgrow what a link can hold. */
const MOST_ROWS_PACKED = 20_000;
const HELD = 'held';

/** A project too large for an address stays in this tab as a blob, which the address names. */
export function reportAddress(project: Project): string {
  const link = rowCount(project) <= MOST_ROWS_PACKED && pageLink('report', project);
  if (link && link.length <= LONGEST_ADDRESS) return link;
  const blob = URL.createObjectURL(new Blob([JSON.stringify(project)]));
  return `${pageAddress('report')}?${HELD}=${blob.slice(blob.lastIndexOf('/') + 1)}`;
}

export const heldId = (): string | null => new URLSearchParams(location.search).get(HELD);

export async function readHeld(id: string): Promise<ReturnType<typeof readLink>> {
  try {
    const response = await fetch(`blob:${location.origin}/${id}`);
    const held: unknown = await response.json();
    const project = await withTypes(() => parseProject(held));
    return project.ok
      ? { ok: true, value: { engine: ENGINE_VERSION, project: project.value } }
      : project;
  } catch {
    return refused(message('report.heldGone'));
  }
}
