import * as z from 'zod';
import { withTypes } from '@/project/loading';
import { parseProject, type Project } from '@/project/project';
import { writeProject, type Claim } from './database';

// A closing page cannot wait for IndexedDB, but it can write to localStorage at once.
const PREFIX = 'treenail.rescue.';

const rescueSchema = z.object({
  claim: z.object({ id: z.string(), writer: z.string(), base: z.string().optional() }),
  project: z.unknown(),
});

/** False where the browser does not take it. */
export function leaveRescue(claim: Claim, project: Project): boolean {
  try {
    localStorage.setItem(PREFIX + claim.writer, JSON.stringify({ claim, project }));
    return true;
  } catch {
    return false;
  }
}

export function dropRescue({ writer }: Claim): void {
  try {
    localStorage.removeItem(PREFIX + writer);
  } catch {
    // Where localStorage is blocked, none was left.
  }
}

/** Stores what closed pages have left. Returns the id that each went to, by the id it had. */
export async function storeRescues(): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    try {
      const rescue = rescueSchema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
      const project = await withTypes(() => parseProject(rescue.project));
      if (!project.ok) continue;
      ids.set(rescue.claim.id, (await writeProject(rescue.claim, project.value)).id);
      localStorage.removeItem(key);
    } catch {
      // It stays for the next start, and does not hold up the others.
    }
  }
  return ids;
}
