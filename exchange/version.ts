import manifest from '@/package.json' with { type: 'json' };

/** Links and results record it, since another version may give other figures. */
export const ENGINE_VERSION: string = manifest.version;

/** Changes whenever a figure or a rule does. The build puts it in, from scripts/fingerprints.js. */
export const ENGINE_ID: string = process.env.TREENAIL_ENGINE_ID ?? 'unbuilt';

/** Changes whenever anything in the site's code does. */
export const SITE_ID: string | undefined = process.env.TREENAIL_SITE_ID;

/** Such as "0.2.0 (3fa94c1e)". */
export const engineName = (version: string, id?: string): string =>
  id ? `${version} (${id})` : version;
