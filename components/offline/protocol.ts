// What the page, the worker and the command agree on. scripts/finish-site.js writes these files.

/** Beside the site's index.html. The name is our own, so that no other program's file passes for it. */
export const WORKER_FILE = 'treenail-worker.js';

/** Names the version that the host has. It is never stored. */
export const VERSION_FILE = 'treenail-version.json';

/** The name of the `meta` element in a page that comes from the store. It holds the date. */
export const STORED_MARK = 'treenail-stored';
