import { create } from 'zustand';
import { BASE_PATH } from '@/components/basePath';
import { ENGINE_ID, SITE_ID } from '@/exchange/version';
import { STORED_MARK, VERSION_FILE, WORKER_FILE } from './protocol';

/**
 * `stored`: the page came from the store, and the host has not answered since.
 * `ready`: the host has another version. `outdated`: that one has another engine.
 */
export type Staleness = 'stored' | 'ready' | 'outdated';

/** The page's own code and first frames go before the storing of the site. */
const HEAD_START_MS = 2000;
const HOUR_MS = 3_600_000;

const mark =
  typeof document === 'undefined'
    ? null
    : document.querySelector<HTMLMetaElement>(`meta[name="${STORED_MARK}"]`);

export const storedOn: Date | undefined = mark?.content ? new Date(mark.content) : undefined;

export const useFreshness = create<{ staleness?: Staleness }>(() => ({
  staleness: mark ? 'stored' : undefined,
}));

/** It needs no worker, so it also finds a page that is stale from the browser's own cache. */
async function compareWithHost(): Promise<void> {
  // The query gets past a proxy's cache.
  const answer = await fetch(`${BASE_PATH}/${VERSION_FILE}?${Date.now()}`, { cache: 'no-store' });
  const { engineId, siteId } = (await answer.json()) as { engineId?: string; siteId?: string };
  if (!engineId) return;
  if (engineId !== ENGINE_ID) useFreshness.setState({ staleness: 'outdated' });
  else useFreshness.setState({ staleness: siteId === SITE_ID ? undefined : 'ready' });
}

async function storeSite(): Promise<void> {
  const registration = await navigator.serviceWorker.register(`${BASE_PATH}/${WORKER_FILE}`);
  await registration.update();
}

/** Keeps the site stored for use offline, and `useFreshness` true, until the signal aborts. */
export function watchFreshness(signal: AbortSignal): void {
  // With no host, or where the browser allows no worker, things stay as they are.
  const ignore = (): void => undefined;
  function check(): void {
    if (document.hidden) return;
    compareWithHost().catch(ignore);
    setTimeout(() => void storeSite().catch(ignore), HEAD_START_MS);
  }
  check();
  // An installed app may stay open for weeks with no page load.
  document.addEventListener('visibilitychange', check, { signal });
  window.addEventListener('online', check, { signal });
  const timer = setInterval(check, HOUR_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
}
