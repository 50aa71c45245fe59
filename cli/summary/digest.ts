import { dataIn, type UncheckedDatum } from '@/calc/engine/data';
import { verdictOf, type Verdict } from '@/calc/engine/verdict';
import { datumLine, markOf, MARKS, standingOf } from '@/locales/datum';
import { printPlace } from '@/locales/formula';
import type { Confirmation } from '@/model/confirmation';
import { remembering } from '@/model/remembering';
import { english as t } from '@/project/english';
import { nodesOf } from '@/project/nodes';
import type { Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import type { PlacedJoint } from '../joint-choice';
import { printable } from '../terminal';
import { jointSummary } from './joint';

export interface DatumLine {
  id: string;
  value: UncheckedDatum['value'];
  line: string;
}

/** All that a summary needs of one joint. It keeps no result, and can pass between threads. */
export interface Digest {
  index: number;
  verdict: Verdict;
  nodes: string[];
  /** Ready for the terminal. */
  text: string;
  /** It may leave out those that an earlier joint of the project has. */
  data: DatumLine[];
}

function lineOf(datum: UncheckedDatum, confirmations?: Confirmation[]): DatumLine {
  const sign = MARKS[markOf(datum, confirmations)];
  const standing = standingOf(datum, confirmations, t).map(t.text).join('. ');
  const line = `${sign} ${datumLine(datum, t)}; ${printPlace(datum.source, t)}; ${standing}`;
  return { id: datum.id, value: datum.value, line };
}

/** Gives a function that verifies the joints of one project, in any order. */
export function digesting({
  annex,
  confirmations,
}: Pick<Project, 'annex' | 'confirmations'>): (joint: PlacedJoint) => Digest {
  const firstWith = remembering<string, Map<DatumLine['value'], number>>(() => new Map());
  return ({ joint, name, index }) => {
    const { assembly, result } = verifyJoint(joint, annex);
    const data: DatumLine[] = [];
    for (const datum of dataIn(result)) {
      const first = firstWith(datum.id);
      if ((first.get(datum.value) ?? Infinity) <= index) continue;
      first.set(datum.value, index);
      data.push(lineOf(datum, confirmations));
    }
    const text = printable(jointSummary({ name, joint, assembly, result }, confirmations));
    return { index, verdict: verdictOf(result), nodes: nodesOf(joint), text, data };
  };
}
