import { create } from 'zustand';
import { reachOf } from '@/exchange/reach';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';

const ADDRESS_KEY = 'treenail.publicAddress';

function urlOf(text: string): URL | undefined {
  try {
    return /\s/.test(text) ? undefined : new URL(text.includes('://') ? text : `https://${text}`);
  } catch {
    return undefined;
  }
}

/** The address of a site, ending in a slash. A link to a project on that site gives it too. */
export function parsePublicAddress(text: string): Parsed<string> {
  const url = urlOf(text.trim());
  if (!url || !/^https?:$/.test(url.protocol)) return refused(message('sharing.address.invalid'));
  if (url.username || url.password) return refused(message('sharing.address.login'));
  if (reachOf(url.href) !== 'public') return refused(message('sharing.address.local'));
  const folder = url.pathname.replace(/\/(index\.html)?$/, '');
  const site = url.hash ? folder.replace(/\/(view|report)$/, '') : folder;
  return { ok: true, value: `${url.origin}${site}/` };
}

function remembered(): string | undefined {
  try {
    const address = parsePublicAddress(localStorage.getItem(ADDRESS_KEY) ?? '');
    return address.ok ? address.value : undefined;
  } catch {
    return undefined;
  }
}

/** The hosted Treenail that the user has named for links and QR codes. */
export const usePublicAddress = create<{ address?: string }>(() => ({
  address: typeof window === 'undefined' ? undefined : remembered(),
}));

export function choosePublicAddress(address: string | undefined): void {
  usePublicAddress.setState({ address });
  try {
    if (address) localStorage.setItem(ADDRESS_KEY, address);
    else localStorage.removeItem(ADDRESS_KEY);
  } catch {
    // Storage is blocked, so the choice lasts for this visit.
  }
}

if (typeof window !== 'undefined') {
  window.addEventListener('storage', ({ key }) => {
    if (key === ADDRESS_KEY) usePublicAddress.setState({ address: remembered() });
  });
}
