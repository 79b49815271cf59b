// Installs the committed project outside the checkout, from a tarball and from a git URL, and uses each copy.
// An argument picks one of the two. The tarball holds dist as it is, so build first.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'faultlens-install-'));
const npm = (...words) =>
  execFileSync('npm', [...words, '--loglevel=error'], { stdio: ['ignore', 'ignore', 'inherit'] });

async function check(name, source, flags) {
  const prefix = join(scratch, name);
  npm('install', ...flags, '--prefix', prefix, source);
  const program = join(prefix, flags.includes('--global') ? 'bin/faultlens' : 'node_modules/.bin/faultlens');
  const words = ['atpg', resolve('public/examples/traffic-light.bench'), '--clocks', '2', '--json'];
  assert.ok(JSON.parse(execFileSync(program, words, { cwd: scratch })).detected > 0);

  if (!flags.includes('--global')) {
    const script =
      "import { readCircuit } from 'faultlens'; console.log((await readCircuit('INPUT(a)\\nOUTPUT(a)')).inputs[0])";
    const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
      cwd: prefix,
    });
    assert.equal(String(printed).trim(), 'a');
  }

  const server = spawn(program, ['--port', '0'], { cwd: scratch });
  try {
    const url = String((await once(server.stdout, 'data'))[0]).trim();
    const script = (await (await fetch(url)).text()).match(/src="([^"]+\.js)"/)[1];
    for (const path of [script, 'examples/index.json']) assert.ok((await fetch(new URL(path, url))).ok, path);
  } finally {
    server.kill();
  }
  console.log(`Installed from ${name}: the page is served and atpg runs.`);
}

try {
  const [only] = process.argv.slice(2);
  if (only !== 'git') {
    npm('pack', '--ignore-scripts', '--pack-destination', scratch);
    await check('tarball', join(scratch, readdirSync(scratch)[0]), ['--global']);
  }
  if (only !== 'tarball') await check('git', `git+${pathToFileURL(resolve('.'))}`, []);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
