import { create } from 'zustand';
import { storedText, storeText } from '@/components/localStore';

const KEY = 'treenail.hint.editing';

/** Whether the user has still to be told that the model can be edited. */
export const useIsHintDue = create<boolean>(() => storedText(KEY) === undefined);

export function dismissHint(): void {
  if (!useIsHintDue.getState()) return;
  useIsHintDue.setState(false);
  storeText(KEY, 'seen');
}
