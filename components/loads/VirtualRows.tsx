import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useImperativeHandle,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import styles from './Loads.module.css';

const ROW_HEIGHT = 33;

interface Props {
  count: number;
  /** The index of the row at a place in the table. */
  rowAt: (place: number) => number;
  scroller: HTMLElement | null;
  headerHeight: number;
  /** Receives the way to bring the row at a place into the page. */
  reveal: Ref<(place: number) => void>;
  onDrawn: () => void;
  children: (place: number, placement: ComponentProps<'div'>) => ReactNode;
}

/** Of a long table, the rows that are in sight. */
export function VirtualRows(props: Props): ReactElement {
  const { count, rowAt, scroller, headerHeight, reveal, onDrawn, children } = props;
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    getItemKey: rowAt,
    estimateSize: () => ROW_HEIGHT,
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    overscan: 6,
    useFlushSync: false,
  });
  useImperativeHandle(reveal, () => (place) => virtualizer.scrollToIndex(place), [virtualizer]);
  useEffect(() => onDrawn());

  return (
    <div className={styles.virtual} style={{ height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ index: place, start }) =>
        children(place, {
          ref: virtualizer.measureElement,
          style: { top: start - headerHeight },
        }),
      )}
    </div>
  );
}
