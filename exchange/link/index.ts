import * as z from 'zod';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { FORMAT, parseProject, type Project } from '@/model/project';
import { LIMITS } from '@/model/schema';
import { fitted } from '../json/fitting';
import { ENGINE_VERSION } from '../version';
import { frame, unframe } from './frame';
import { pack, unpack } from './packing';

/** The first character of the body. It stands for the packing and its dictionary. */
const LINK_VERSION = '1';

/** Flags go beside these keys. An unknown one may change what the project means, so it is refused. */
const envelopeSchema = z.strictObject({
  engine: z.string().max(40),
  project: z.looseObject({ format: z.number() }),
});

const ENVELOPE_BYTES = `{"engine":"${ENGINE_VERSION}","project":}`.length;

export const encodeLink = (project: Project): string =>
  frame(
    LINK_VERSION +
      pack({ engine: ENGINE_VERSION, project: fitted(project, LIMITS.bytes - ENVELOPE_BYTES) }),
  );

/** What a link holds. `engine` is the version of Treenail that made it. */
interface LinkContent {
  engine: string;
  project: Project;
}

export function readLink(payload: string): Parsed<LinkContent> {
  const body = unframe(payload);
  if (!body.ok) return body;
  if (!body.value.startsWith(LINK_VERSION)) return refused(message('link.newer'));

  const content = unpack(body.value.slice(LINK_VERSION.length));
  if (!content.ok) return content;

  const { data: envelope, error } = envelopeSchema.safeParse(content.value);
  if (error) {
    const hasNewFlag = error.issues.every(({ code }) => code === 'unrecognized_keys');
    return refused(message(hasNewFlag ? 'link.newer' : 'link.damaged'));
  }
  if (envelope.project.format > FORMAT) return refused(message('link.newer'));

  const project = parseProject(envelope.project);
  if (project.ok) return { ok: true, value: { engine: envelope.engine, project: project.value } };
  // A newer engine may know a type, product or field that this one does not.
  if (!isNewer(envelope.engine)) return project;
  return {
    ok: false,
    problems: [{ path: '', reason: message('link.newer') }, ...project.problems],
  };
}

export function decodeLink(payload: string): Parsed<Project> {
  const content = readLink(payload);
  return content.ok ? { ok: true, value: content.value.project } : content;
}

const isNewer = (engine: string): boolean =>
  engine.localeCompare(ENGINE_VERSION, 'en', { numeric: true }) > 0;

/** The address of a page with the project in its fragment, in place of any that it had. */
export const linkTo = (base: string, project: Project): string =>
  `${base.replace(/#.*/s, '')}#${encodeLink(project)}`;

/** The same, or a refusal where it would not open. One short enough to send always does. */
export function checkedLinkTo(base: string, project: Project): Parsed<string> {
  const link = linkTo(base, project);
  const opened = decodeLink(payloadOf(link));
  return opened.ok ? { ok: true, value: link } : opened;
}

/**
 * The payload of a link, of a `location.hash` or of a bare payload; empty where there is none.
 * The line breaks and closing punctuation that it picks up in a mail are left out.
 */
export function payloadOf(urlOrPayload: string): string {
  const hash = urlOrPayload.indexOf('#');
  if (hash < 0 && urlOrPayload.includes('://')) return '';
  return urlOrPayload
    .slice(hash + 1)
    .replace(/\s|%20|%0A|%0D/gi, '')
    .replace(/(?<=\w)[.,;:!?)\]>"']{1,4}$/, '');
}
