import { deepStrictEqual, ok } from 'node:assert';
import { searchDesigns } from '@/calc/explore/search/search';
import type { Joint } from '@/project/joint';
import { bestOfEveryDesign } from '@/tests/support/every-design';
import type { Figure } from './figure';
import { EXAMPLE, loadRows, validJoint } from './joints';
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

export const measureSearch = (): Figure[] => [
  figureFor('bracket search on a post, 100 rows', EXAMPLE.member),
  figureFor('bracket search on a beam, 100 rows', {
    grade: 'C24',
    b: 120,
    h: 360,
    orientation: 'beam',
  }),
];
