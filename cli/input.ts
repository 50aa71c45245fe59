import { createReadStream, existsSync } from 'node:fs';
import { readLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { changedVerdicts } from '@/exchange/link/verdicts';
import { readProjectFile } from '@/exchange/project-reader';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { english as t } from '@/project/english';
import type { Project } from '@/project/project';
import { codeOf, printError, Refusal } from './terminal';

/** An address, a fragment, or a bare payload. */
const LINK_LIKE = /^https?:\/\/|#[^./\\]*$|(#|%(25)*23)tn|^[\w%-]{30,}$/i;

const CHUNK_BYTES = 2 ** 20;

/** The value, or a refusal with a line for each problem. */
export function accepted<Value>(parsed: Parsed<Value>, file?: string): Value {
  if (parsed.ok) return parsed.value;
  throw new Refusal(
    ...parsed.problems.map(({ path, reason }) =>
      [file, path, t.text(reason)].filter(Boolean).join(': '),
    ),
  );
}

/** Stops one byte past the limit, which is enough to refuse a file of any size. */
export async function readBytes(file: string): Promise<Parsed<Uint8Array>> {
  try {
    const stream = createReadStream(file, { end: LIMITS.bytes, highWaterMark: CHUNK_BYTES });
    return { ok: true, value: Buffer.concat((await stream.toArray()) as Buffer[]) };
  } catch (error) {
    const cause = codeOf(error);
    if (cause === 'ENOENT') return refused(message('cli.noFile'));
    if (cause === 'EISDIR') return refused(message('cli.isFolder'));
    return refused(message('cli.unreadable', { cause }));
  }
}

function projectInLink(link: string): Project {
  const { project, sent } = accepted(readLink(payloadOf(link)));
  const changes = changedVerdicts(project, sent).map(({ reason }) => t.text(reason));
  if (changes.length > 0) printError([t.say('revised.verdict'), ...changes]);
  return project;
}

/** A link is only decoded: its address is never visited. */
export async function loadProject(source: string): Promise<Project> {
  if (LINK_LIKE.test(source) && !existsSync(source)) return projectInLink(source);
  const bytes = accepted(await readBytes(source), source);
  return accepted(readProjectFile(bytes), source);
}
