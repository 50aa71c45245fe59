// Remakes the PNG icons of the installed app from app/icon.svg.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from './browsers.js';

const drawing = readFileSync('app/icon.svg', 'utf8');
/** A system that cuts an icon to its own shape needs the ground to reach the edges. */
const FULL_BLEED = 'padding: 10%; background: #1a1f26';

const ICONS = [
  { path: 'public/icons/192.png', size: 192, style: '' },
  { path: 'public/icons/512.png', size: 512, style: '' },
  { path: 'public/icons/maskable.png', size: 512, style: FULL_BLEED },
  { path: 'app/apple-icon.png', size: 180, style: FULL_BLEED },
];

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const { path, size, style } of ICONS) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(`<body style="margin: 0; ${style}">${drawing}</body>`);
    await page.screenshot({ path, omitBackground: true });
  }
} finally {
  await browser.close();
}
