import { given } from '@/calc/engine/formula/quantity';
import {
  greatestDemands,
  inputsOfWhole,
  signedDemandOf,
  type LeftOpen,
} from '@/calc/engine/open-items';
import type { Tally } from '@/calc/engine/tally';
import type { Task } from '@/calc/engine/tallying';
import { isLasting } from '@/calc/engine/timing';
import { message } from '@/model/message';
import { forceIn, type LoadRow } from '@/model/schema';
import { ALTERNATING_SHARE, lastingSpans } from './alternating';

/** The greatest of a force in the rows of a tally, with its share of the opposite one. */
interface Peak {
  tally: Tally;
  row: number;
  raised: number;
}

/** Marks the rows in which it alternates. Those of a tally last alike and have the same signs. */
function peaksOf(force: string, tallies: Tally[], task: Task, marks: boolean[]): Peak[] {
  const { loads, serviceClass } = task;
  return tallies.flatMap((tally) => {
    const first = loads[tally.rows[0] ?? -1];
    const sign = first && isLasting(first, serviceClass) ? Math.sign(forceIn(first, force)) : 0;
    if (sign === 0) return [];
    const spanAt = lastingSpans(loads, force, serviceClass);
    let peak: Peak | undefined;
    for (const row of tally.rows) {
      const load = loads[row] as LoadRow;
      const opposing = spanAt(load.node)[sign > 0 ? 'least' : 'most'];
      if (opposing === 0) continue;
      marks[row] = true;
      const raised = forceIn(load, force) - ALTERNATING_SHARE * opposing;
      if (Math.abs(raised) > Math.abs(peak?.raised ?? 0)) peak = { tally, row, raised };
    }
    return peak ?? [];
  });
}

/** The makers' values are for forces in one sense, so a type that has no check for 8.1.5 is open. */
export function alternatingItem(tallies: Tally[], task: Task): LeftOpen | undefined {
  const rows = new Array<boolean>(task.loads.length).fill(false);
  const alternating = task.columns
    .filter(({ presses, mayAlternate }) => !presses && !mayAlternate)
    .map((column) => ({ column, peaks: peaksOf(column.name, tallies, task, rows) }))
    .filter(({ peaks }) => peaks.length > 0);
  if (alternating.length === 0) return undefined;

  const forces = alternating.map(({ column: { symbol, unit }, peaks }) => {
    const { row, raised } = peaks.reduce((most, next) =>
      Math.abs(next.raised) > Math.abs(most.raised) ? next : most,
    );
    return { quantity: given(`${symbol},alt`, Math.abs(raised), unit ?? 'kN'), row };
  });
  const demands = alternating.flatMap(({ column: { name }, peaks }) =>
    peaks.map(({ tally, raised }) => signedDemandOf(name, raised, tally)),
  );
  const item = {
    id: 'alternating-forces',
    name: message('check.alternating'),
    text: message('open.alternating'),
    parts: task.assembly.parts.filter(({ role }) => role === 'connector').map(({ id }) => id),
    forces,
    basis: { forces: greatestDemands(demands), inputs: inputsOfWhole(tallies, task.joint) },
  };
  return { item, rows };
}
