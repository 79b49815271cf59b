import { defineConfig } from 'playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // These limits only catch a hang. Speed is measured in bench/.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  workers: 2,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.FAULTLENS_CHROMIUM },
  },
});
