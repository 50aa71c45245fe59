/// <reference lib="webworker" />
// The service worker's copy of the site. scripts/finish-site.js puts in the list of its files.
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { STORED_MARK } from './protocol';

declare const self: ServiceWorkerGlobalScope;
declare const SITE_FILES: PrecacheEntry[];

const { scope } = self.registration;
const cacheName = `treenail site ${scope}`;
const site = new PrecacheController({ cacheName });
site.addToCacheList(SITE_FILES);

function fileAt(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname + (pathname.endsWith('/') ? 'index.html' : '');
}

const keyOf = (address: string): string | undefined => site.getCacheKeyForURL(fileAt(address));

export const isOfSite = (address: string): boolean => keyOf(address) !== undefined;

/** Such a file has a hash in its name, so a stored one is never stale. */
export const isImmutable = (address: string): boolean =>
  address.startsWith(`${scope}_next/static/`);

export const fillStore = (event: ExtendableEvent): Promise<unknown> => site.install(event);

export const removeStore = (): Promise<boolean> => caches.delete(cacheName);

/** Also finds the code of an earlier version, which a page that is still open may ask for. */
export const storedFile = (address: string): Promise<Response | undefined> =>
  caches.match(keyOf(address) ?? fileAt(address), { cacheName });

/** A page, with the mark that tells it that it comes from the store. */
export async function marked(page: Response): Promise<Response> {
  const date = new Date(page.headers.get('Date') ?? '').toJSON() ?? '';
  const mark = `<meta name="${STORED_MARK}" content="${date}">`;
  return new Response((await page.text()).replace('<head>', `$&${mark}`), {
    headers: { 'Content-Type': 'text/html; charset=utf-8' },
  });
}

/** Removes the files of earlier versions, unless a page other than the opening one may need them. */
export async function tidyStore(openingPage: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window' });
  if (tabs.some(({ id }) => id !== openingPage)) return;
  const cache = await caches.open(cacheName);
  const stored = await cache.keys();
  // The next version fills the same store.
  if (self.registration.installing || self.registration.waiting) return;
  const current = new Set(site.getURLsToCacheKeys().values());
  await Promise.all(stored.filter(({ url }) => !current.has(url)).map((key) => cache.delete(key)));
}
