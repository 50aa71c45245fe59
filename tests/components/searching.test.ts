import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runSearch } from '@/components/editing/useSearch';
import { afterFrame } from '@/components/ui/afterFrame';

const frames = new Map();
let handles = 0;

function drawFrame() {
  const due = [...frames.values()];
  frames.clear();
  due.forEach((callback) => callback());
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) => {
    frames.set(++handles, callback);
    return handles;
  });
  vi.stubGlobal('cancelAnimationFrame', (handle) => frames.delete(handle));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function* answering() {
  yield;
  return 42;
}

const edit = () => afterFrame(() => () => {});

test('a search that is under way waits for the frame of an edit', () => {
  const onAnswer = vi.fn();
  runSearch(answering(), onAnswer);
  edit();
  vi.runAllTimers();
  expect(onAnswer).not.toHaveBeenCalled();
  drawFrame();
  vi.runAllTimers();
  expect(onAnswer).toHaveBeenCalledExactlyOnceWith(42);
});

test('a search that is stopped while it waits gives no answer, and holds up no other', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const stop = runSearch(answering(), first);
  const takeBack = edit();
  vi.runAllTimers();
  stop();
  takeBack();
  runSearch(answering(), second);
  vi.runAllTimers();
  expect(second).toHaveBeenCalledOnce();
  drawFrame();
  vi.runAllTimers();
  expect(first).not.toHaveBeenCalled();
});

test('all that waits for a frame shares one request, and starts unless it was stopped', () => {
  const [first, second] = [vi.fn(() => () => {}), vi.fn(() => () => {})];
  afterFrame(first)();
  afterFrame(second);
  expect(frames.size).toBe(1);
  drawFrame();
  expect(first).not.toHaveBeenCalled();
  expect(second).toHaveBeenCalledOnce();
});
