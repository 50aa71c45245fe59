import type { KeyboardEvent } from 'react';
import { selectPart } from '@/components/state/attention';
import { toRadians } from '@/geometry/vector';
import type { Rig } from './scene/rig';

const TURN = toRadians(15);
const ZOOM = 1.25;

/** An arrow turns the model as a drag that way would. */
const ACTIONS: Partial<Record<string, (rig: Rig) => void>> = {
  ArrowLeft: (rig) => rig.turn(TURN, 0),
  ArrowRight: (rig) => rig.turn(-TURN, 0),
  ArrowUp: (rig) => rig.turn(0, -TURN),
  ArrowDown: (rig) => rig.turn(0, TURN),
  '+': (rig) => rig.zoom(ZOOM),
  '=': (rig) => rig.zoom(ZOOM),
  '-': (rig) => rig.zoom(1 / ZOOM),
  Home: (rig) => rig.fit(),
  Escape: () => selectPart(undefined),
};

export function steer(rig: Rig, event: KeyboardEvent): void {
  const act = ACTIONS[event.key];
  // With a modifier the keys are the browser's own.
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act(rig);
}
