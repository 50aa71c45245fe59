import { assumptionsAsConfirmed } from '@/calc/engine/data';
import { governingCheckOf, leftToOthers } from '@/calc/engine/result';
import { closedLine, openLine, verdictLine } from '@/calc/engine/verdict';
import { productOf } from '@/project/joint';
import type { Subject } from './subject';
import { ENGINE_ID, ENGINE_VERSION } from './version';

export type Property = string | number | boolean | string[];

/** The verdict as a model carries it, with what it rests on. The keys are the same in any language. */
export function verdictProperties({ project, shown, t }: Subject): Record<string, Property> {
  const { status, utilisation, complete, open, closed, notes } = shown.result;
  const assumptions = assumptionsAsConfirmed(shown.result, project.confirmations);
  const governing = governingCheckOf(shown.result);
  return {
    Product: t.text(productOf(shown.joint)),
    Status: status,
    Complete: complete,
    Verdict: t.text(verdictLine(shown.result)),
    ...(utilisation !== null && Number.isFinite(utilisation) && { Utilisation: utilisation }),
    ...(governing && { GoverningCheck: t.text(governing.title) }),
    GoverningRowsOnly: project.governingRowsOnly ?? false,
    Assumptions: assumptions.map(({ text }) => t.text(text)),
    NotVerified: open.map((item) => t.text(openLine(item))),
    VerifiedElsewhere: closed.map((item) => t.text(closedLine(item))),
    LeftToVerify: leftToOthers(shown.result).map(({ text }) => t.text(text)),
    Notes: notes.map((note) => t.text(note)),
    EngineVersion: ENGINE_VERSION,
    EngineId: ENGINE_ID,
  };
}
