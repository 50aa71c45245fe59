import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { engineId } from './scripts/fingerprints.js';

process.env.TREENAIL_ENGINE_ID = engineId();

const PACKAGE_TESTS = 'tests/package/**/*.test.ts';

// The package's tests install and build it twice, so they run apart: `npm run test:package`.
export default defineConfig(({ mode }) => ({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test:
    mode === 'package'
      ? { include: [PACKAGE_TESTS], testTimeout: 120_000, hookTimeout: 1_200_000 }
      : {
          include: ['tests/**/*.test.ts'],
          exclude: [PACKAGE_TESTS],
          setupFiles: ['project/all.ts'],
          testTimeout: 120_000,
        },
}));
