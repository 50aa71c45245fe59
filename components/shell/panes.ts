import { flushSync } from 'react-dom';
import { controlId } from '@/components/form/control';
import { checkId } from '@/components/results/CheckItem';
import { showPane, type Pane } from '@/components/state/store';
import type { Path } from '@/model/path';

export const PANES: Pane[] = ['inputs', 'loads', 'results'];

export const paneId = (pane: Pane): string => `pane-${pane}`;

/** Opens the pane and all that is folded round an element, and gives it the focus. */
function reveal(pane: Pane, id: string, block: ScrollLogicalPosition): void {
  flushSync(() => showPane(pane));
  const element = document.getElementById(id);
  for (let holder = element; holder; holder = holder.parentElement) {
    if (holder instanceof HTMLDetailsElement) holder.open = true;
  }
  element?.scrollIntoView({ block });
  element?.focus();
}

export const revealPane = (pane: Pane): void => reveal(pane, paneId(pane), 'nearest');
export const revealField = (path: Path): void => reveal('inputs', controlId(path), 'center');
export const revealCheck = (id: string): void => reveal('results', checkId(id), 'center');

export const closingId = (item: string): string => `closing-${item}`;
export const revealOpenItem = (id: string): void => reveal('results', closingId(id), 'center');
