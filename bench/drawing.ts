import { cameToRest, inBrowser, linkWith, openPage } from './browser';
import type { Figure } from './figure';
import { DOWEL_GROUP, IDEFIX_GROUP, RADIAL_PAIRS } from './joints';
import type { Sites } from './sites';

const IDLE_MS = 2000;

export const measureDrawing = ({ treenail }: Sites): Promise<Figure[]> =>
  inBrowser(async (browser) => {
    let [calls, idleFrames] = [0, 0];
    for (const joint of [IDEFIX_GROUP, RADIAL_PAIRS, DOWEL_GROUP]) {
      const page = await openPage(browser, linkWith(treenail, [joint]));
      await cameToRest(page);
      const drawn = await page.evaluate(() => window.probe.frames);
      await page.waitForTimeout(IDLE_MS);
      calls = Math.max(calls, ...drawn);
      idleFrames += (await page.evaluate(() => window.probe.frames.length)) - drawn.length;
      await page.close();
    }
    return [
      { what: 'draw calls, heaviest joint', unit: '', value: calls, most: 60 },
      { what: 'frames drawn when idle', unit: '', value: idleFrames, most: 0 },
    ];
  });
