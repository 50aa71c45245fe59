import { BASE_PATH } from '@/components/basePath';
import { linkTo } from '@/exchange/link';
import { CONTENT_ID } from '@/exchange/one-file';
import { reachOf } from '@/exchange/reach';
import { withoutLogo } from '@/exchange/sending';
import type { Project } from '@/project/project';
import { usePublicAddress } from './publicAddress';

/** The empty name is the editor's. */
export type Page = '' | 'view' | 'report';

export const pageAddress = (page: Page): string =>
  `${location.origin}${BASE_PATH}/${page && `${page}/`}`;

/** The link that opens a project on one of this site's pages, for this browser's own use. */
export const pageLink = (page: Page, project: Project): string =>
  linkTo(pageAddress(page), project);

/** Where others open a page: at the public address that the user has set, or else on this site. */
export function sharedAddress(page: Page): string {
  const { address } = usePublicAddress.getState();
  return address ? `${address}${page && `${page}/`}` : pageAddress(page);
}

export const sharedLink = (page: Page, project: Project): string =>
  linkTo(sharedAddress(page), withoutLogo(project));

/** The site that anyone can open, if there is one. */
export function publicSite(): string | undefined {
  // A one file is no site, even where a web server or a mail service shows it.
  if (document.getElementById(CONTENT_ID)) return usePublicAddress.getState().address;
  const site = sharedAddress('');
  return reachOf(site) === 'public' ? site : undefined;
}

/** The link that a report may print. There is none at a local or private address. */
export const publicLink = (page: Page, project: Project): string | undefined =>
  publicSite() && sharedLink(page, project);
