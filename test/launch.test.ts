import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json, scratchFolder } from './command-line';

const scratch = scratchFolder();
const node = (...words) => execFileSync(process.execPath, words, { encoding: 'utf8' });

test('V8 accepts the bytecode of every chunk', () => {
  const chunks = readdirSync('dist/cli')
    .filter((name) => name.endsWith('.js') && !['faultlens.js', 'worker.js', 'chunks.js'].includes(name))
    .map((name) => `dist/cli/${name}`);
  const refusals = `process.argv.slice(1).map((chunk) => require('./dist/cli/chunks.js').compileChunk(chunk).cachedDataRejected)`;
  expect(chunks).toContain('dist/cli/faultlens-program.js');
  expect(JSON.parse(node('--print', `JSON.stringify(${refusals})`, ...chunks))).toEqual(
    chunks.map(() => false),
  );
});

test.each([
  ['without bytecode', (file) => rmSync(file)],
  ['with bytecode that was cut short', (file) => truncateSync(file, 100)],
])('%s, the command and its workers give the same test', (name, damage) => {
  const copy = scratch(name);
  cpSync('dist/cli', copy, { recursive: true });
  for (const file of readdirSync(copy)) if (file.endsWith('.bytecode')) damage(`${copy}/${file}`);
  const words = ['atpg', 'public/examples/traffic-light.bench', '--engine', 'podem'];
  expect(JSON.parse(node(`${copy}/faultlens.js`, ...words, '--json'))).toEqual(json(...words));
});
