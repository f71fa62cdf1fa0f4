import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../.scripts/chromium.js';

export default defineConfig({
  globalSetup: './support/pack.js',
  // What is in there is the users' code that these tests install.
  testIgnore: '**/install/apps/**',
  outputDir: '../../test-results/install',
  forbidOnly: true,
  workers: 2,
  // Long enough to install Angular's toolchain with an empty npm cache.
  timeout: 600_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1000, height: 700 },
    actionTimeout: 45_000,
    launchOptions: await launchOptions(),
  },
});
