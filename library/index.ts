import '@/project/all';
import { isUtilisationLimit } from '@/calc/explore/search/judging';
import { searchDesigns } from '@/calc/explore/search/search';
import { checkedLinkTo, decodeLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { resultJson } from '@/exchange/result-json';
import type { ResultJson } from '@/exchange/result-shape';
import { english } from '@/project/english';
import type { Joint } from '@/project/joint';
import { parseProject as parse, type Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import { accepted } from './errors';

/* The package's public face. What is exported here keeps working in every later version. */

export type { Status } from '@/calc/engine/result';
export { ENGINE_ID as engineId, ENGINE_VERSION as version } from '@/exchange/version';
export { InvalidProjectError, type ProjectProblem } from './errors';
export type { Joint, Project, ResultJson as ProjectResult };

/** Validates the content of a project file, and fills in its defaults. */
export const parseProject = (input: unknown): Project => accepted(parse(input));

/** Verifies every joint. The result is that of `treenail check --json`. */
export function checkProject(input: unknown): ResultJson {
  const project = parseProject(input);
  const joints = project.joints.map((joint) => ({ joint, ...verifyJoint(joint, project.annex) }));
  return resultJson(joints, english, project);
}

export interface SuggestOptions {
  /** Also offers the other types that do the same job. */
  anyType?: boolean;
  /** Above 0 and up to 1. */
  maxUtilisation?: number;
}

/** Designs that pass in place of the first joint: the complete ones first, then least hardware first. */
export function suggestDesigns(input: unknown, options: SuggestOptions = {}): Joint[] {
  const { anyType, maxUtilisation } = options;
  if (maxUtilisation !== undefined && !isUtilisationLimit(maxUtilisation)) {
    throw new RangeError('maxUtilisation must be above 0 and at most 1.');
  }
  const { joints, annex } = parseProject(input);
  return joints
    .slice(0, 1)
    .flatMap((task) =>
      searchDesigns(task, annex, { anyType, maxUtilisation }).designs.map(({ joint }) => joint),
    );
}

/** The link that opens the project on the site at `base`. */
export const projectToLink = (input: unknown, base: string): string =>
  accepted(checkedLinkTo(base, parseProject(input)));

/** Only decodes the link: its address is never visited. */
export const projectFromLink = (link: string): Project => accepted(decodeLink(payloadOf(link)));
