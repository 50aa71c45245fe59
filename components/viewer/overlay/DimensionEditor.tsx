import { useEffect, useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import type { Driver } from '@/calc/explore/probing/driver';
import { DimensionField } from '@/components/editing/DimensionField';
import { dismissHint } from '../controls/hint';
import styles from './DimensionEditor.module.css';

interface Props {
  driver: Driver;
  labels: RefObject<HTMLElement | null>;
  onClose: () => void;
}

const MARGIN = 6;

/** Opens over a dimension's label, and stays there while the model changes under it. */
export function DimensionEditor({ driver, labels, onClose }: Props): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const selector = `[data-measure="${CSS.escape(driver.measure.id)}"]`;
  useEffect(dismissHint, []);

  useLayoutEffect(() => {
    const [element, list] = [card.current, labels.current];
    if (!element || !list) return;
    const room = list.getBoundingClientRect();
    const label = list.querySelector(selector)?.getBoundingClientRect() ?? room;
    const within = (wish: number, size: number, extent: number): number =>
      Math.round(Math.max(MARGIN, Math.min(extent - size - MARGIN, wish)));
    const place = (): void => {
      const { offsetWidth: width, offsetHeight: height } = element;
      const left = within(label.x - room.x + (label.width - width) / 2, width, room.width);
      const top = within(label.y - room.y - 2 * MARGIN, height, room.height);
      element.style.translate = `${left}px ${top}px`;
    };
    place();
    const observer = new ResizeObserver(place);
    observer.observe(element);
    return () => observer.disconnect();
  }, [labels, selector]);

  function close(byKey: boolean): void {
    if (byKey) labels.current?.querySelector<HTMLElement>(selector)?.focus();
    onClose();
  }

  return (
    <div ref={card} className={styles.card}>
      <DimensionField driver={driver} onClose={close} />
    </div>
  );
}
