import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as z from 'zod';
import { rowCount } from '@/exchange/link/shortening';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { withTypes } from '@/project/loading';
import { parseProject, type Project } from '@/project/project';

/** Of the records, which docs/formats.md describes. Later releases must open every earlier one. */
const RECORD_VERSION = 1;

const summarySchema = z.object({
  version: z.number(),
  title: z.string(),
  joints: z.number(),
  rows: z.number(),
  savedAt: z.number().min(0).max(8.64e15),
  writer: z.string(),
  revision: z.string(),
  /** This revision also exists as a file or a link. */
  filed: z.boolean().optional(),
});

const newerSchema = z.object({ version: z.number().gt(RECORD_VERSION) });

/** Kept beside each project, so that a list or a save need not read 20 MB. */
export type Summary = z.output<typeof summarySchema>;

export interface Entry {
  id: string;
  /** Absent where it is damaged. */
  summary?: Summary;
}

/** A tab's right to write a stored project. It lapses when another tab writes first. */
export interface Claim {
  id: string;
  writer: string;
  /** The revision that the tab opened. Absent for a new project. */
  base?: string;
}

interface Stores extends DBSchema {
  summaries: { key: string; value: unknown };
  projects: { key: string; value: unknown };
}

/** `crypto.randomUUID` is missing on a page without https. */
const randomId = (): string => crypto.getRandomValues(new BigUint64Array(2)).join('-');

export const newClaim = (): Claim => ({ id: randomId(), writer: randomId() });

let connection: IDBPDatabase<Stores> | undefined;

async function database(): Promise<IDBPDatabase<Stores>> {
  const disconnect = (): void => {
    connection?.close();
    connection = undefined;
  };
  connection ??= await openDB<Stores>('treenail', 1, {
    upgrade(created) {
      created.createObjectStore('summaries');
      created.createObjectStore('projects');
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  return connection;
}

/** The latest first. */
export async function listProjects(): Promise<Entry[]> {
  const { store } = (await database()).transaction('summaries');
  const [ids, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids
    .map((id, index) => ({ id, summary: summarySchema.safeParse(values[index]).data }))
    .sort((a, b) => (b.summary?.savedAt ?? 0) - (a.summary?.savedAt ?? 0));
}

export interface Stored {
  claim: Claim;
  project: Project;
  isFiled?: boolean;
}

/** Undefined where there is none. One that cannot be read is left as it is. */
export async function readProject(id: string): Promise<Parsed<Stored> | undefined> {
  const transaction = (await database()).transaction(['summaries', 'projects']);
  const [head, body] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('projects').get(id),
  ]);
  if (head === undefined) return undefined;
  if (newerSchema.safeParse(head).success) return refused(message('projects.recordNewer'));
  const { data: summary } = summarySchema.safeParse(head);
  if (!summary || !body) return refused(message('projects.recordDamaged'));
  const project = await withTypes(() => parseProject(body));
  if (!project.ok) return project;
  const claim = { id, writer: randomId(), base: summary.revision };
  return { ok: true, value: { claim, project: project.value, isFiled: summary.filed } };
}

/** A stored project that is the same in every detail, so that opening it twice makes no copy. */
export async function findProject(project: Project): Promise<Stored | undefined> {
  const rows = rowCount(project);
  for (const { id, summary } of await listProjects()) {
    if (summary?.title !== project.title || summary.rows !== rows) continue;
    if (summary.joints !== project.joints.length) continue;
    const stored = await readProject(id);
    if (stored?.ok && JSON.stringify(stored.value.project) === JSON.stringify(project))
      return stored.value;
  }
  return undefined;
}

const mayWrite = (claim: Claim, last: Summary): boolean =>
  last.writer === claim.writer || last.revision === claim.base;

/** Returns the claim that it wrote under: a new one, where another tab has written in between. */
export async function writeProject(claim: Claim, project: Project): Promise<Claim> {
  const transaction = (await database()).transaction(['summaries', 'projects'], 'readwrite');
  const summaries = transaction.objectStore('summaries');

  async function write(): Promise<Claim> {
    const head = await summaries.get(claim.id);
    const { data: last } = summarySchema.safeParse(head);
    const holds = head === undefined || (last && mayWrite(claim, last));
    const used = holds ? claim : newClaim();
    const summary: Summary = {
      version: RECORD_VERSION,
      title: project.title,
      joints: project.joints.length,
      rows: rowCount(project),
      savedAt: Date.now(),
      writer: used.writer,
      revision: randomId(),
    };
    await transaction.objectStore('projects').put(project, used.id);
    await summaries.put(summary, used.id);
    return used;
  }

  const [used] = await Promise.all([write(), transaction.done]);
  return used;
}

/** Holds until the next write. */
export async function markFiled(claim: Claim): Promise<void> {
  const { store, done } = (await database()).transaction('summaries', 'readwrite');

  async function mark(): Promise<void> {
    const { data: last } = summarySchema.safeParse(await store.get(claim.id));
    if (last && mayWrite(claim, last)) await store.put({ ...last, filed: true }, claim.id);
  }

  await Promise.all([mark(), done]);
}

export async function removeProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(['summaries', 'projects'], 'readwrite');
  await Promise.all([
    transaction.objectStore('summaries').delete(id),
    transaction.objectStore('projects').delete(id),
    transaction.done,
  ]);
}
