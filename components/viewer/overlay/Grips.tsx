import { ChevronsLeftRight } from 'lucide-react';
import {
  memo,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent as PressEvent,
  type ReactNode,
} from 'react';
import type { Driver } from '@/calc/explore/probing/driver';
import { gripsOf, type End } from '@/calc/explore/probing/grips';
import type { Search } from '@/calc/explore/probing/stepwise';
import { useSearch } from '@/components/editing/useSearch';
import { useAttention } from '@/components/state/attention';
import { useSettled } from '@/components/ui/useSettled';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import type { Assembly } from '@/geometry/assembly';
import { subtract } from '@/geometry/vector';
import type { ProjectionStore } from '../projection';
import { nearestGrip, paintGrips, type Handle, type Pointer } from './gripPainter';
import styles from './Grips.module.css';
import { dimensionsOn } from './pointing';
import { useDrag, type DragListeners, type Held } from './useDrag';

interface Props extends DragListeners {
  assembly: Assembly;
  /** By the id of their measure. */
  drivers: Map<string, Driver>;
  /** The id of the measure that the user is at. */
  active?: string;
  held?: Held;
  projection: ProjectionStore;
  onAttend: (id?: string) => void;
}

/** In the order of their claim to a crowded spot: the prominent, and the only one of a measure. */
function* searchHandles(drivers: Map<string, Driver>): Search<Handle[]> {
  const handles: Handle[] = [];
  for (const driver of drivers.values()) {
    for (const { end, at } of gripsOf(driver)) {
      handles.push({ driver, end, way: subtract(at(1), at(0)) });
    }
    yield;
  }
  const isSole = (driver: Driver): boolean =>
    handles.filter((handle) => handle.driver === driver).length === 1;
  const rank = ({ driver }: Handle): number =>
    4 * Number(driver.measure.prominent) +
    2 * Number(driver.measure.value !== 0) +
    Number(isSole(driver));
  return handles.toSorted((a, b) => rank(b) - rank(a));
}

/** Which ends move is found between edits. Meanwhile the known ones follow their measures. */
function useHandles(drivers: Map<string, Driver>): Handle[] {
  const { answer } = useSearch(useCallback(() => searchHandles(drivers), [drivers]));
  return useMemo(
    () =>
      (answer ?? []).flatMap((handle) => {
        const driver = drivers.get(handle.driver.measure.id);
        return driver ? { ...handle, driver } : [];
      }),
    [answer, drivers],
  );
}

interface GripProps extends Pick<Props, 'held' | 'onAttend'> {
  id: string;
  end: End;
  /** Among the handles. */
  index: number;
  prominent: boolean;
  isActive: boolean;
  onTake: (event: PressEvent, index: number) => void;
}

const Grip = memo(function Grip(props: GripProps): ReactNode {
  const { id, end, index, prominent, isActive, held, onTake, onAttend } = props;
  return (
    <div
      className={styles.grip}
      data-grip={`${id}/${end}`}
      data-prominent={prominent}
      data-active={isActive}
      data-held={held !== undefined}
      data-stop={held?.stop}
      onPointerDown={(event) => onTake(event, index)}
      onPointerEnter={() => onAttend(id)}
      onPointerLeave={() => onAttend()}
    >
      <span className={styles.knob}>
        <ChevronsLeftRight size={12} strokeWidth={3} />
      </span>
    </div>
  );
});

interface LayerProps extends Props {
  /** Whether the mouse is over the viewer, where it wakes the grips. */
  onHover: (isOver: boolean) => void;
}

const GripLayer = memo(function GripLayer({
  assembly,
  drivers,
  active,
  held,
  projection,
  onAttend,
  onHover,
  ...listeners
}: LayerProps): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const pointer = useRef<Pointer>(undefined);
  const handles = useHandles(drivers);
  const press = useDrag(projection, listeners);

  const { take } = useStableHandlers({
    take: (event: PressEvent, own: number) => {
      // The reach of a grip is a finger wide, so those of neighbours overlap.
      const nearest =
        event.pointerType === 'touch' && layer.current
          ? handles[nearestGrip(layer.current, [event.clientX, event.clientY])]
          : undefined;
      const handle = nearest ?? handles[own];
      if (handle) press(event, handle.driver, handle.end);
    },
  });

  useLayoutEffect(() => {
    const element = layer.current;
    if (!element) return;
    const repaint = (): void =>
      paintGrips(element, handles, projection.getState(), pointer.current, active);
    const track = ({ clientX, clientY, buttons }: PointerEvent): void => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const isOver = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
      const { hovered } = useAttention.getState();
      onHover(isOver);
      // They stay asleep during an orbit.
      pointer.current =
        isOver && buttons === 0
          ? {
              at: [clientX - left, clientY - top],
              measures: hovered === undefined ? [] : dimensionsOn(assembly, hovered),
            }
          : undefined;
      repaint();
    };
    repaint();
    const unsubscribe = projection.subscribe(repaint);
    window.addEventListener('pointermove', track);
    return () => {
      unsubscribe();
      window.removeEventListener('pointermove', track);
    };
  }, [assembly, handles, active, projection, onHover]);

  return (
    <div ref={layer} className={styles.grips} aria-hidden>
      {handles.map(({ driver: { measure }, end }, index) => {
        const isHeld = held?.id === measure.id && held.end === end;
        return (
          <Grip
            key={`${measure.id}/${end}`}
            id={measure.id}
            end={end}
            index={index}
            prominent={measure.prominent}
            isActive={measure.id === active}
            held={isHeld ? held : undefined}
            onTake={take}
            onAttend={onAttend}
          />
        );
      })}
    </div>
  );
});

/** As in the style sheet, which shows a finger the main grips at all times. */
const BY_FINGER = '(pointer: coarse)';

/**
 * For the pointer only: the keyboard does the same on the labels. While none can be seen, they
 * follow an edit just after its frame.
 */
export function Grips(props: Props): ReactNode {
  const [isHovered, setHovered] = useState(false);
  const [finger] = useState(() => matchMedia(BY_FINGER));
  const settled = useSettled(props);
  const mayShow = isHovered || (props.active ?? settled.active) !== undefined || finger.matches;
  return <GripLayer {...(mayShow ? props : settled)} onHover={setHovered} />;
}
