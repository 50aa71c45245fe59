import { create } from 'zustand';
import {
  confirmationsSchema,
  withDecisions,
  type Confirmation,
  type Decision,
} from '@/model/confirmation';

const KEY = 'treenail.confirmations';

function stored(): Confirmation[] | undefined {
  try {
    return confirmationsSchema.safeParse(JSON.parse(localStorage.getItem(KEY) ?? '[]')).data;
  } catch {
    return undefined;
  }
}

/** What was confirmed in this browser, to be offered in other projects. A link adds nothing to it. */
export const useMemory = create<{ earlier?: Confirmation[] }>(() => ({
  earlier: typeof window === 'undefined' ? undefined : stored(),
}));

export function remember(decisions: Decision[]): void {
  const earlier = withDecisions(useMemory.getState().earlier, decisions);
  useMemory.setState({ earlier });
  try {
    localStorage.setItem(KEY, JSON.stringify(earlier ?? []));
  } catch {
    // Storage is blocked or full, so the offers last for this visit. The project has its own copy.
  }
}

if (typeof window !== 'undefined') {
  window.addEventListener('storage', ({ key }) => {
    if (key === KEY || key === null) useMemory.setState({ earlier: stored() });
  });
}
