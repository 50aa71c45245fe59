import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inBrowser, newPage, openPage } from './browser';
import { median, type Figure } from './figure';
import type { Site, Sites } from './sites';

const ROUNDS = 5;

interface Opening {
  time: number;
  kilobytes: number;
}

const fileAt = ({ folder }: Site, address: string): Buffer =>
  readFileSync(join(folder, decodeURIComponent(new URL(address).pathname)));

/** In a browser that has just started, so that no script and no shader is cached. */
const openCold = (site: Site): Promise<Opening> =>
  inBrowser(async (browser) => {
    const page = await openPage(browser, site.address);
    const { time, requested } = await page.evaluate(() => {
      const time = window.probe.firstFrame ?? NaN;
      const entries = performance.getEntriesByType('resource');
      return {
        time,
        requested: entries.filter(({ startTime }) => startTime < time).map(({ name }) => name),
      };
    });
    const scripts = [...new Set(requested)].filter((address) => /\.js($|\?)/.test(address));
    const bytes = scripts.reduce((sum, address) => sum + gzipSync(fileAt(site, address)).length, 0);
    return { time, kilobytes: bytes / 1000 };
  });

/** The chunks that hold three are never answered. */
const showsVerdictWithout3d = (site: Site): Promise<boolean> =>
  inBrowser(async (browser) => {
    const page = await newPage(browser);
    await page.route('**/*.js', async (route) => {
      if (!fileAt(site, route.request().url()).includes('THREE.')) await route.continue();
    });
    await page.goto(site.address, { waitUntil: 'commit' });
    return page
      .getByTestId('verdict')
      .waitFor({ timeout: 20_000 })
      .then(
        () => true,
        () => false,
      );
  });

export async function measureOpening({ treenail, floor }: Sites): Promise<Figure[]> {
  const own: Opening[] = [];
  const floors: Opening[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    own.push(await openCold(treenail));
    floors.push(await openCold(floor));
  }
  const medians = (key: keyof Opening): Pick<Figure, 'value' | 'baseline'> => ({
    value: median(own.map((opening) => opening[key])),
    baseline: median(floors.map((opening) => opening[key])),
  });
  const waits = !(await showsVerdictWithout3d(treenail));
  return [
    { what: 'cold open to first 3D frame', unit: 'ms', ...medians('time'), most: 1.3 },
    { what: 'verdicts that wait for the 3D code', unit: '', value: Number(waits), most: 0 },
    { what: 'gzipped script by then', unit: 'kB', ...medians('kilobytes'), most: 1.3 },
  ];
}
