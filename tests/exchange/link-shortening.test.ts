import { expect, test } from 'vitest';
import { DURATIONS } from '@/catalog/annexes';
import { encodeLink, readLink } from '@/exchange/link';
import { governingRowsOf } from '@/exchange/link/shortening';
import { ENGINE_VERSION } from '@/exchange/version';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { verifyJoint } from '@/project/verify';
import { EXAMPLE_PROJECT } from '../support/example';
import { beam, projectOf } from '../support/samples';

const projectWith = (joint) => projectOf({ format: 1, joints: [joint] });

function findings(joint) {
  const { result } = verifyJoint(joint, 'EN');
  const nameOf = (row) => joint.loads[row]?.name;
  return {
    verdict: [result.status, result.utilisation, nameOf(result.governingRow)],
    checks: Object.fromEntries(
      result.checks.map(({ id, status, utilisation, row }) => [
        id,
        [status, utilisation, nameOf(row)],
      ]),
    ),
    forces: result.external
      .flatMap(({ forces }) => forces.map(({ quantity }) => quantity.value))
      .sort(),
    remarks: [result.assumptions.length, result.notes.length],
  };
}

test('the row that governs is the worst for its duration, and not the largest', () => {
  // V / k_mod: 5 / 0.6 = 8.3, 6 / 0.8 = 7.5 and 3 / 0.8 = 3.8.
  const loads = [
    { name: 'snow', duration: 'medium', V: 6 },
    { name: 'light', duration: 'medium', V: 3 },
    { name: 'dead', duration: 'permanent', V: 5 },
  ];
  const shorter = governingRowsOf(projectWith(beam({ loads })));
  const names = shorter.joints[0].loads.map(({ name }) => name);
  expect(names).toContain('dead');
  expect(names).not.toContain('light');
  expect(shorter.governingRowsOnly).toBe(true);
});

test.each(JOINT_TYPES)('%s gives the same findings from a tenth of its rows', (type) => {
  const { example, forces } = CONNECTIONS[type];
  const loads = Array.from({ length: 1000 }, (_, row) => ({
    name: `LC${row}`,
    duration: DURATIONS[row % DURATIONS.length],
    ...Object.fromEntries(
      forces.map(({ name }, column) => [name, 12 * Math.sin(row * (column + 1.37))]),
    ),
  }));
  const project = projectWith({ ...example, ...(type === 'akr' && { e: 100 }), loads });
  const [joint] = governingRowsOf(project).joints;
  expect(joint.loads.length).toBeLessThan(100);
  expect(findings(joint)).toEqual(findings(project.joints[0]));
});

test('a project that loses no row is not marked', () => {
  expect(governingRowsOf(EXAMPLE_PROJECT)).toBe(EXAMPLE_PROJECT);
});

test('a link carries the mark, the details and the version that made it', () => {
  const project = { ...EXAMPLE_PROJECT, client: 'Hof', author: 'Büro', governingRowsOnly: true };
  expect(readLink(encodeLink(project))).toMatchObject({
    ok: true,
    value: { engine: ENGINE_VERSION, project },
  });
});
