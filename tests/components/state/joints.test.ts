import { beforeEach, expect, test } from 'vitest';
import {
  addJoint,
  duplicateJoint,
  moveJoint,
  renameJoint,
  showJoint,
} from '@/components/state/joints';
import { copyName } from '@/components/state/names';
import {
  activeJoint,
  editDetail,
  openProject,
  redo,
  undo,
  useEditor,
} from '@/components/state/store';
import { parseProject } from '@/project/project';
import { beam } from '../../support/samples';

const state = useEditor.getState;
const names = () =>
  state()
    .project.joints.map(({ name }) => name)
    .join();

beforeEach(() =>
  openProject({
    format: 1,
    title: '',
    annex: 'EN',
    joints: ['A', 'B', 'C'].map((name) => beam({ name })),
  }),
);

test('a copy follows its original and is shown', () => {
  duplicateJoint();
  duplicateJoint();
  expect(names()).toBe('A,A (2),A (3),B,C');
  expect(state().active).toBe(2);
  undo();
  expect(names()).toBe('A,A (2),B,C');
});

test('the name of a copy stays within the limit', () => {
  expect(copyName('x'.repeat(200), [])).toBe(`${'x'.repeat(196)} (2)`);
});

test('no edit leaves a project that would not reopen', () => {
  openProject({ ...state().project, joints: Array(500).fill(beam()) });
  addJoint('wkr');
  duplicateJoint();
  renameJoint('x'.repeat(201));
  editDetail('title', 'x'.repeat(201));
  expect(parseProject(state().project).ok).toBe(true);
});

test.each([
  [0, 2, 'B,C,A'],
  [2, 0, 'C,A,B'],
  [1, 0, 'B,A,C'],
  [0, 1, 'B,A,C'],
  [0, -1, 'A,B,C'],
  [2, 3, 'A,B,C'],
])('moving %i to %i gives %s, and the same joint is shown', (from, to, order) => {
  showJoint(1);
  moveJoint(from, to);
  expect(names()).toBe(order);
  expect(activeJoint(state()).name).toBe('B');
});

test('an undo that brings another joint to the same place starts its forms afresh', () => {
  moveJoint(0, 1);
  showJoint(0);
  const { showing } = state();
  undo();
  expect(names()).toBe('A,B,C');
  expect(state().showing).toBeGreaterThan(showing);
});

test('each detail is an undo step of its own', () => {
  editDetail('client', 'M');
  editDetail('client', 'Ma');
  editDetail('author', 'K');
  undo();
  expect([state().project.client, state().project.author]).toEqual(['Ma', undefined]);
  redo();
  expect(state().project.author).toBe('K');
});
