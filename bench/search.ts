import { deepStrictEqual, ok } from 'node:assert';
import { searchDesigns } from '@/calc/explore/search/search';
import type { Joint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { bestOfEveryDesign } from '@/tests/support/every-design';
import type { Figure } from './figure';
import { DOWEL_GROUP, EXAMPLE, loadRows, validJoint } from './joints';
import { race } from './timing';

function figureFor(what: string, member: object): Figure {
  // Uplift alone, so that the brackets of both makers are candidates.
  const task = validJoint({ ...EXAMPLE, member, HB: 0, loads: loadRows(100, { F1: [-2, 8] }) });
  const search = (): Joint[] => searchDesigns(task, 'EN').designs.map(({ joint }) => joint);
  const oneByOne = (): Joint[] => bestOfEveryDesign(task, 'EN');
  const found = search();
  ok(found.length > 0, 'The search finds nothing');
  deepStrictEqual(found, oneByOne());
  return { what, unit: 'ms', ...race(search, oneByOne, 3), most: 0.25 };
}

/** Trying every layout would take minutes, so there is no baseline. The code is not warmed up. */
function dowelFigures(): Figure[] {
  const loads = loadRows(100, { N: [-100, 400], V: [-30, 30], M: [-40, 40] });
  const task = validJoint({ ...DOWEL_GROUP, loads });
  ok(verifyJoint(task, 'EN').result.status === 'pass', 'The 100 dowels do not pass');
  const start = performance.now();
  const times: number[] = [];
  searchDesigns(task, 'EN', { onDesign: () => times.push(performance.now() - start) });
  const whole = performance.now() - start;
  return [
    { what: '100 dowels, 100 rows: first design', unit: 'ms', value: times[0] ?? NaN, most: 1000 },
    { what: '100 dowels, 100 rows: all designs', unit: 'ms', value: whole },
  ];
}

export const measureSearch = (): Figure[] => [
  ...dowelFigures(),
  figureFor('bracket search on a post, 100 rows', EXAMPLE.member),
  figureFor('bracket search on a beam, 100 rows', {
    grade: 'C24',
    b: 120,
    h: 360,
    orientation: 'beam',
  }),
];
