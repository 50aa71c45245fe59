import { engineId, siteId } from './scripts/fingerprints.js';

// Next has no option for this, only the variable.
process.env.NEXT_TELEMETRY_DISABLED = '1';

/** @type {import('next').NextConfig} */
const config = {
  output: 'export',
  trailingSlash: true,
  env: { TREENAIL_ENGINE_ID: engineId(), TREENAIL_SITE_ID: siteId() },
  devIndicators: false,
  // Keeps `next dev` from writing AGENTS.md.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // .ci/run checks the types, so the build need not.
  typescript: { ignoreBuildErrors: true },
};

export default config;
