import { defineConfig } from 'playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // These limits only catch a hang. Speed is measured in bench/.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  workers: 2,
  // Or the longest file would end alone.
  fullyParallel: true,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    // Without a graphics card, a spinner takes much of a core from the work that it stands for.
    contextOptions: { reducedMotion: 'reduce' },
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.FAULTLENS_CHROMIUM },
  },
});
