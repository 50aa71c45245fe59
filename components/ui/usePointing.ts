import { useEffect, useMemo, useState, type DOMAttributes } from 'react';
import { pointAt, useAttention, type Emphasis } from '@/components/state/attention';

type Handlers = Pick<
  DOMAttributes<Element>,
  'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur'
>;

/** Handlers that light something up in the scene while their element is pointed at or focused. */
export function usePointing(emphasis: Emphasis): Handlers {
  const [pointing, setPointing] = useState(false);

  useEffect(() => {
    if (!pointing) return;
    pointAt(emphasis);
    return () => {
      if (useAttention.getState().pointed === emphasis) pointAt(undefined);
    };
  }, [pointing, emphasis]);

  const start = (): void => setPointing(true);
  const stop = (): void => setPointing(false);
  return { onPointerEnter: start, onPointerLeave: stop, onFocus: start, onBlur: stop };
}

/** The same for some parts and fasteners. */
export const usePointingAt = (parts: readonly string[]): Handlers =>
  usePointing(useMemo(() => ({ parts, measures: [] }), [parts]));
