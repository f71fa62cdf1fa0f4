import { defineConfig } from '@playwright/test';

// Only its runner is used: these tests need no browser.
export default defineConfig({
  outputDir: '../../test-results/server',
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
});
