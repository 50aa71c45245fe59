import { verdictOf } from '@/calc/engine/verdict';
import { resultJson } from '@/exchange/result-json';
import { english as t } from '@/project/english';
import type { Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import { anchorForceRows } from './anchor-forces';
import { chosenJoint, placedJoint, type PlacedJoint } from './joint-choice';
import { loadedProject, type ProjectOptions } from './loaded-project';
import { digesting } from './summary/digest';
import { noticeOf, printSummary, setExitCode } from './summary/ending';
import { print, printCells, printError } from './terminal';

interface Options extends ProjectOptions {
  json?: boolean;
  anchorForces?: boolean;
  strict?: boolean;
}

function jointsToCheck({ joints: all }: Project, wanted?: string): PlacedJoint[] {
  if (wanted === undefined) return all.map(placedJoint);
  const chosen = chosenJoint(all, wanted);
  if (all.length > 1) printError([t.say('cli.oneJoint', { name: chosen.name, count: all.length })]);
  return [chosen];
}

export async function check(
  source: string,
  { json, anchorForces, strict, ...options }: Options,
): Promise<void> {
  const loaded = await loadedProject(source, options);
  const joints = jointsToCheck(loaded, options.joint);
  const hasNewRows = options.loads !== undefined && options.joint !== undefined && !options.cases;
  const project = { ...loaded, governingRowsOnly: loaded.governingRowsOnly && !hasNewRows };
  if (!json && !anchorForces) return printSummary(project, joints.map(digesting(project)), strict);

  const verified = joints.map((one) => ({ ...one, ...verifyJoint(one.joint, project.annex) }));
  setExitCode(
    verified.map(({ result }) => verdictOf(result)),
    strict,
  );
  const notice = noticeOf(project);
  if (anchorForces) {
    return printCells([
      ...anchorForceRows(verified, project.annex),
      ...notice.map((line) => [line]),
    ]);
  }
  printError(notice);
  print(JSON.stringify(resultJson(verified, t, project), null, 2).split('\n'));
}
