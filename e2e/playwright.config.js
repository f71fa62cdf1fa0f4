import { defineConfig } from '@playwright/test';
import { launchOptions } from '../.scripts/chromium.js';

export default defineConfig({
  globalSetup: './support/serve.js',
  testIgnore: '**/e2e/install/**',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // No test here measures speed: the limits only end a hang, and leave room for a busy machine.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'dot',
  use: { viewport: { width: 1000, height: 700 }, launchOptions: await launchOptions() },
});
