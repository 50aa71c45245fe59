import { engineId } from './scripts/fingerprints.js';

// Next has no option for this, only the variable.
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** For a site under a sub-path: `/tools/treenail`, with or without its slashes. */
const basePath = (process.env.TREENAIL_BASE_PATH ?? '')
  .split('/')
  .filter(Boolean)
  .map((segment) => `/${segment}`)
  .join('');

/** @type {import('next').NextConfig} */
const config = {
  output: 'export',
  trailingSlash: true,
  basePath,
  env: { BASE_PATH: basePath, TREENAIL_ENGINE_ID: engineId() },
  devIndicators: false,
  // Keeps `next dev` from writing AGENTS.md.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // .ci/run checks the types, so the build need not.
  typescript: { ignoreBuildErrors: true },
};

export default config;
