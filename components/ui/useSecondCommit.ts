import { useLayoutEffect, useReducer } from 'react';

/** False at first, and true in a second commit that follows at once, before anything is painted. */
export function useSecondCommit(): boolean {
  const [hasCommitted, commit] = useReducer(() => true, false);
  useLayoutEffect(commit, [commit]);
  return hasCommitted;
}
