import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { reachOf } from './reach';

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
