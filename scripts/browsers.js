// Finds the browsers for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import which from 'which';

/**
 * On Linux a browser may be there and yet lack its libraries, or be only a stub for a snap.
 * @param {string} path
 * @returns {boolean}
 */
function runs(path) {
  return process.platform === 'linux'
    ? spawnSync(path, ['--version']).status === 0
    : existsSync(path);
}

/**
 * @param {string | undefined} chosen The user's own, which leaves the others out.
 * @param {string[]} usual Commands on PATH, or paths.
 * @returns {string | undefined}
 */
function find(chosen, usual) {
  const candidates = chosen ? [chosen] : usual;
  return candidates.flatMap((name) => which.sync(name, { nothrow: true }) ?? []).find(runs);
}

export const findChromium = () =>
  find(process.env.CHROMIUM_PATH, [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    chromium.executablePath(),
  ]);

export const findFirefox = () =>
  find(process.env.FIREFOX_PATH, [
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ]);
