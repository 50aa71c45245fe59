import { useEffect, useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import { useAttention } from '@/components/state/attention';
import type { Assembly } from '@/geometry/assembly';
import { ORIGIN, scale, X, Y, Z } from '@/geometry/vector';
import type { Annotation } from '../annotations';
import type { Projection, ProjectionStore } from '../projection';
import { steelOf } from './clutter';
import { paint } from './painter';

/** Labels hold their places while the camera moves, and take the best ones once it has rested. */
const REST_MS = 250;
const LANDMARKS = [ORIGIN, ...[X, Y, Z].map((axis) => scale(axis, 100))];

const viewOf = ({ project }: Projection): string =>
  LANDMARKS.map((point) => project(point)?.map(Math.round)).join();

interface Layers {
  drawing: RefObject<SVGSVGElement | null>;
  labels: RefObject<HTMLUListElement | null>;
}

/** Keeps the lines and labels in step with the camera, without a React render. */
export function usePainter(
  annotations: readonly Annotation[],
  assembly: Assembly,
  projection: ProjectionStore,
): Layers {
  const drawing = useRef<SVGSVGElement>(null);
  const labels = useRef<HTMLUListElement>(null);
  const places = useRef(new Map<string, number>());
  const repaint = useRef<() => void>(undefined);
  const steel = useMemo(() => steelOf(assembly), [assembly]);
  // A selected part brings up a card to keep clear of.
  useAttention(({ selected }) => selected);

  // After every render, since a label may have changed its size.
  useLayoutEffect(() => {
    if (!drawing.current || !labels.current) return;
    const layers = { drawing: drawing.current, list: labels.current, places: places.current };
    const { measures } = assembly;
    repaint.current = () =>
      paint({ annotations, measures, steel, ...layers }, projection.getState());
    repaint.current();
  });

  useEffect(() => {
    let timer: number | undefined;
    const settle = (): void => {
      places.current.clear();
      repaint.current?.();
    };
    let view = viewOf(projection.getState());
    const unsubscribe = projection.subscribe((next) => {
      repaint.current?.();
      if (viewOf(next) === view) return;
      view = viewOf(next);
      window.clearTimeout(timer);
      timer = window.setTimeout(settle, REST_MS);
    });
    return () => {
      unsubscribe();
      window.clearTimeout(timer);
    };
  }, [projection]);

  return { drawing, labels };
}
