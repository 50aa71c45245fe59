import { ArrowDownWideNarrow } from 'lucide-react';
import {
  memo,
  useState,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  type ComponentProps,
  type ReactNode,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { deferred } from '@/components/ui/deferred';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import type { ForceColumn } from '@/model/connection';
import { LIMITS, type LoadRow } from '@/model/schema';
import type { Joint } from '@/project/joint';
import { RowEnd } from './RowEnd';
import type { Cell, List } from './cells';
import { LoadBar } from './LoadBar';
import { CombinationCells, LoadCells } from './LoadCells';
import { LoadHeader } from './LoadHeader';
import styles from './Loads.module.css';
import { RowOutcome } from './RowOutcome';
import { useLoadEditing } from './useLoadEditing';
import { useRowOrder } from './useRowOrder';

const VirtualRows = deferred(async () => (await import('./VirtualRows')).VirtualRows);

/** Of a longer table, only the rows in sight are drawn. */
const MOST_DRAWN = 24;
const HEADER_HEIGHT = 30;
const ROW_MOVES: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Enter: 1,
  PageUp: -10,
  PageDown: 10,
};

interface Props {
  rows: readonly LoadRow[];
  /** How many of them are the joint's own. */
  ownCount: number;
  forces: readonly ForceColumn[];
  hasSustained: boolean;
  serviceClass: Joint['serviceClass'];
  onShow: (list: List) => void;
}

/**
 * The joint's own rows, and after them the combinations of its cases. Most edits change only their
 * outcomes, which follow by themselves.
 */
export const LoadTable = memo(function LoadTable(props: Props): ReactElement {
  const { rows, ownCount, forces, hasSustained, serviceClass, onShow } = props;
  const t = useTranslator();
  const count = rows.length;
  const isFull = ownCount >= LIMITS.loadRows;
  const [drafts, edits] = useLoadEditing('loads');
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const reveal = useRef<(place: number) => void>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const wanted = useRef<Cell>(undefined);
  const { order, toggle, hold, release } = useRowOrder();
  const rowAt = useCallback((place: number): number => order?.[place] ?? place, [order]);

  /** A cell can take the focus only once its row exists and has been scrolled into the page. */
  function focusWanted(): void {
    if (!wanted.current) return;
    const { row, column } = wanted.current;
    const control = scroller?.querySelector<HTMLElement>(`[name="loads.${row}.${column}"]`);
    if (!control) return reveal.current?.(order?.indexOf(row) ?? row);
    wanted.current = undefined;
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
  }
  useEffect(focusWanted);

  function goTo(cell: Cell): void {
    wanted.current = cell;
    focusWanted();
  }

  function move(event: KeyboardEvent, place: number): void {
    const column = (event.target as Element).getAttribute('name')?.split('.').at(-1);
    const by = ROW_MOVES[event.key];
    if (!column || !by || event.altKey) return;
    event.preventDefault();
    const next = place + (event.key === 'Enter' && event.shiftKey ? -by : by);
    const row = rowAt(Math.min(count - 1, Math.max(0, next)));
    if (row < ownCount) goTo({ row, column });
  }

  function add(): void {
    edits.add();
    wanted.current = { row: ownCount, column: forces[0]?.name ?? 'name' };
  }

  function remove(index: number): void {
    edits.remove(index);
    // Unsorted, any other row's button is taken over by the row below, and keeps the focus.
    if (order || index === ownCount - 1) addButton.current?.focus();
  }

  const editing = useStableHandlers({ ...edits, add, remove, goTo, sort: toggle });

  const isSorted = order !== undefined;
  const sortButton = useMemo(
    () => (
      <Button
        icon={ArrowDownWideNarrow}
        title={t.say('table.sortHint')}
        aria-pressed={isSorted}
        onClick={editing.sort}
      >
        {t.say('table.sort')}
      </Button>
    ),
    [t, isSorted, editing],
  );

  function drawRow(place: number, placement?: ComponentProps<'div'>): ReactNode {
    const index = rowAt(place);
    const row = rows[index];
    if (!row) return null;
    const cells = { index, row, forces, hasSustained, serviceClass };
    const own = { index, editing, drafts: drafts.filter((draft) => draft.row === index) };
    return (
      <div
        key={index}
        {...placement}
        role="row"
        aria-rowindex={place + 2}
        data-index={place}
        className={styles.row}
        onKeyDown={(event) => move(event, place)}
      >
        {index < ownCount ? <LoadCells {...own} {...cells} /> : <CombinationCells {...cells} />}
        <RowOutcome index={index} />
        {index < ownCount ? <RowEnd {...own} isFull={isFull} /> : <div role="cell" />}
      </div>
    );
  }

  return (
    <>
      <LoadBar
        list="loads"
        {...{ editing, onShow, addButton }}
        unfinished={drafts.find(({ problem }) => problem)}
        whyFull={isFull ? t.say('invalid.tooManyRows', { most: LIMITS.loadRows }) : undefined}
        onGoTo={editing.goTo}
      >
        {sortButton}
      </LoadBar>
      <div ref={setScroller} className={styles.scroller}>
        <div
          role="table"
          aria-label={t.say('loads.title')}
          aria-rowcount={count + 1}
          className={styles.table}
          style={
            {
              '--forces': forces.length,
              '--name': count > ownCount ? '340px' : '240px',
              '--factors': hasSustained ? 2 : 1,
              '--header': `${HEADER_HEIGHT}px`,
            } as CSSProperties
          }
        >
          <LoadHeader forces={forces} hasSustained={hasSustained} />
          <div
            role="rowgroup"
            onFocus={hold}
            onBlur={({ currentTarget, relatedTarget }) => {
              if (document.hasFocus() && !currentTarget.contains(relatedTarget)) release();
            }}
          >
            {count <= MOST_DRAWN ? (
              rows.map((_, place) => drawRow(place))
            ) : (
              <VirtualRows
                {...{ count, rowAt, scroller, reveal }}
                headerHeight={HEADER_HEIGHT}
                onDrawn={focusWanted}
              >
                {drawRow}
              </VirtualRows>
            )}
          </div>
        </div>
      </div>
      {count === 0 && <p className={styles.none}>{t.say('loads.none')}</p>}
    </>
  );
});
