/** The page sets it before any other script runs: see scripts/portable-pages.js. */
declare const TREENAIL_ROOT: string | undefined;

/** The path that the site is served under, such as `/tools/treenail`. Empty at the root of a host. */
export const BASE_PATH = typeof TREENAIL_ROOT === 'string' ? TREENAIL_ROOT.slice(0, -1) : '';
