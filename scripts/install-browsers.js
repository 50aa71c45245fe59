// Installs the browsers for the tests, or those that are named, unless they are there.
import { existsSync } from 'node:fs';
import { findChromium, findFirefox } from './browsers.js';
import { giveUp, succeeds } from './shell.js';

const BROWSERS = [
  {
    name: 'Chromium',
    find: findChromium,
    variable: 'CHROMIUM_PATH',
    download: 'playwright install --no-shell chromium',
    packages: 'chromium',
  },
  {
    name: 'Firefox',
    find: findFirefox,
    variable: 'FIREFOX_PATH',
    // Unlike Chromium, it brings no WebGL in software of its own.
    packages: 'firefox-esr libegl1 libgl1 libgles2 libgl1-mesa-dri',
  },
];

/**
 * @param {string} packages
 * @returns {boolean}
 */
function installWithApt(packages) {
  return (
    process.getuid?.() === 0 &&
    existsSync('/etc/debian_version') &&
    succeeds(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages}`)
  );
}

const named = process.argv.slice(2);
const wanted = BROWSERS.filter(({ name }) => named.length === 0 || named.includes(name));

for (const { name, find, variable, download, packages } of wanted) {
  if (find()) continue;
  const chosen = process.env[variable];
  if (chosen) giveUp(`${variable} is ${chosen}, which does not run. Correct it, or unset it.`);
  if (download && succeeds(download) && find()) continue;
  if (installWithApt(packages) && find()) continue;
  giveUp(
    `The browser tests need ${name}, and none could be found or installed.\n` +
      `Install it (on Debian: sudo apt-get install ${packages}).\n` +
      `Put it on PATH or set ${variable} to its executable, then run npm test again.`,
  );
}
