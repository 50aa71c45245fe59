import { useLayoutEffect, useRef, type RefObject } from 'react';
import { useAttention } from '@/components/state/attention';
import type { Assembly } from '@/geometry/assembly';
import { ORIGIN, scale, X, Y, Z } from '@/geometry/vector';
import { isSameList } from '@/model/lists';
import type { Annotation } from '../annotations';
import type { Projection, ProjectionStore } from '../projection';
import { Painter } from './painter';

/** Labels hold their places while the camera moves, and take the best ones once it has rested. */
const REST_MS = 250;
const LANDMARKS = [ORIGIN, ...[X, Y, Z].map((axis) => scale(axis, 100))];

const viewOf = ({ project }: Projection): string =>
  LANDMARKS.map((point) => project(point)?.map(Math.round)).join();

/** Whatever floats over the viewer says so with a class, as the browser keeps those lists at hand. */
const FLOATING = 'keep-clear';

interface Painting {
  show: (annotations: readonly Annotation[], assembly: Assembly) => void;
  stop: () => void;
}

function startPainting(
  drawing: SVGElement,
  list: HTMLElement,
  projection: ProjectionStore,
): Painting {
  const painter = new Painter(drawing, list);
  const floating = document.getElementsByClassName(FLOATING);
  const repaint = (): void => painter.paint(projection.getState());

  // It reports between the browser's layout and its painting, when sizes cost nothing to read.
  let observed: Element[] = [];
  const observer = new ResizeObserver(() => {
    painter.measure([...floating]);
    repaint();
  });

  let timer: number | undefined;
  let view = viewOf(projection.getState());
  const unsubscribe = projection.subscribe((next) => {
    repaint();
    if (viewOf(next) === view) return;
    view = viewOf(next);
    window.clearTimeout(timer);
    timer = window.setTimeout(() => {
      painter.forgetPlaces();
      repaint();
    }, REST_MS);
  });

  return {
    show(annotations, assembly) {
      painter.show(annotations, assembly);
      const sized = [list, ...painter.labels, ...floating];
      if (isSameList(sized, observed, Object.is)) return repaint();
      for (const element of observed) if (!sized.includes(element)) observer.unobserve(element);
      // Observing the list anew brings a report for this very frame.
      observer.unobserve(list);
      for (const element of sized) {
        if (element === list || !observed.includes(element)) observer.observe(element);
      }
      observed = sized;
    },
    stop() {
      observer.disconnect();
      unsubscribe();
      window.clearTimeout(timer);
    },
  };
}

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
  const painting = useRef<Painting>(undefined);
  // A selected part brings up a card to keep clear of.
  useAttention(({ selected }) => selected);

  useLayoutEffect(() => {
    if (!drawing.current || !labels.current) return undefined;
    painting.current = startPainting(drawing.current, labels.current, projection);
    return painting.current.stop;
  }, [projection]);

  // After every render, since something may have come to float over the viewer.
  useLayoutEffect(() => painting.current?.show(annotations, assembly));

  return { drawing, labels };
}
