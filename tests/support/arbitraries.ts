import fc from 'fast-check';
import { DURATIONS } from '@/catalog/annexes';
import { valueAt, withValueAt } from '@/model/path';
import { CONNECTIONS } from '@/project/all';
import { jointFields, withChoice } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { bonded } from './anchored';
import { LAYOUTS } from './layouts';

const hundredths = (least, most) =>
  fc.integer({ min: least * 100, max: most * 100 }).map((n) => n / 100);

/** One edit in the form: which field, which option, and a number near the present one or anywhere. */
const edit = fc.record({
  field: fc.nat(999),
  option: fc.nat(999),
  number: fc.oneof(
    { weight: 3, arbitrary: fc.record({ times: hundredths(0.3, 3) }) },
    fc.record({ exactly: hundredths(0, 400) }),
    fc.record({ exactly: fc.constantFrom(0, 0.01, 1, 2, 45, 90, 1000, 10_000) }),
  ),
});

function edited(joint, { field: fieldIndex, option, number }) {
  const fields = jointFields(joint);
  const field = fields[fieldIndex % fields.length];
  if (field.kind === 'choice')
    return withChoice(joint, field, field.options[option % field.options.length]);
  if (field.kind === 'toggle') return withChoice(joint, field, { value: option % 2 === 0 });
  if (field.kind === 'text') return withValueAt(joint, field.path, `<b>${option}</b>`);
  const present = Number(valueAt(joint, field.path) ?? field.whenEmpty) || 10 * field.step;
  const value = number.exactly ?? Math.round((present * number.times) / field.step) * field.step;
  return withValueAt(joint, field.path, value);
}

function ifValid(joint, otherwise) {
  const parsed = parseJoint(joint);
  return parsed.ok ? parsed.value : otherwise;
}

const force = fc.oneof(
  { weight: 3, arbitrary: fc.constant(0) },
  { weight: 4, arbitrary: hundredths(0, 12) },
  { weight: 2, arbitrary: hundredths(-12, 0) },
  fc.constantFrom(0.001, 500, 1_000_000, -1_000_000),
);

const rowsOf = (type) =>
  fc.array(
    fc.record({
      name: fc.constant(''),
      duration: fc.constantFrom(...DURATIONS),
      ...Object.fromEntries(CONNECTIONS[type].forces.map(({ name }) => [name, force])),
    }),
    { minLength: 1, maxLength: 4 },
  );

const CORNER = { kind: 'concrete', h: 250, edges: { front: 110, left: 90 } };
const PAD = { ...CORNER, edges: { front: 90, back: 100, left: 110, right: 120 } };
const ANCHORED = [
  { ...CORNER, anchor: 'HIT-HY 200 V3 5.8 M12' },
  { ...PAD, anchor: bonded(120, { MRks: 65 }) },
  { ...PAD, anchor: 'AB1 M12' },
];

/** A few edits seldom lead from the example to anchors near edges, so some joints start there. */
function startsOf(type) {
  const { example, anchorTable } = CONNECTIONS[type];
  if (type === 'dowelled') return fc.constantFrom(example, ...LAYOUTS);
  if (!anchorTable) return fc.constant(example);
  const plate = type === 'post-base' ? { plate: { t: 12 } } : {};
  const anchored = ANCHORED.map((base) => parseJoint({ ...example, ...plate, base }).value);
  return fc.oneof(fc.constant(example), fc.constantFrom(...anchored));
}

/** Any joint of a type that the form can reach, from sensible to absurd. */
export const anyJoint = (type) =>
  fc
    .tuple(fc.array(edit, { maxLength: 25, size: 'max' }), rowsOf(type), startsOf(type))
    .map(([edits, loads, start]) => {
      const joint = edits.reduce((last, next) => ifValid(edited(last, next), last), start);
      return ifValid({ ...joint, loads }, joint);
    });

export const anyAnnex = fc.constantFrom('EN', 'DE', 'NO', 'FR', 'AT', {
  base: 'EN',
  gammaM: 1,
  gammaConnection: 1.5,
  kcr: 1,
});

/** Seeded, so that a run can be repeated. `PROPERTY_RUNS` and `PROPERTY_SEED` search further. */
export const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
  seed: Number(process.env.PROPERTY_SEED ?? 1995),
};
