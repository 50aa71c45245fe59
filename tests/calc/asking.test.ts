import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorsOf } from '@/calc/codes/ec5/factors';
import { asking } from '@/calc/engine/asking';
import { loadedLinks } from '@/calc/engine/coverage';
import { underRow } from '@/calc/engine/formula/loaded';
import { lineage } from '@/calc/engine/formula/quantity';
import { forcesOf, numbersOf } from '@/calc/engine/load-case';
import { quantitiesOf } from '@/calc/engine/result';
import { timingOf } from '@/calc/engine/timing';
import { DURATIONS } from '@/catalog/annexes';
import { flatten } from '@/model/lists';
import { assemble } from '@/project/assemble';
import { connectionOf } from '@/project/joint';
import { anyAnnex, anyJoint, RUNS } from '../support/arbitraries';
import { EVERY_TYPE } from '../support/joints';

const TIMINGS = [
  ...DURATIONS.map((duration) => ({ duration })),
  { duration: 'short', kmod: 0.55 },
  { duration: 'long', kmod: 1.1 },
  { duration: 'short', sustained: 0.9 },
];

const withEverySign = (row, columns) =>
  columns.reduce(
    (rows, { name }) =>
      rows.flatMap((each) =>
        [1, -1, 0].map((sign) => ({ ...each, [name]: sign * (Math.abs(each[name]) || 1) + 0 })),
      ),
    [row],
  );

function quantitiesIn(finding) {
  if (finding.kind === 'check') return quantitiesOf(finding.comparison);
  return Object.values(finding.values ?? finding.forces ?? {}).filter(Boolean);
}

const spelt = (findings, putIn) =>
  findings.map((finding) => ({
    about: finding.subject?.id ?? finding.text ?? finding.assumption,
    steps: lineage(quantitiesIn(finding).map(putIn)).map(
      ({ symbol, value }) => `${symbol} = ${value}`,
    ),
  }));

const carried = ({ id, forces }) => [id, forces.map(({ symbol }) => symbol)];

// A verifier that reads the value of k_mod, or of what follows from it, would meet NaN.
describe.each(EVERY_TYPE)('any %s', (type) => {
  it('finds for rows of all timings and signs together what it finds when told each row', () => {
    const holds = (joint, annex) => {
      const { verify, forces: columns } = connectionOf(joint);
      const situation = { joint, assembly: assemble(joint), factors: factorsOf(annex) };
      const [row] = joint.loads;
      const loads = [
        ...TIMINGS.map((timing) => ({ ...row, ...timing })),
        ...withEverySign(row, columns),
      ];
      const task = { ...situation, loads, columns, serviceClass: joint.serviceClass };
      const verification = verify(situation);
      const readings = verification.read && loads.map((row) => verification.read(row, loads));
      const saidUnder = asking(verification, task);
      loads.forEach((first, row) => {
        const reading = readings?.[row];
        const putIn = underRow((place) => numbersOf(task, readings)(place)[row]);
        const [alone, forces] = [verify(situation), forcesOf(first, columns, reading)];
        const told = alone.underLoad({
          ...forces,
          ...timingOf(first, joint.serviceClass, situation.factors),
        });
        const { findings, links } = saidUnder({ first, rows: [row], reading });
        expect(spelt(findings, putIn)).toEqual(spelt(flatten(told), putIn));
        const path = loadedLinks(alone.path(forces), forces, task);
        expect(links.map(carried)).toEqual(path.map(carried));
      });
    };
    fc.assert(fc.property(anyJoint(type), anyAnnex, holds), {
      ...RUNS,
      numRuns: Math.ceil(RUNS.numRuns / 3),
    });
  });
});
