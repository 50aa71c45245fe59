import { beforeEach, expect, test, vi } from 'vitest';
import {
  editIssue,
  editIssued,
  editOffice,
  editPosition,
  editRemark,
} from '@/components/details/edits';
import { keepOffice, keptOffice, newProject } from '@/components/details/office';
import { openProject, undo, useEditor } from '@/components/state/store';
import { parseProject } from '@/project/project';
import { EXAMPLE_PROJECT } from '../../support/example';

const project = () => useEditor.getState().project;
const saved = () => JSON.parse(JSON.stringify(project()));

beforeEach(() => {
  const items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  openProject(newProject());
});

test('the office is kept for the next project, and the number is not', () => {
  editOffice('name', 'Holz');
  editOffice('phone', '123');
  editIssue('number', '26-014');
  expect(newProject()).toEqual({ ...EXAMPLE_PROJECT, office: { name: 'Holz', phone: '123' } });
});

test.each([undefined, { name: 'Mine' }])('editing another’s office leaves %j kept', (mine) => {
  keepOffice(mine);
  openProject({ ...EXAMPLE_PROJECT, office: { name: 'Theirs' } });
  editOffice('phone', '123');
  expect(project().office).toEqual({ name: 'Theirs', phone: '123' });
  expect(keptOffice()).toEqual(mine);
});

test.each(['{', '{"logo":"logo.png"}'])('a damaged store, %s, gives no office', (text) => {
  localStorage.setItem('treenail.office', text);
  expect(newProject()).toEqual(EXAMPLE_PROJECT);
});

test('without storage the project still takes the office', () => {
  vi.stubGlobal('localStorage', undefined);
  editOffice('name', 'Holz');
  expect(project().office).toEqual({ name: 'Holz' });
  expect(keepOffice(project().office)).toBe(false);
});

test('whatever is typed, the project opens again', () => {
  const long = 'x'.repeat(5000);
  editOffice('name', long);
  editIssue('revision', long);
  editIssued('20260-01-01');
  editPosition(long);
  editRemark(long);
  expect(parseProject(saved()).ok).toBe(true);
});

test('emptied fields leave nothing behind', () => {
  const before = saved();
  for (const text of ['a', '']) {
    editOffice('name', text);
    editIssue('checker', text);
    editPosition(text);
    editRemark(text);
  }
  expect(saved()).toEqual(before);
  expect(keptOffice()).toBeUndefined();
});

test('a remark is one undo step', () => {
  editPosition('7');
  editRemark('O');
  editRemark('Oak');
  undo();
  expect(project().joints[0].position).toBe('7');
  expect(project().joints[0].remark).toBeUndefined();
});
