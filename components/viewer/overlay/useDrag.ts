import { use, useEffect, useRef, type PointerEvent as PressEvent } from 'react';
import { withDriven, type Driver } from '@/calc/explore/probing/driver';
import { gripsOf, type End } from '@/calc/explore/probing/grips';
import { searchRange } from '@/calc/explore/probing/limits';
import { EditingContext } from '@/components/editing/context';
import { runSearch } from '@/components/editing/useSearch';
import type { Vec2 } from '@/geometry/vector';
import { dismissHint } from '../controls/hint';
import type { ProjectionStore } from '../projection';
import { pulledTo, type Hold, type Position } from './drag';

/** In pixels. A press that moves less is a click. */
const SLACK = 3;

export interface Held extends Pick<Position, 'stop'> {
  id: string;
  end: End;
}

export interface DragListeners {
  /** With nothing when the drag ends. */
  onDrag: (held?: Held) => void;
  /** A grip was clicked, and not dragged. */
  onOpen: (id: string) => void;
}

type Press = (event: PressEvent, driver: Driver, end: End) => void;

export function useDrag(projection: ProjectionStore, { onDrag, onOpen }: DragListeners): Press {
  const store = use(EditingContext);
  const release = useRef<() => void>(undefined);
  useEffect(() => () => release.current?.(), []);

  function press(down: PressEvent, driver: Driver, end: End): void {
    const editing = store.current();
    // A grip that has yet to follow an edit would take that edit back.
    if (editing?.joint !== driver.joint) return;
    if (down.button !== 0 || !down.isPrimary || release.current) return;
    const { project } = projection.getState();
    const grip = gripsOf(driver).find((candidate) => candidate.end === end);
    const origin = grip && project(grip.at(0));
    if (!grip || !origin) return;
    down.preventDefault();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();

    const { id } = driver.measure;
    const gesture = editing.begin();
    const hold: Hold = { driver, grip, project, allowed: undefined };
    let position: Position = { value: driver.value };
    let pointer: Vec2 | undefined;

    const follow = (): void => {
      if (!pointer) return;
      const last = position;
      position = pulledTo(hold, pointer, last);
      if (position.stop !== last.stop) onDrag({ id, end, stop: position.stop });
      if (position.value === last.value) return;
      if (position.value === driver.value) return gesture.cancel();
      const next = withDriven(driver, position.value);
      if (next.ok) gesture.edit(next.value);
    };
    const stopSearch = runSearch(
      searchRange(driver.joint, editing.annex, driver.field.path),
      (allowed) => {
        hold.allowed = allowed;
        follow();
      },
    );

    // On the window, since the grip may go away when its distance comes to 0.
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const finish = (): void => {
      listening.abort();
      stopSearch();
      release.current = undefined;
      onDrag();
    };
    const cancel = (): void => {
      gesture.cancel();
      finish();
    };
    const move = ({ pointerId, clientX, clientY }: PointerEvent): void => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      if (pointerId !== down.pointerId || (!pointer && Math.hypot(dx, dy) < SLACK)) return;
      pointer = [origin[0] + dx, origin[1] + dy];
      follow();
    };
    const lift = ({ pointerId }: PointerEvent): void => {
      if (pointerId !== down.pointerId) return;
      finish();
      if (pointer) dismissHint();
      else onOpen(id);
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      cancel();
    };
    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', lift, options);
    window.addEventListener('pointercancel', cancel, options);
    // A second finger makes it a pinch.
    window.addEventListener('pointerdown', cancel, options);
    window.addEventListener('keydown', escape, options);
    down.currentTarget.setPointerCapture(down.pointerId);
    release.current = finish;
    onDrag({ id, end });
  }

  return press;
}
