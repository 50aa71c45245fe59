import { ok } from 'node:assert';
import { lineage } from '@/calc/engine/formula/quantity';
import { quantitiesOf } from '@/calc/engine/result';
import type { Idefix } from '@/model/connections/idefix/schema';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';
import type { Figure } from './figure';
import { loadRows } from './joints';
import { race } from './timing';

const withRows = (count: number): Idefix => ({
  ...CONNECTIONS.idefix.example,
  loads: loadRows(count, { Ft: [-5, 15], Fv: [-12, 12] }),
});

type Resistances = Record<string, { Ft: number; Fv: number } | undefined>;

/** The design resistances for each duration, worked out beforehand and not timed. */
function resistancesOf(joint: Idefix): Resistances {
  const durations = new Map(joint.loads.map((row) => [row.duration, row]));
  return Object.fromEntries(
    [...durations].map(([duration, row]) => {
      const { checks } = verifyJoint({ ...joint, loads: [row] }, 'EN').result;
      const used = lineage(checks.flatMap(({ comparison }) => quantitiesOf(comparison)));
      const valueOf = (name: string): number =>
        used.find(({ symbol }) => symbol === name)?.value ?? NaN;
      return [duration, { Ft: valueOf('F_t,min,Rd'), Fv: valueOf('F_v,Rd') }];
    }),
  );
}

/** EN 1995-1-1 (8.28) for each row, and nothing else. */
const plainLoop = ({ loads }: Idefix, resistances: Resistances): number[] =>
  loads.map(({ duration, Ft, Fv }) => {
    const resistance = resistances[duration];
    return resistance ? (Math.max(Ft, 0) / resistance.Ft) ** 2 + (Fv / resistance.Fv) ** 2 : NaN;
  });

function megabytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function collectGarbage(): void {
  ok(gc, 'Node must run with --expose-gc');
  // Array buffers are freed only by the second pass.
  gc();
  gc();
}

/** What a result keeps alive, in MB. */
function memoryOf(joint: Idefix): number {
  collectGarbage();
  const before = megabytesInUse();
  const results = Array.from({ length: 10 }, () => verifyJoint(joint, 'EN'));
  collectGarbage();
  return (megabytesInUse() - before) / results.length;
}

export function measureLoadRows(): Figure[] {
  const [joint, tenfold] = [withRows(10_000), withRows(100_000)];
  const resistances = resistancesOf(joint);
  const combined = verifyJoint(joint, 'EN').result.checks.find(({ id }) => id === 'combined');
  const difference = Math.max(...plainLoop(joint, resistances)) - (combined?.utilisation ?? NaN);
  ok(Math.abs(difference) < 1e-9, 'The plain loop and the engine disagree');

  const verify = (): unknown => verifyJoint(joint, 'EN');
  return [
    {
      what: '10,000 load rows',
      unit: 'ms',
      ...race(verify, () => plainLoop(joint, resistances), 150),
      most: 5,
    },
    {
      what: 'ten times the rows: time',
      unit: 'ms',
      ...race(() => verifyJoint(tenfold, 'EN'), verify, 21),
      most: 12,
    },
    {
      what: 'ten times the rows: memory',
      unit: 'MB',
      value: memoryOf(tenfold),
      baseline: memoryOf(joint),
      most: 12,
    },
  ];
}
