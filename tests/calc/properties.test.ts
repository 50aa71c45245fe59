import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { derivationOf, figuresOf, SEVERITY } from '@/calc/engine/result';
import { verdictOf } from '@/calc/engine/verdict';
import { DURATIONS } from '@/catalog/annexes';
import { workedOut } from '@/components/results/math/working';
import { idsOf } from '@/geometry/assembly';
import { spansInside } from '@/geometry/passage';
import { en } from '@/locales/en';
import { printFormula } from '@/locales/formula';
import { withClosed } from '@/model/by-others';
import { LIMITS } from '@/model/schema';
import { CONNECTIONS } from '@/project/all';
import { english } from '@/project/english';
import { jointForm } from '@/project/form';
import { productOf, parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { anyAnnex, anyJoint, RUNS } from '../support/arbitraries';
import { expectConfirmed, readMathML } from '../support/calculator';
import { EVERY_TYPE } from '../support/joints';
import { markupOf } from '../support/typeset';

function unsoundFigures(value, path = '', seen = new Set()) {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  const place = value.symbol ?? value.id ?? path;
  return Object.values(value).flatMap((inner) => unsoundFigures(inner, place, seen));
}

function keysIn(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  const inner = Object.values(value).flatMap((each) => keysIn(each, seen));
  return typeof value.key === 'string' ? [value.key, ...inner] : inner;
}

/** A load on no resistance counts as infinite. */
const burdenOf = ({ checks }) =>
  Math.max(
    0,
    ...checks
      .filter(({ comparison }) => ['capacity', 'interaction'].includes(comparison.kind))
      .map(({ utilisation }) => utilisation ?? Infinity),
  );

const stepsOf = (result) => figuresOf(result).filter(({ formula }) => formula);

function expectNoBetter(harder, before) {
  expect(SEVERITY[harder.status]).toBeGreaterThanOrEqual(SEVERITY[before.status]);
  expect(burdenOf(harder)).toBeGreaterThanOrEqual(burdenOf(before) * (1 - 1e-9));
}

describe.each(EVERY_TYPE)('any %s', (type) => {
  const always = (property, ...more) =>
    fc.assert(
      fc.property(anyJoint(type), anyAnnex, ...more, (joint, annex, ...values) => {
        const withRows = (loads) => verifyJoint({ ...joint, loads }, annex).result;
        property({ joint, withRows, ...verifyJoint(joint, annex) }, ...values);
      }),
      RUNS,
    );

  it('speaks in the common words and its own, which are all that a page has loaded', () => {
    const words = { ...en, ...CONNECTIONS[type].words };
    always(({ joint, assembly, result }) => {
      const keys = keysIn([jointForm(joint), productOf(joint), assembly, result]);
      expect(keys.filter((key) => !(key in words))).toEqual([]);
    });
  });

  it('has no NaN or Infinity in its assembly or its result', () => {
    always(({ assembly, result }) => expect(unsoundFigures([assembly, result])).toEqual([]));
  });

  it('passes only with every check at or below 1, and every nail and screw ending in a part', () => {
    always(({ assembly, result }) => {
      if (result.status !== 'pass') return;
      expect(
        result.checks.filter((check) => check.status !== 'pass' || check.utilisation > 1),
      ).toEqual([]);
      for (const { id, kind, head, axis, length } of assembly.fasteners) {
        if (kind !== 'nail' && kind !== 'screw') continue;
        const spans = assembly.parts.flatMap((part) => spansInside(part, head, axis, length));
        expect(Math.max(...spans.map(([, leave]) => leave)), id).toBeCloseTo(length, 5);
      }
    });
  });

  it('never passes with CLT in service class 3', () => {
    always(({ joint }) => {
      const exposed = { ...joint, serviceClass: 3, member: { ...joint.member, grade: 'CLT' } };
      expect(verifyJoint(exposed, 'EN').result.status).not.toBe('pass');
    });
  });

  it('gets no better when one force grows, or all that add up as vectors', () => {
    const { forces, hasDirectedRules } = CONNECTIONS[type];
    const names = forces.map(({ name }) => name);
    // There, a shear force on its lever can truly relieve a moment, or turn a force off an edge.
    const growing = hasDirectedRules ? [names] : names.map((name) => [name]);
    always(
      ({ joint, result, withRows }, chosen, factor) => {
        const grown = joint.loads.map((row) => ({
          ...row,
          ...Object.fromEntries(chosen.map((name) => [name, row[name] * factor])),
        }));
        expectNoBetter(withRows(grown), result);
      },
      fc.constantFrom(...growing),
      fc.constantFrom(1.01, 1.5, 10),
    );
  });

  it('never stays green with any one force raised without limit, in either sign', () => {
    always(({ joint, withRows }) => {
      for (const { name } of CONNECTIONS[type].forces) {
        for (const force of [LIMITS.force, -LIMITS.force]) {
          const result = withRows([{ ...joint.loads[0], [name]: force }]);
          expect(verdictOf(result), `${name} = ${force}`).not.toBe('pass');
        }
      }
    });
  });

  it('has a link for every force, and names parts that exist', () => {
    always(({ assembly, result }) => {
      const ids = idsOf([...assembly.parts, ...assembly.fasteners]);
      for (const { id, parts, forces } of result.open) {
        expect(id).not.toBe('load-path');
        expect(parts.length, id).toBeGreaterThan(0);
        expect(ids, id).toEqual(expect.arrayContaining(parts));
        expect(Math.max(...forces.map(({ quantity }) => quantity.value)), id).toBeGreaterThan(0);
      }
    });
  });

  it('stays closed, through a file, once all that is open is verified by others', () => {
    always(({ joint }) => {
      const { open } = verifyJoint(joint, 'EN').result;
      const closed = open.reduce((next, item) => withClosed(next, item, 'Sheet 4'), joint);
      const read = parseJoint(JSON.parse(JSON.stringify(closed))).value;
      expect(verifyJoint(read, 'EN').result.complete).toBe(true);
    });
  });

  it('gets no better when a load lasts longer', () => {
    always(({ joint, result, withRows }) => {
      const longer = (duration) => DURATIONS[Math.max(0, DURATIONS.indexOf(duration) - 1)];
      expectNoBetter(
        withRows(joint.loads.map((row) => ({ ...row, duration: longer(row.duration) }))),
        result,
      );
    });
  });

  it('does not depend on the order of its rows, and is as bad as its worst row', () => {
    always(({ joint, result, withRows }) => {
      const reversed = withRows(joint.loads.toReversed());
      expect(reversed.rows.toReversed()).toEqual(result.rows);
      expect(reversed).toMatchObject({ status: result.status, utilisation: result.utilisation });
      const alone = joint.loads.map((row) => withRows([row]));
      // Only forces that alternate are worse together than in any one row.
      if (result.checks.some(({ id }) => id === 'alternating')) {
        return alone.forEach((one) => expectNoBetter(result, one));
      }
      expect(Math.max(...alone.map(burdenOf))).toBe(burdenOf(result));
      expect(alone.map(({ status }) => status)).toEqual(result.rows.map(({ status }) => status));
    });
  });

  it('draws each distance between points that far apart, and checks that very figure', () => {
    always(({ assembly, result }) => {
      for (const { id, kind, from, to, value } of assembly.measures) {
        if (kind !== 'distance') continue;
        expect(Math.hypot(...from.map((at, axis) => at - to[axis])), id).toBeCloseTo(
          Math.abs(value),
          5,
        );
      }
      for (const { measure, value } of result.checks.flatMap(derivationOf)) {
        if (measure) expect(value).toBe(assembly.measures.find(({ id }) => id === measure).value);
      }
    });
  });

  it('gives shapes that add up to the very area that a check of concrete rests on', () => {
    const between = (from, to) => Math.hypot(...from.map((at, axis) => at - to[axis]));
    always(({ result }) => {
      for (const check of result.checks.filter(({ breakout }) => breakout)) {
        const { area, cells } = check.breakout;
        const drawn = cells.reduce(
          (sum, { counted: [a, b, c] }) => sum + between(a, b) * between(b, c),
          0,
        );
        expect(drawn / area.value, check.id).toBeCloseTo(1, 9);
        expect(derivationOf(check), check.id).toContainEqual(area);
      }
    });
  });

  it('gives formulas in JSON that a calculator confirms', () => {
    always(({ result }) => {
      const printed = new Map(
        stepsOf(result).map(({ formula, value }) => [
          printFormula(formula, 'numbers', english),
          english.number(value),
        ]),
      );
      for (const [formula, figure] of printed) expectConfirmed(formula, figure);
    });
  });

  it('typesets formulas that a calculator confirms, wherever their lines break', () => {
    always(
      ({ result }, room) => {
        for (const step of stepsOf(result)) {
          const { lines, outcome } = workedOut(step, english);
          const numbers = lines.find(({ form }) => form === 'numbers');
          if (numbers) expectConfirmed(readMathML(markupOf(numbers.box, room)), outcome);
        }
      },
      fc.integer({ min: 8, max: 52 }),
    );
  });
});
