/// <reference lib="webworker" />
// The service worker. A page comes from the host, and from the store only when that fails.
import { WORKER_FILE } from './protocol';
import {
  fillStore,
  isImmutable,
  isOfSite,
  marked,
  removeStore,
  storedFile,
  tidyStore,
} from './store';

declare const self: ServiceWorkerGlobalScope;

const IS_LOCAL = ['localhost', '127.0.0.1', '[::1]'].includes(self.location.hostname);
/** A host that hangs must not hold up the stored site. */
const PATIENCE_MS = 3000;
/** That of the first worker, which showed its stored pages without asking the host. */
const FIRST_STORE = `treenail ${self.registration.scope}`;
/** scripts/portable-pages.js takes this out of the address again. */
const RENEWED = 'treenail-renewed';

/** A local port serves one program today and another tomorrow. Silence is no sign of that. */
async function portHasChangedHands(): Promise<boolean> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const answer = await fetch(WORKER_FILE, { cache: 'no-store', signal }).catch(() => undefined);
  if (!answer) return false;
  return !answer.ok || !answer.headers.get('Content-Type')?.includes('javascript');
}

async function keepHouse(openingPage: string): Promise<void> {
  await tidyStore(openingPage);
  if (IS_LOCAL && (await portHasChangedHands())) {
    await Promise.all([self.registration.unregister(), removeStore()]);
  }
}

async function hostFirst(request: Request): Promise<Response> {
  // A host may let the browser's own cache keep a page for minutes, or days.
  const fromHost = fetch(request, { cache: 'no-cache' });
  const timeUp = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fromHost, timeUp]).catch(() => undefined);
  if (answer && answer.status < 500) return answer;
  const stored = await storedFile(request.url);
  if (!stored) return fromHost;
  return request.mode === 'navigate' ? marked(stored) : stored;
}

async function storeFirst(request: Request): Promise<Response> {
  const file = (await storedFile(request.url)) ?? (await fetch(request));
  // A web worker reads its settings from its address, which the response's own would replace.
  return request.destination === 'worker' ? new Response(file.body, file) : file;
}

/** The pages of the first worker cannot say that they are stale, so they are loaded again. */
async function takeOver(): Promise<void> {
  if (await caches.delete(FIRST_STORE)) {
    for (const tab of await self.clients.matchAll({ type: 'window' })) {
      if (!isOfSite(tab.url)) continue;
      // An address that differs in no more than its fragment would load nothing.
      const address = new URL(tab.url);
      address.searchParams.set(RENEWED, '');
      // Not awaited: the page waits for this worker to be active.
      tab.navigate(address.href).catch(() => undefined);
    }
  }
  // This lets the first visit go offline without a reload.
  await self.clients.claim();
}

self.addEventListener('install', (event) => {
  event.waitUntil(fillStore(event).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  if (isImmutable(request.url)) event.respondWith(storeFirst(request));
  else if (isOfSite(request.url)) event.respondWith(hostFirst(request));
  if (request.mode === 'navigate') event.waitUntil(keepHouse(event.resultingClientId));
});
