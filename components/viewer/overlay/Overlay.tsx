import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { JointResult } from '@/calc/engine/result';
import { driverOf, type Driver } from '@/calc/explore/probing/driver';
import { useEditing } from '@/components/editing/context';
import { useEmphasis } from '@/components/state/attention';
import { useTranslator } from '@/components/translator';
import type { Assembly } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';
import type { LoadRow } from '@/model/schema';
import { dimensionsOf, loadArrowsOf, type Annotation } from '../annotations';
import type { Projection, ProjectionStore } from '../projection';
import { DimensionEditor } from './DimensionEditor';
import { Grips } from './Grips';
import { DimensionLabel, LoadLabel } from './Label';
import styles from './Overlay.module.css';
import { keyOf } from './painter';
import { relayZoom } from './relay';
import type { Held } from './useDrag';
import { usePainter } from './usePainter';

interface Props {
  assembly: Assembly;
  result: JointResult;
  forces?: readonly ForceColumn[];
  /** The load row whose arrows are shown. */
  row?: LoadRow;
  /** Shows every measure. */
  all?: boolean;
  projection: ProjectionStore;
}

const isSmall = ({ size: [width, height] }: Projection): boolean => width < 480 || height < 340;

function toneOf(annotation: Annotation): string | undefined {
  if (annotation.kind === 'load') return styles.load;
  if (annotation.broken.length > 0) return styles.broken;
  if (annotation.lit) return styles.lit;
  return annotation.measure.kind === 'angle' ? styles.angle : styles.sound;
}

function useDrivers({ measures }: Assembly): Map<string, Driver> {
  const { joint, fields } = useEditing() ?? {};
  return useMemo(() => {
    const drivers = measures.flatMap(
      (measure) => (joint && fields && driverOf(joint, fields, measure)) ?? [],
    );
    return new Map(drivers.map((driver) => [driver.measure.id, driver]));
  }, [joint, fields, measures]);
}

/** React says what there is to see, and the painter moves it with the camera. */
export function Overlay({
  assembly,
  result,
  forces,
  row,
  all = false,
  projection,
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
  const typed = opened === undefined ? undefined : drivers.get(opened);
  // Or its field would open again, and take the focus, when the dimension comes back.
  if (opened !== undefined && !typed) setOpened(undefined);
  const inHand = held?.id ?? typed?.measure.id;
  const active = inHand ?? attended;

  const annotations = useMemo(() => {
    const lit = [...(emphasised ?? []), ...(active === undefined ? [] : [active])];
    return [
      ...loadArrowsOf(assembly, forces ?? [], row, t),
      ...dimensionsOf(assembly, result, { all, compact, lit }, t),
    ];
  }, [assembly, result, forces, row, all, compact, active, emphasised, t]);
  // A small viewer has room for one fix at a time.
  const firstMendable = annotations.find(
    (each) => each.kind === 'dimension' && each.broken.some((rule) => editing?.fixes?.has(rule)),
  );
  const { drawing, labels } = usePainter(annotations, assembly, projection);
  useEffect(() => (overlay.current ? relayZoom(overlay.current) : undefined), []);

  return (
    <div ref={overlay} className={styles.overlay} data-overlay>
      <svg ref={drawing} aria-hidden>
        {annotations.map((annotation) => (
          <g key={keyOf(annotation)} className={toneOf(annotation)}>
            <path className={styles.sector} />
            <path className={styles.guides} />
            <path className={styles.halo} />
            <path className={styles.line} />
          </g>
        ))}
      </svg>
      {editing && (
        <Grips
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
        {annotations.map((annotation) =>
          annotation.kind === 'load' ? (
            <LoadLabel key={keyOf(annotation)} annotation={annotation} />
          ) : (
            <DimensionLabel
              key={keyOf(annotation)}
              dimension={annotation}
              driver={drivers.get(annotation.id)}
              stop={held?.id === annotation.id ? held.stop : undefined}
              offersFix={inHand === undefined && (!compact || annotation === firstMendable)}
              onAttend={setAttended}
              onOpen={setOpened}
            />
          ),
        )}
      </ul>
      {typed && (
        <DimensionEditor
          key={opened}
          driver={typed}
          labels={labels}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
