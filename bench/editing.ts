import type { Browser } from '@playwright/test';
import { LIMITS } from '@/model/schema';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import type { Joint } from '@/project/joint';
import { inBrowser, linkWith, openPage } from './browser';
import { median, percentile, type Figure } from './figure';
import { DOWEL_GROUP, EXAMPLE, IDEFIX_GROUP, RADIAL_PAIRS } from './joints';
import { scriptTimes, type Run } from './script-time';
import type { Site, Sites } from './sites';

const EDITS = { forPercentile: 40, forMedian: 11 };

/** Deepens the member of the first joint. */
const runOn = async (
  browser: Browser,
  site: Site,
  first: Joint,
  others: Joint[] = [],
): Promise<Run> => ({
  page: await openPage(browser, linkWith(site, [first, ...others])),
  field: '[name="member.h"]',
  from: first.member.h,
});

export const measureEditing = ({ treenail, floor }: Sites): Promise<Figure[]> =>
  inBrowser(async (browser) => {
    const times = await scriptTimes(
      browser,
      [
        { page: await openPage(browser, floor.address), field: 'input', from: 200 },
        await runOn(browser, treenail, IDEFIX_GROUP),
        await runOn(browser, treenail, RADIAL_PAIRS),
        await runOn(browser, treenail, DOWEL_GROUP),
        await runOn(browser, treenail, EXAMPLE),
      ],
      EDITS.forPercentile,
    );
    const [baseline, idefix = NaN, radial = NaN, dowels = NaN, example = NaN] = times.map((run) =>
      percentile(run, 0.95),
    );
    return [
      { what: 'edit, p95: IdeFix 8 × 4', unit: 'ms', value: idefix, baseline, most: 3 },
      { what: 'edit, p95: six RADIAL pairs', unit: 'ms', value: radial, baseline, most: 3 },
      { what: 'edit, p95: 100 dowels', unit: 'ms', value: dowels, baseline, most: 3 },
      { what: 'edit, p95: the example', unit: 'ms', value: example, baseline },
    ];
  });

export const measureManyJoints = ({ treenail }: Sites): Promise<Figure[]> =>
  inBrowser(async (browser) => {
    const others = Array.from({ length: LIMITS.joints - 1 }, (_, index) => ({
      ...CONNECTIONS[JOINT_TYPES[index % JOINT_TYPES.length] ?? 'wkr'].example,
      name: `J${index + 2}`,
    }));
    const many = await runOn(browser, treenail, EXAMPLE, others);
    await many.page.locator('nav li[data-status="stale"]').last().waitFor({ state: 'detached' });
    const one = await runOn(browser, treenail, EXAMPLE);
    const [value = NaN, baseline] = (await scriptTimes(browser, [many, one], EDITS.forMedian)).map(
      median,
    );

    const session = await many.page.context().newCDPSession(many.page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    return [
      { what: 'edit among 500 joints', unit: 'ms', value, baseline, most: 1.5 },
      { what: 'heap with 500 joints', unit: 'MB', value: usedSize / 1e6, most: 200 },
    ];
  });
