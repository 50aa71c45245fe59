import { useMemo, useState } from 'react';
import type { RowResult } from '@/calc/engine/result';
import { GRAVITY, verdictOf } from '@/calc/engine/verdict';
import { useEditor } from '@/components/state/store';
import { activeResult } from '@/components/state/verification';

/** The indices of the rows: the gravest verdict first, and then by falling utilisation. */
export function worstFirst(rows: readonly RowResult[]): number[] {
  const utilisationOf = ({ utilisation }: RowResult): number => utilisation ?? Number.MAX_VALUE;
  return [...rows.entries()]
    .sort(
      ([, a], [, b]) =>
        GRAVITY[verdictOf(b)] - GRAVITY[verdictOf(a)] || utilisationOf(b) - utilisationOf(a),
    )
    .map(([index]) => index);
}

interface RowOrder {
  /** The index of the row at each place, or nothing while they stand as entered. */
  order?: number[];
  toggle: () => void;
  /** Keeps every row in its place until `release`. */
  hold: () => void;
  release: () => void;
}

export function useRowOrder(): RowOrder {
  const [isSorted, setSorted] = useState(false);
  const [held, setHeld] = useState<number[]>();
  const rows = useEditor((state) => (isSorted ? activeResult(state).rows : undefined));
  if (rows && held && held.length !== rows.length) setHeld(worstFirst(rows));
  const order = useMemo(() => rows && (held ?? worstFirst(rows)), [held, rows]);
  return {
    order,
    toggle() {
      setHeld(undefined);
      setSorted(!isSorted);
    },
    hold: () => setHeld(order),
    release: () => setHeld(undefined),
  };
}
