import { memo, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { JointResult } from '@/calc/engine/result';
import { driverOf, type Driver } from '@/calc/explore/probing/driver';
import { useEditing } from '@/components/editing/context';
import { useEmphasis } from '@/components/state/attention';
import { useTranslator } from '@/components/translator';
import type { Assembly } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';
import type { LoadRow } from '@/model/schema';
import type { RowForces } from '@/project/fastener-forces';
import { countersOf, dimensionsOf, loadArrowsOf, type Annotation } from '../annotations';
import type { Projection, ProjectionStore } from '../projection';
import type { Tools } from '../useTools';
import { DimensionLabel, LoadLabel, Placed } from './Label';
import styles from './Overlay.module.css';
import { relayZoom } from './relay';
import type { Held } from './useDrag';
import { usePainter } from './usePainter';
import { useStepping } from './useStepping';

interface Props {
  assembly: Assembly;
  result: JointResult;
  forces?: readonly ForceColumn[];
  /** The load row whose arrows are shown. */
  row?: LoadRow;
  /** What each fastener takes of a load row. */
  shares?: RowForces;
  /** Shows every measure. */
  all?: boolean;
  projection: ProjectionStore;
  /** Its dimensions can be dragged and typed once these have loaded. */
  tools?: Tools;
}

const keyOf = ({ kind, id }: Annotation): string => `${kind}/${id}`;

const isSmall = ({ size: [width, height] }: Projection): boolean => width < 480 || height < 340;

function toneOf(annotation: Annotation): string | undefined {
  if (annotation.kind === 'load') return styles.load;
  if (annotation.kind === 'counter') return styles.sound;
  if (annotation.broken.length > 0) return styles.broken;
  if (annotation.lit) return styles.lit;
  return annotation.measure.kind === 'angle' ? styles.angle : styles.sound;
}

const Strokes = memo(function Strokes({ tone }: { tone?: string }): ReactNode {
  return (
    <g className={tone}>
      <path className={styles.sector} />
      <path className={styles.guides} />
      <path className={styles.halo} />
      <path className={styles.line} />
    </g>
  );
});

function useDrivers({ measures }: Assembly): Map<string, Driver> {
  const { joint, fields } = useEditing() ?? {};
  return useMemo(() => {
    const drivers = new Map<string, Driver>();
    for (const measure of measures) {
      const driver = measure.drivenBy && joint && fields && driverOf(joint, fields, measure);
      if (driver) drivers.set(measure.id, driver);
    }
    return drivers;
  }, [joint, fields, measures]);
}

/** React says what there is to see, and the painter moves it with the camera. */
export function Overlay({
  assembly,
  result,
  forces,
  row,
  shares,
  all = false,
  projection,
  tools,
}: Props): ReactNode {
  const t = useTranslator();
  const editing = useEditing();
  const overlay = useRef<HTMLDivElement>(null);
  const compact = useStore(projection, isSmall);
  const emphasised = useEmphasis()?.measures;
  const drivers = useDrivers(assembly);
  // Each is the id of a measure.
  const [attended, setAttended] = useState<string>();
  const [opened, setOpened] = useState<string>();
  const [held, setHeld] = useState<Held>();
  const [pinned, setPinned] = useState<string>();
  const typed = opened === undefined ? undefined : drivers.get(opened);
  // Or its field would open again, and take the focus, when the dimension comes back.
  if (opened !== undefined && !typed) setOpened(undefined);
  const inHand = held?.id ?? typed?.measure.id;
  const active = inHand ?? attended;
  const hasCounters = editing !== undefined && tools !== undefined && !compact;

  const annotations = useMemo(() => {
    const lit = [...(emphasised ?? []), ...(active === undefined ? [] : [active])];
    return [
      ...loadArrowsOf(assembly, forces ?? [], row, t),
      ...dimensionsOf(assembly, result, { all, compact, lit }, t),
      ...(hasCounters ? countersOf(assembly, pinned) : []),
    ];
  }, [assembly, result, forces, row, all, compact, active, emphasised, hasCounters, pinned, t]);
  const mendableOf = (annotation: Annotation): string | undefined =>
    annotation.kind === 'dimension'
      ? annotation.broken.find((rule) => editing?.fixes?.has(rule))
      : undefined;
  // A button that appears would disturb work in hand. A rule has one, and so has a small viewer.
  const offersFix = (annotation: Annotation): boolean => {
    const isRival = (other: Annotation): unknown =>
      compact ? mendableOf(other) : mendableOf(other) === mendableOf(annotation);
    return inHand === undefined && annotation === annotations.find(isRival);
  };
  const listeners = { ...useStepping(drivers, setAttended), onOpen: setOpened };
  const { drawing, labels } = usePainter(annotations, assembly, projection);
  useEffect(() => (overlay.current ? relayZoom(overlay.current) : undefined), []);

  return (
    <div ref={overlay} className={styles.overlay} data-overlay>
      <svg ref={drawing} aria-hidden>
        {annotations.map((annotation) => (
          <Strokes key={keyOf(annotation)} tone={toneOf(annotation)} />
        ))}
      </svg>
      {shares && tools && <tools.ForceArrows shares={shares} projection={projection} />}
      {editing && tools && (
        <tools.Grips
          assembly={assembly}
          drivers={drivers}
          active={active}
          held={held}
          projection={projection}
          onAttend={setAttended}
          onDrag={setHeld}
          onOpen={setOpened}
        />
      )}
      <ul ref={labels}>
        {annotations.map((annotation) => {
          if (annotation.kind === 'counter') {
            return (
              <Placed key={keyOf(annotation)}>
                {tools && <tools.CounterButtons path={annotation.path} onPoint={setPinned} />}
              </Placed>
            );
          }
          const { id, symbol, reading } = annotation;
          return annotation.kind === 'load' ? (
            <LoadLabel key={keyOf(annotation)} id={id} symbol={symbol} reading={reading} />
          ) : (
            <DimensionLabel
              key={keyOf(annotation)}
              id={id}
              symbol={symbol}
              reading={reading}
              isBroken={annotation.broken.length > 0}
              lit={annotation.lit}
              field={drivers.get(id)?.field.label}
              mendable={offersFix(annotation) ? mendableOf(annotation) : undefined}
              stop={held?.id === id ? held.stop : undefined}
              {...listeners}
            />
          );
        })}
      </ul>
      {typed && tools && (
        <tools.DimensionEditor
          key={opened}
          driver={typed}
          labels={labels}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
