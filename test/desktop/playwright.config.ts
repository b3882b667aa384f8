import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.spec.ts',
  globalSetup: './support/pack-once.ts',
  outputDir: '../../test-results/desktop',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: process.env.CI ? 2 : 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
