// Next builds a site for one path. These changes let the same files work under any.

/** Runs in the page, before all else. */
function mendAddress() {
  const { href, hash, pathname } = location;
  // A mail program has encoded the # of a link, and a scanner perhaps the % again.
  const link = href.replace(/%(25)*23(?=tn)/, '#');
  if (!hash && link !== href) location.replace(link);
  // Some hosts serve a folder without its slash, and the page's addresses are relative to that.
  else if (!/(\/|\.html)$/.test(pathname)) {
    history.replaceState(null, '', href.replace(/[?#]|$/, '/$&'));
  }
}

/**
 * Runs in a page that the service worker has loaded again. The worker knows only the address that
 * the tab began with, and the editor has since written each edit into it.
 */
function resumeAddress() {
  const address = new URL(location.href);
  if (!address.searchParams.has('treenail-renewed')) return;
  address.searchParams.delete('treenail-renewed');
  const last = Reflect.get(self, 'navigation')?.activation?.from?.url;
  history.replaceState(null, '', last ?? address);
}

/**
 * Runs in the page, after its markup and before its scripts. Turbopack knows a script by the very
 * text of its address, and hands that to web workers, so a relative one will not do.
 * @param {string} up The way from the page to the site's root.
 */
function anchorScripts(up) {
  // With two slashes at its start, a path would name another host.
  const root = new URL(up, location.href).pathname.replace(/^\/+/, '/');
  Object.assign(self, { TREENAIL_ROOT: root, TURBOPACK_CHUNK_BASE_PATH: `${root}_next/` });
  // A script that is on its way is not fetched again. React looks for its own by `async`.
  for (const script of document.querySelectorAll('script[defer]')) {
    script.setAttribute('src', root + script.getAttribute('src')?.slice(up.length));
    script.setAttribute('async', '');
  }
  // A disabled twin tells Turbopack that a style sheet is there, which it would otherwise add again.
  for (const sheet of document.querySelectorAll('link[rel=stylesheet]')) {
    const twin = document.createElement('link');
    twin.toggleAttribute('disabled');
    twin.rel = 'stylesheet';
    twin.href = root + sheet.getAttribute('href')?.slice(up.length);
    document.head.append(twin);
  }
  /** @type {[number, string?][]} */
  const payload = Reflect.get(self, '__next_f');
  for (const part of payload) {
    part[1] &&= part[1].replace(/"[./]+(_next\/[^"]+\.js)"/g, (_, file) => `"${root}${file}"`);
  }
}

/** Between two parts of React's payload. An address may be cut in two there. */
const PAYLOAD_SEAM = /"\]\)<\/script><script>self\.__next_f\.push\(\[1,"/g;
const ADDRESS_FROM_ROOT = /"\/([\w./~-]+)/g;

/**
 * @param {string} html
 * @returns {string}
 */
export const withAddressMended = (html) =>
  html.replace(
    /<meta charset[^>]*>/i,
    (meta) => `${meta}<script>(${resumeAddress})();(${mendAddress})()</script>`,
  );

/**
 * @param {string} html
 * @param {string} path That of the page, such as `view/index.html`.
 * @param {string[]} files All of the site's.
 * @returns {string}
 */
export function portablePage(html, path, files) {
  const up = '../'.repeat(path.split('/').length - 1) || './';
  return withAddressMended(html)
    .replace(PAYLOAD_SEAM, '')
    .replace(ADDRESS_FROM_ROOT, (text, file) => (files.includes(file) ? `"${up}${file}` : text))
    .replace(/(<script src="[^"]+") async=""/g, '$1 defer=""')
    .replace('</body>', () => `<script>(${anchorScripts})('${up}')</script></body>`);
}

/**
 * For a file that the code names with `new URL(…, import.meta.url)`.
 * @param {string} code
 * @returns {string}
 */
export const portableScript = (code) =>
  code.replace(/"\/_next\/(static\/[^"]+)"/g, '(TURBOPACK_CHUNK_BASE_PATH+"$1")');
