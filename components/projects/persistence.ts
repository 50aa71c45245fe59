import { useSession } from './session';

/** A page without https has no storage manager. */
const answerTo = (question: 'persist' | 'persisted'): Promise<boolean> =>
  Promise.resolve()
    .then(() => navigator.storage[question]())
    .catch(() => false);

let hasAsked = false;

export async function readPersistence(): Promise<void> {
  if (await answerTo('persisted')) useSession.setState({ isPersistent: true });
}

/** Asks the browser never to evict the storage. Firefox asks the user, so once a visit is enough. */
export async function askForPersistence(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  if (await answerTo('persist')) useSession.setState({ isPersistent: true });
}
