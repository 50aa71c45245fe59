import { create } from 'zustand';
import type { Message } from '@/model/message';
import type { Problem } from '@/model/problems';
import type { Project } from '@/project/project';
import type { Claim, Entry } from './database';

/** `unread` is the prerendered page, which cannot know the project and so shows no joint. */
export type View = { kind: 'unread' } | { kind: 'open' } | { kind: 'refused'; problems: Problem[] };

interface Session {
  view: View;
  /** Where the open project is stored, or will be at its first edit. */
  claim?: Claim;
  /** The last state that exists outside this tab: as it was opened, stored or saved as a file. */
  safe?: Project;
  /** The last state that exists outside this browser: as it arrived, or was saved as a file. */
  filed?: Project;
  /** The browser has promised not to evict its storage. */
  isPersistent?: boolean;
  /** Why the last attempt to store it failed. */
  storageFault?: 'full' | 'blocked';
  /** Shown until it is closed or another project is opened. */
  notice?: { text: Message; problems?: Problem[] };
  /** The project last worked on, offered beside the example. */
  latest?: Entry;
  /** Set while the user is asked whether unsaved work may be replaced. */
  answer?: (replace: boolean) => void;
}

/** How the open project stands to the browser's storage. No part of the project, nor of undo. */
export const useSession = create<Session>(() => ({ view: { kind: 'unread' } }));

export const notify = (text: Message, problems?: Problem[]): void =>
  useSession.setState({ notice: { text, problems } });
