// A static host of the test's own, which serves what `treenail site` wrote under a sub-path.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { ENGINE_ID } from '@/exchange/version';
import { test as base } from './fixtures';

const PATH = '/our%20tools/treenail';
export const LATER_ENGINE = 'c0ffee00';

function publish(folder: string) {
  rmSync(folder, { recursive: true, force: true });
  execFileSync(process.execPath, ['dist/treenail.js', 'site', folder]);
}

/** As a later build: another engine, and none of the earlier one's scripts. */
function publishLater(folder: string) {
  publish(folder);
  renameSync(join(folder, '_next/static/chunks'), join(folder, '_next/static/later'));
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(html|js|json)$/.test(name)) continue;
    const text = readFileSync(join(folder, name), 'utf8')
      .replaceAll('static/chunks/', 'static/later/')
      .replaceAll(ENGINE_ID, LATER_ENGINE)
      .replaceAll('revision:"', 'revision:"later');
    writeFileSync(join(folder, name), text);
  }
}

async function startHost(folder: string) {
  publish(folder);
  // Like GitHub Pages, it lets a browser keep every file for ten minutes.
  const setHeaders = (response) => response.setHeader('Cache-Control', 'max-age=600');
  const files = sirv(folder, { dev: true, setHeaders });
  /** `intercept` returns something for a request that it takes. */
  const state = { missed: [], intercept: undefined };
  const server = createServer((request, response) => {
    const miss = () => {
      state.missed.push(request.url);
      response.writeHead(404, { 'Content-Type': 'text/html' });
      response.end(readFileSync('out/404.html'));
    };
    if (state.intercept?.(request, response)) return;
    if (!request.url.startsWith(PATH)) return miss();
    request.url = request.url.slice(PATH.length) || '/';
    files(request, response, miss);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    folder,
    site: `http://127.0.0.1:${server.address().port}${PATH}`,
    publish: () => publish(folder),
    publishLater: () => publishLater(folder),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}

export const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern
  host: async ({}, provide) => {
    const host = await startHost(mkdtempSync(join(tmpdir(), 'treenail-site-')));
    await provide(host);
    host.stop();
    rmSync(host.folder, { recursive: true });
  },
  baseURL: ({ host }, provide) => provide(host.site),
  serviceWorkers: 'allow',
});

export const isStored = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
