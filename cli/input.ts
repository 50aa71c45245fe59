import { existsSync } from 'node:fs';
import { readLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { changedVerdicts } from '@/exchange/link/verdicts';
import { readProjectFile } from '@/exchange/project-reader';
import type { Parsed } from '@/model/problems';
import { english as t } from '@/project/english';
import type { Project } from '@/project/project';
import { readBytes } from './bytes';
import { printError, Refusal } from './terminal';

/** An address, a fragment, or a bare payload. */
const LINK_LIKE = /^https?:\/\/|#[^./\\]*$|(#|%(25)*23)tn|^[\w%-]{30,}$/i;

/** The value, or a refusal with a line for each problem. */
export function accepted<Value>(parsed: Parsed<Value>, file?: string): Value {
  if (parsed.ok) return parsed.value;
  throw new Refusal(
    ...parsed.problems.map(({ path, reason }) =>
      [file, path, t.text(reason)].filter(Boolean).join(': '),
    ),
  );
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
