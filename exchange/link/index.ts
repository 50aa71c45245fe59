import * as z from 'zod';
import { GRAVITY, type Verdict } from '@/calc/engine/verdict';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { FORMAT, parseProject, type Project } from '@/project/project';
import { fitted } from '../json/fitting';
import { ENGINE_ID, ENGINE_VERSION } from '../version';
import { frame, unframe } from './frame';
import { pack, unpack } from './packing';
import { payloadOf } from './payload';
import { verdictsOf, type Sent } from './verdicts';

/** The first character of the body. It stands for the packing and its dictionary. */
const LINK_VERSION = '1';

/** Flags go beside these keys. An unknown one may change what the project means, so it is refused. */
const envelopeSchema = z.strictObject({
  engine: z.string().max(40),
  engineId: z.string().max(40).optional(),
  verdicts: z.array(z.enum(Object.keys(GRAVITY) as Verdict[])).optional(),
  project: z.looseObject({ format: z.number() }),
});

export function encodeLink(project: Project): string {
  const record = { engine: ENGINE_VERSION, engineId: ENGINE_ID, verdicts: verdictsOf(project) };
  const room = LIMITS.bytes - `${JSON.stringify(record)},"project":`.length;
  return frame(LINK_VERSION + pack({ ...record, project: fitted(project, room) }));
}

export interface LinkContent {
  /** The version of Treenail that made the link. */
  engine: string;
  /** None where the project came by another way than a link. */
  sent?: Sent;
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
  const { engine, engineId, verdicts } = envelope;
  if (project.ok) {
    if (verdicts && verdicts.length !== project.value.joints.length) {
      return refused(message('link.damaged'));
    }
    return { ok: true, value: { engine, sent: { engineId, verdicts }, project: project.value } };
  }
  // A newer engine may know a type, product or field that this one does not.
  if (!isNewer(engine)) return project;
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
