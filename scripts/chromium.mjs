// Finds a Chromium for the tests, benchmarks and screenshots, and obtains one if there is none.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright';

/** The headless shell comes first, since it takes about a third less processor time than the whole browser. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
/** The last line of this package that runs on Node 20. It carries a headless Chromium for Linux. */
const NPM_CHROMIUM = '@sparticuz/chromium@138';
const NPM_FOLDER = resolve('node_modules/.cache/chromium');

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

async function fromNpm() {
  if (process.platform !== 'linux') return undefined;
  const isThere = existsSync(join(NPM_FOLDER, 'node_modules/@sparticuz'));
  if (!isThere && !succeeds(`npm install --no-save --prefix "${NPM_FOLDER}" ${NPM_CHROMIUM}`))
    return undefined;
  // This makes the package unpack the system libraries that it ships, which a bare machine lacks.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const module = createRequire(join(NPM_FOLDER, 'index.js'))('@sparticuz/chromium');
  return (module.default ?? module).executablePath();
}

export async function findChromium() {
  const known = process.env.FAULTLENS_CHROMIUM || installed();
  if (known) return known;
  console.log('No Chromium was found, so one is being installed.');
  const isRoot = process.getuid?.() === 0;
  const obtained =
    succeeds(`npx playwright install --no-shell ${isRoot ? '--with-deps ' : ''}chromium`) ||
    (isRoot && succeeds('apt-get update && apt-get install -y chromium'));
  const path = (obtained && installed()) || (await fromNpm());
  if (!path) throw new Error('Chromium could not be installed. Set FAULTLENS_CHROMIUM to its program file.');
  return path;
}
