import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/browsers.js';
import { engineId } from './scripts/fingerprints.js';

// The tests make links from the sources, which no bundler has seen.
process.env.TREENAIL_ENGINE_ID = engineId();

const port = process.env.TREENAIL_TEST_PORT ?? '4310';
const baseURL = `http://127.0.0.1:${port}`;

// WebGL is drawn in software, which is slow on two cores: hence one worker and the long timeouts.
export default defineConfig({
  testDir: 'tests/e2e',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    locale: 'en-GB',
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--use-angle=swiftshader',
        '--enable-unsafe-swiftshader',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
        '--no-first-run',
      ],
    },
  },
  webServer: { command: `node dist/treenail.js serve --port ${port}`, url: baseURL },
});
