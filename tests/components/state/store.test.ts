import { beforeEach, expect, test } from 'vitest';
import { addJoint, removeJoint } from '@/components/state/joints';
import {
  activeJoint,
  editJoint,
  endTyping,
  isStale,
  markUnfinished,
  openProject,
  redo,
  takeBackTyping,
  undo,
  useEditor,
} from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { beam } from '../../support/samples';

const state = useEditor.getState;
const hef = () => activeJoint(state()).hef;
const names = () => state().project.joints.map(({ name }) => name);

beforeEach(() => openProject({ format: 1, title: '', annex: 'EN', joints: [beam()] }));

test('typing in one field is one undo step, until the field is left', () => {
  for (const value of [1, 15, 150]) editJoint(beam({ hef: value }), 'hef');
  endTyping();
  editJoint(beam({ hef: 151 }), 'hef');
  undo();
  expect(hef()).toBe(150);
  undo();
  expect(hef()).toBe(160);
  redo();
  expect(hef()).toBe(150);
});

test('undo first drops what is half typed', () => {
  editJoint(beam({ hef: 150 }));
  markUnfinished('joint', true);
  undo();
  expect([hef(), isStale(state())]).toEqual([150, false]);
});

test('text that turns invalid takes back its own keystrokes, and no others', () => {
  editJoint(beam({ hef: 150 }), 'hef');
  endTyping();
  for (const value of [2, 25]) editJoint(beam({ hef: value }), 'hef');
  takeBackTyping('x');
  expect(hef()).toBe(25);
  takeBackTyping('hef');
  takeBackTyping('hef');
  expect([hef(), state().past.length]).toEqual([150, 1]);
});

test('a new edit ends what could be redone', () => {
  editJoint(beam({ hef: 150 }));
  undo();
  editJoint(beam({ hef: 140 }));
  redo();
  expect(hef()).toBe(140);
});

test('removing a joint can be undone, and the last one stays', () => {
  addJoint('wkr');
  removeJoint();
  removeJoint();
  expect(names()).toEqual(['J1']);
  undo();
  expect([names(), state().active]).toEqual([['J1', 'J2'], 1]);
});

test('a result is kept for its own joint and annex only', () => {
  const joint = beam();
  const first = verificationOf(joint, 'EN');
  expect(verificationOf(joint, 'EN')).toBe(first);
  expect(verificationOf(joint, 'DE')).not.toBe(first);
  expect(verificationOf({ ...joint, hef: 100 }, 'EN')).not.toBe(first);
});

test('the results of joints that only the history holds are let go', () => {
  const [shown, former] = [beam(), beam()];
  const results = [shown, former].map((joint) => verificationOf(joint, 'EN'));
  for (let edit = 0; edit < 50; edit += 1) {
    verificationOf(beam(), 'EN');
    verificationOf(shown, 'EN');
  }
  expect(verificationOf(shown, 'EN')).toBe(results[0]);
  expect(verificationOf(former, 'EN')).not.toBe(results[1]);
});
