import type { Verdict } from '@/calc/engine/verdict';
import { english as t } from '@/project/english';
import type { ProjectHead } from '@/project/project';
import { printable, printReady } from '../terminal';
import type { Digest } from './digest';
import { projectSummary } from './project';

export function setExitCode(verdicts: Verdict[], strict = false): void {
  const holds = (verdict: Verdict): boolean =>
    verdict === 'pass' || (verdict === 'incomplete' && !strict);
  if (!verdicts.every(holds)) process.exitCode = 1;
}

export const noticeOf = ({ governingRowsOnly }: ProjectHead): string[] =>
  governingRowsOnly ? [t.say('export.governingRowsOnly')] : [];

export function printSummary(project: ProjectHead, digests: Digest[], strict?: boolean): void {
  setExitCode(
    digests.map(({ verdict }) => verdict),
    strict,
  );
  printReady(projectSummary(project, digests) + printable(noticeOf(project)));
}
