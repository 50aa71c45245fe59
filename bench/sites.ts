import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Site {
  folder: string;
  address: string;
}

export interface Sites {
  treenail: Site;
  floor: Site;
}

/** Next writes into the folder that it builds, so the floor is built in a copy. */
const FLOOR = '.bench/floor';

export function buildSites(): void {
  cpSync('bench/floor', FLOOR, { recursive: true });
  // The site's own settings, which find their scripts from where they lie.
  writeFileSync(`${FLOOR}/next.config.js`, "export { default } from '../../next.config.js';\n");
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  execSync('npm run build', { env });
  execSync(`npx next build ${FLOOR}`, { env });
}

async function serve(folder: string): Promise<Site> {
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return { folder, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

export const serveSites = async (): Promise<Sites> => ({
  treenail: await serve('out'),
  floor: await serve(`${FLOOR}/out`),
});
