import { chromium, type Browser, type Page } from '@playwright/test';
import { linkTo } from '@/exchange/link';
import { exampleProject } from '@/project/example';
import type { Joint } from '@/project/joint';
import { findChromium } from '@/scripts/browsers.js';
import { installProbe } from './probe';
import type { Site } from './sites';

const QUIET_MS = 300;
/** An idle period lasts 50 ms, unless a timer or a frame is due sooner. */
const IDLE_MS = 40;

export async function inBrowser<Value>(use: (browser: Browser) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** With a cache and a storage of its own. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installProbe);
  return page;
}

export async function openPage(browser: Browser, address: string): Promise<Page> {
  const page = await newPage(browser);
  await page.goto(address);
  await page.waitForFunction(() => window.probe.firstFrame, null, { polling: 100 });
  return page;
}

/** The page has drawn nothing for a while, and has no search waiting for its next slice. */
export async function cameToRest(page: Page): Promise<void> {
  await page.evaluate(
    async ({ quiet, idle }) => {
      const idleTime = (): Promise<number> =>
        new Promise((resolve) => requestIdleCallback((period) => resolve(period.timeRemaining())));
      while ((await idleTime()) < idle || performance.now() - window.probe.lastActivity < quiet);
      await new Promise(requestAnimationFrame);
    },
    { quiet: QUIET_MS, idle: IDLE_MS },
  );
}

export const linkWith = ({ address }: Site, joints: Joint[]): string =>
  linkTo(address, { ...exampleProject(), joints });
