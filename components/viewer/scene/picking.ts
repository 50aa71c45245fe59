import { Raycaster, Vector2 } from 'three';
import { hoverPart, selectPart } from '@/components/state/attention';
import type { Stage } from './stage';

/** In pixels. A pointer that strays further is orbiting, and no longer clicking. */
const STRAY = 5;

/** Selects what is clicked or tapped, until the function that it returns is called. */
export function listenForPicks(stage: Stage): () => void {
  const canvas = stage.renderer.domElement;
  const pickAt = ({ clientX, clientY }: PointerEvent): string | undefined => {
    const { lens } = stage;
    if (!lens) return undefined;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const at = new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    const ray = new Raycaster();
    ray.setFromCamera(at, lens);
    return stage.pick(ray);
  };

  let press: PointerEvent | undefined;
  const listening = new AbortController();
  const on = (type: `pointer${'down' | 'move' | 'up'}`, act: (event: PointerEvent) => void): void =>
    canvas.addEventListener(type, act, { signal: listening.signal });

  on('pointerdown', (event) => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
  });
  on('pointermove', (event) => {
    if (press && Math.hypot(event.x - press.x, event.y - press.y) > STRAY) press = undefined;
    if (event.buttons === 0) {
      const hovered = pickAt(event);
      canvas.style.cursor = hovered === undefined ? '' : 'pointer';
      hoverPart(hovered);
    } else if (!press) canvas.style.cursor = '';
  });
  on('pointerup', (event) => {
    if (press) selectPart(pickAt(event));
    press = undefined;
  });
  return () => listening.abort();
}
