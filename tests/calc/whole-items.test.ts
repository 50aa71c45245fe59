import { describe, expect, it } from 'vitest';
import { withClosed } from '@/model/by-others';
import { bonded, post } from '../support/anchored';
import { verified } from '../support/joints';

/* The open items that concern a whole joint, and not one link of its load path. */

const MAX = { duration: 'short', N: 20, H: 1 };
const MIN = { duration: 'short', N: -4, H: 0.5 };

/** Closes the one item that the two rows open, and tells why it lapses after a change. */
function lapseAfter(marks, { max = {}, min = {}, joint = {} }) {
  const under = (...rows) =>
    post({ anchor: bonded(100) }, {}, { loads: rows.map((row) => ({ ...marks, ...row })) });
  const [item] = verified(under(MAX, MIN)).open;
  const changed = { ...under({ ...MAX, ...max }, { ...MIN, ...min }), ...joint };
  const { open } = verified(withClosed(changed, item, 'Sheet 4'));
  return open.map(({ lapsed }) => lapsed.because);
}

describe('envelope rows that others have verified', () => {
  it.each([
    ['stay closed under less', { max: { N: 10 }, min: { N: -2 } }, []],
    ['stay closed under another name', { joint: { name: 'Porch' } }, []],
    ['lapse under a greater maximum', { max: { H: 1.1 } }, ['force']],
    ['lapse under a lower minimum, though it is the smaller force', { min: { N: -5 } }, ['force']],
    ['lapse under a longer load', { max: { duration: 'medium' } }, ['force']],
    ['lapse with the joint', { joint: { plate: { t: 10 } } }, ['part']],
  ])('%s', (_, change, because) => {
    expect(lapseAfter({ envelope: true }, change)).toEqual(because);
  });
});

it('untaken forces that others have verified lapse with the joint', () => {
  const marks = { untaken: { 'Mz [kNm]': 1 } };
  expect(lapseAfter(marks, {})).toEqual([]);
  expect(lapseAfter(marks, { joint: { plate: { t: 10 } } })).toEqual(['part']);
});
