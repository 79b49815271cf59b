import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { circuitFrom, reference } from '../../../test/benchmarks';
import { PROGRAM, scratchFolder } from '../../../test/command-line';
import { mirrored } from '../../../test/mirror';
import { describeFolders } from '../../../test/suites';
import { collapsedFaults } from '../../engine/circuit/faults';
import { BENCHMARKS, suiteOf } from '../../engine/formats/catalogue';
import { PAPER_FILES } from '../../engine/formats/paper-files';

const scratch = scratchFolder();

/** Runs the command against a mock on loopback. */
async function download(respond, ...words) {
  const server = createServer(respond);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const source = `http://127.0.0.1:${server.address().port}`;
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [PROGRAM, 'download', ...words, '--source', source, '--json'],
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  ).finally(() => server.close());
}

test('a file with another SHA-256 is not kept', async () => {
  const result = await download((_, response) => response.end('INPUT(a)'), scratch('wrong'), '--only', 's27');
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('SHA-256') });
  expect(existsSync(scratch('wrong/iscas89/s27.bench'))).toBe(false);
});

test('without a connection it says so once', async () => {
  const { status, stderr } = await download((request) => request.destroy(), scratch('offline'));
  expect([status, stderr.match(/if you are offline/g).length]).toEqual([1, 1]);
});

describeFolders(['iscas', 'blif'], 'the catalogue', () => {
  test('every benchmark arrives with its listed size, and is not fetched twice', async () => {
    const serve = (request, response) => response.end(mirrored(request.url));
    expect(JSON.parse((await download(serve, scratch('all'))).stdout).downloaded).toHaveLength(46);
    const read = (benchmark) =>
      circuitFrom(readFileSync(scratch(`all/${suiteOf(benchmark)}/${benchmark.name}.bench`), 'utf8'));
    for (const benchmark of BENCHMARKS) {
      const { inputCount: inputs, outputs, gateCount: gates, flipFlopCount: flipFlops } = read(benchmark);
      expect(benchmark).toMatchObject({ inputs, outputs: outputs.length, gates, flipFlops });
    }
    expect(collapsedFaults(read({ name: 's208.1' }))).toHaveLength(reference['s208.1'].faults);
    writeFileSync(scratch('all/iscas89/s27.bench'), '# mine');
    const again = await download(serve, scratch('all'));
    expect([JSON.parse(again.stdout).downloaded, again.stderr.match(/\w+.bench/g)]).toEqual([
      [],
      ['s27.bench'],
    ]);
  });
});

describeFolders(['kiss2'], 'the papers’ files', () => {
  test('come only when asked for, and the machines go into their own folder', async () => {
    const serve = (request, response) => response.end(mirrored(request.url));
    const machines = PAPER_FILES.map(({ name }) => name).filter((name) => name.endsWith('.kiss2'));
    expect((await download(serve, scratch('papers'), '--only', machines[0])).status).toBe(2);
    const { stdout } = await download(serve, scratch('papers'), '--papers', '--only', machines.join());
    expect(JSON.parse(stdout).downloaded).toHaveLength(8);
    expect(readFileSync(scratch('papers/kiss2/lion9.kiss2'))).toEqual(mirrored('lion9.kiss2'));
  });
});
