import { useCallback, useLayoutEffect, useRef } from 'react';

/** A handler that stays the same from render to render, so that what holds it is not drawn again. */
export function useHandler<Args extends unknown[]>(
  handle: (...args: Args) => void,
): (...args: Args) => void {
  const latest = useRef(handle);
  useLayoutEffect(() => {
    latest.current = handle;
  });
  return useCallback((...args) => latest.current(...args), []);
}
