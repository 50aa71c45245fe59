import { useEffect, useState } from 'react';
import { afterFrame } from './afterFrame';

/** The value once its frame is drawn, for what only starts slow work and shows no result itself. */
export function useSettled<Value extends object | undefined>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(
    () =>
      afterFrame(() => {
        // Not `clearTimeout`, which each edit would call for a dozen timers that have long run.
        let isWanted = true;
        setTimeout(() => isWanted && setSettled(value));
        return () => (isWanted = false);
      }),
    [value],
  );
  return settled;
}
