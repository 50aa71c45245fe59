import { beforeEach, expect, it, vi } from 'vitest';
import { beginGesture } from '@/components/state/gesture';
import { addJoint } from '@/components/state/joints';
import {
  activeJoint,
  editJoint,
  onDraftsDropped,
  openProject,
  redo,
  undo,
  useEditor,
} from '@/components/state/store';
import { CONNECTIONS } from '@/project/all';
import { EXAMPLE_PROJECT } from '../../support/example';

const withLayer = (HB) => ({ ...CONNECTIONS.wkr.example, HB });
const shown = () => activeJoint(useEditor.getState());

beforeEach(() => openProject({ ...EXAMPLE_PROJECT, joints: [withLayer(40)] }));

it('is one undo step', () => {
  const gesture = beginGesture();
  for (const HB of [41, 50, 60]) gesture.edit(withLayer(HB));
  expect(shown().HB).toBe(60);
  undo();
  expect(shown().HB).toBe(40);
});

it('leaves even what could be redone when it is cancelled', () => {
  editJoint(withLayer(10));
  undo();
  const gesture = beginGesture();
  gesture.edit(withLayer(60));
  gesture.cancel();
  expect([shown().HB, useEditor.getState().past]).toEqual([40, []]);
  redo();
  expect(shown().HB).toBe(10);
});

it('does not take back an edit that came after it', () => {
  const gesture = beginGesture();
  gesture.edit(withLayer(60));
  editJoint(withLayer(10));
  gesture.cancel();
  expect(shown().HB).toBe(10);
});

it('does not reach another joint', () => {
  const gesture = beginGesture();
  addJoint('notch');
  gesture.edit(withLayer(60));
  expect(shown().type).toBe('notch');
});

it('makes a field that kept the focus forget what was typed in it', () => {
  editJoint(withLayer(10), 'HB');
  const drop = vi.fn();
  const stop = onDraftsDropped(drop);
  const gesture = beginGesture();
  for (const HB of [50, 60]) gesture.edit(withLayer(HB));
  stop();
  expect(drop).toHaveBeenCalledOnce();
});
