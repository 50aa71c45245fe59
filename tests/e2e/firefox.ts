// Playwright cannot drive Firefox ESR, so Puppeteer does, over WebDriver BiDi.
import { launch, type Browser, type Page } from 'puppeteer-core';
import { findFirefox } from '@/scripts/browsers.js';
import { test as base, expect } from './fixtures';

const startFirefox = () =>
  launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1366, height: 768 },
    // With these Mesa draws WebGL where there is no screen.
    env: { ...process.env, MOZ_WEBGL_FORCE_EGL: '1', EGL_PLATFORM: 'surfaceless' },
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'intl.accept_languages': 'en-GB',
      // With no proxy and no names, it cannot call its maker's services.
      'network.proxy.type': 0,
      'network.dns.disabled': true,
    },
  });

/** `firefoxPage` opens an address in a profile of its own. Any page error fails the test. */
export const test = base.extend<
  { firefoxPage: (address: string) => Promise<Page> },
  { firefox: Browser }
>({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern
    async ({}, provide) => {
      const firefox = await startFirefox();
      await provide(firefox);
      await firefox.close();
    },
    { scope: 'worker' },
  ],

  firefoxPage: async ({ firefox, baseURL, faults }, provide) => {
    const profiles = [];
    await provide(async (address) => {
      const profile = await firefox.createBrowserContext();
      profiles.push(profile);
      const page = await profile.newPage();
      page.setDefaultTimeout(90_000);
      page.on('pageerror', (error) => faults.push(`Page error: ${error}`));
      await page.goto(new URL(address, baseURL).href);
      return page;
    });
    for (const profile of profiles) await profile.close();
  },
});

/** The text of an element, or one of its attributes, as it becomes. */
export const expectOf = (page: Page, selector: string, attribute?: string) =>
  expect.poll(() =>
    page.evaluate(
      (selector, attribute) => {
        const element = document.querySelector(selector);
        return (attribute ? element?.getAttribute(attribute) : element?.textContent) ?? '';
      },
      selector,
      attribute,
    ),
  );

export { expect };
