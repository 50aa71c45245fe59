import { expect, test } from 'vitest';
import { derivationOf } from '@/calc/engine/result';
import { numberedChecks, workingsOf } from '@/components/report/calculation';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';

const named = ({ symbol, value }) => `${symbol} = ${value}`;

test.each(Object.entries(CONNECTIONS))('%s: every step is printed before its use', (_, type) => {
  const checks = numberedChecks(verifyJoint(type.example, 'DE').result, 1);
  const workings = workingsOf(checks);
  const stepsIn = (place) => workings.find(({ number }) => number === place).steps.map(named);

  for (const { given, earlier, steps } of workings) {
    const known = new Set(given.map(named));
    for (const [place, figures] of earlier) {
      expect(stepsIn(place)).toEqual(expect.arrayContaining(figures.map(named)));
      for (const figure of figures) known.add(named(figure));
    }
    for (const step of steps) {
      const inputs = step.formula.inputs.filter(({ symbol }) => symbol);
      expect([...known]).toEqual(expect.arrayContaining(inputs.map(named)));
      known.add(named(step));
    }
  }

  const printed = workings.flatMap(({ steps }) => steps);
  const needed = checks.flatMap(({ check }) => derivationOf(check)).filter((step) => step.formula);
  expect(new Set(printed.map(named))).toEqual(new Set(needed.map(named)));
  expect(new Set(printed).size).toBe(printed.length);
});
