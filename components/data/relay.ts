import type { Decision } from '@/model/confirmation';
import { parseProject, type Project } from '@/project/project';

/* A report opens in a tab of its own. What is decided there is passed to the editor's tab. */

const CHANNEL = 'treenail.confirmations';

interface Relayed {
  identity: string;
  decisions: Decision[];
}

/** The schema puts the keys in order, which editing does not. */
const identityOf = (project: Project): string =>
  JSON.stringify(parseProject({ ...project, confirmations: undefined }));

export function relay(project: Project, decisions: Decision[]): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage({ identity: identityOf(project), decisions } satisfies Relayed);
  channel.close();
}

/** Hears of decisions about this very project, and of no others. Returns the way to stop. */
export function onRelayed(
  current: () => Project,
  hear: (decisions: Decision[]) => void,
): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<Relayed>) => {
    if (data.identity === identityOf(current())) hear(data.decisions);
  };
  return () => channel.close();
}
