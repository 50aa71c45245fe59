import '@/project/all';
import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';

/** Blocks every request to another host. Such a request, and any page error, goes into `faults`. */
async function guard(context: BrowserContext, baseURL: string | undefined, faults: string[]) {
  const { host } = new URL(baseURL ?? '');
  const isForeign = (url: URL) => /^(http|ws)s?:$/.test(url.protocol) && url.host !== host;
  await context.route(isForeign, (route) => {
    faults.push(`Request to another host: ${route.request().url()}`);
    return route.abort();
  });
  await context.routeWebSocket(isForeign, (socket) => {
    faults.push(`Socket to another host: ${socket.url()}`);
    return socket.close();
  });
  context.on('weberror', (error) => faults.push(`Page error: ${error.error().message}`));
}

interface Fixtures {
  /** What the guard has caught. The test fails unless it ends empty. */
  faults: string[];
  /** Opens a page in a profile that shares nothing with the test's own, under the same guard. */
  freshProfile: (options?: BrowserContextOptions) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern
  faults: async ({}, provide) => {
    const faults: string[] = [];
    await provide(faults);
    expect(faults).toEqual([]);
  },

  context: async ({ context, baseURL, faults }, provide) => {
    await guard(context, baseURL, faults);
    await provide(context);
  },

  freshProfile: async ({ browser, baseURL, faults }, provide) => {
    const contexts: BrowserContext[] = [];
    await provide(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      await guard(context, baseURL, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };
