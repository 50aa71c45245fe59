import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxRound } from '@/exchange/drawing/marks';
import { sheetOf } from '@/exchange/drawing/sheet';
import { anyJoint, RUNS } from '../../support/arbitraries';
import { EVERY_TYPE } from '../../support/joints';
import { subjectWith } from '../subjects';

/** A sheet takes a hundred times as long as a verification. */
const runs = { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 50), endOnFailure: true };

const tagsIn = (marks) =>
  marks
    .filter(({ kind, layer }) => kind === 'label' && layer === 'CALLOUT')
    .map(({ runs }) => runs[0].text);

it.each(EVERY_TYPE)(
  'any %s is drawn in sound figures, with all that it lists called out',
  (type) => {
    const isSound = (joint) => {
      const { panels, marks } = sheetOf(subjectWith([joint]));
      const drawn = panels.flatMap((panel) => [
        ...panel.marks,
        ...panel.dimensions.flatMap((dimension) => dimension.marks),
      ]);
      expect(Object.values(boxRound(drawn)).flat().every(Number.isFinite)).toBe(true);
      expect(JSON.stringify([...drawn, ...marks].map(({ runs }) => runs))).not.toMatch(
        /NaN|undefined|\{\w+\}/,
      );
      expect(new Set(tagsIn(drawn))).toEqual(new Set(tagsIn(marks)));
    };
    fc.assert(fc.property(anyJoint(type), isSound), runs);
  },
);
