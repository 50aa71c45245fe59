import { useEffect, useState } from 'react';
import { afterFrame } from '@/components/ui/afterFrame';
import type * as tools from './tools';

export type Tools = typeof tools;

/** Undefined until the picture is on the screen and they have loaded. It throws if they cannot. */
export function useTools(isDrawn: boolean): Tools | undefined {
  const [outcome, setOutcome] = useState<{ tools: Tools } | { error: unknown }>();
  useEffect(() => {
    if (!isDrawn) return undefined;
    const load = (): Promise<void> =>
      import('./tools').then(
        (tools) => setOutcome({ tools }),
        (error: unknown) => setOutcome({ error }),
      );
    return afterFrame(() => {
      const timer = setTimeout(() => void load());
      return () => clearTimeout(timer);
    });
  }, [isDrawn]);
  if (outcome && 'error' in outcome) throw outcome.error;
  return outcome?.tools;
}
