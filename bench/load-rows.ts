import { ok } from 'node:assert';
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
  const verify = (): unknown => verifyJoint(joint, 'EN');
  return [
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
