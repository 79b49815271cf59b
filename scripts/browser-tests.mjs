import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.mjs';

const path = await findChromium();
const words = ['node_modules/playwright/cli.js', 'test', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, words, {
  stdio: 'inherit',
  env: { ...process.env, FAULTLENS_CHROMIUM: path },
});
process.exit(status ?? 1);
