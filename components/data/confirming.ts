import { createContext, use } from 'react';
import type { Confirmation, Decision } from '@/model/confirmation';

export interface Confirming {
  confirmations?: readonly Confirmation[];
  /** The name that the form starts with. */
  author?: string;
  /** Absent where the project cannot be changed. */
  decide?: (decisions: Decision[]) => void;
}

/** The confirmations of the project that is shown. */
export const ConfirmingContext = createContext<Confirming>({});

export const useConfirming = (): Confirming => use(ConfirmingContext);
