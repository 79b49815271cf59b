import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { benchmarkPath, circuitsFolder, reference } from '../../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../../test/command-line';
import { describeFolders } from '../../../test/suites';

const [scratch, folder] = [scratchFolder(), scratchFolder()];
const rowsOf = (tables, name) =>
  Object.fromEntries(tables.find((table) => table.name === name).rows.map((row) => [row.circuit, row]));

test('our column comes from the file at hand, whatever it is called', () => {
  copyFileSync('public/examples/counter.bench', scratch('s27.bench'));
  writeFileSync(scratch('s400.bench'), 'nonsense');
  const rows = rowsOf(
    json('papers', scratch(), '--table', 'clock-partitioning-1').tables,
    'clock-partitioning-1',
  );
  expect(rows.s27.cells.map(({ printed, ours, mark }) => [printed, ours, mark])).toEqual([
    [3, 4, 'different'],
    [3, 4, 'different'],
    [2, 1, 'different'],
  ]);
  expect(rows.s400.failure).toContain('s400.bench:1: cannot read');
  expect(rows.s298).toEqual({ circuit: 's298' });
});

test('without a folder, the experiment runs on our examples', () => {
  const [table] = json('papers', '--table', 'clock-partitioning-3').tables;
  expect(rowsOf([table], table.name).arbiter.figures).toMatchObject({
    scanOfOne: { value: 2, heuristic: 2 },
    scanOfTwo: { value: 1 },
  });
  expect(table.verdict.outcome).toBe('reproduced');
});

describeFolders(['iscas', 'kiss2'], 'the papers’ tables', () => {
  test('agree with the reference, and say where they are better or differ', () => {
    for (const name of ['s208', 's420.1', 's1196', 's1423', 'c499'])
      copyFileSync(benchmarkPath(name), folder(`${name}.bench`));
    copyFileSync(join(circuitsFolder, 'kiss2/lion9.kiss2'), folder('lion9.kiss2'));
    const { tables } = json(
      ...['papers', folder(), '--table', 'clock-partitioning-3', 'initialization-2', 'initialization-3'],
      ...['parallel-sat-1', 'gated-clock-1-2'],
    );
    const cells = (name, circuit, key) => rowsOf(tables, name)[circuit].cells.map((cell) => cell[key]);
    expect(cells('clock-partitioning-3', 's1423', 'ours')).toEqual([
      74,
      reference.s1423.scanOneClock[1],
      reference.s1423.scanTwoClocks[1],
    ]);
    expect(cells('clock-partitioning-3', 's1423', 'mark')).toEqual(['same', 'better', 'better']);
    expect(cells('clock-partitioning-3', 's1196', 'reason')[0]).toMatch(/primary outputs.*17 too/);
    expect(tables[0].verdict.outcome).toBe('bettered');
    expect(cells('initialization-3', 's280', 'mark')).toEqual(Array(5).fill('same'));
    expect(cells('initialization-2', 's420', 'reason').at(-1)).toContain('This is s420.1');
    expect(tables[1].verdict.outcome, 'a stand-in has no vote').toBe('reproduced');
    expect(cells('parallel-sat-1', 'c499', 'ours')[5]).toBeGreaterThan(1);
    expect(cells('gated-clock-1-2', 'lion9', 'ours')[2]).toBe(100);
    expect(faultlens('papers', folder(), '--table', 'test-length-bound-2').stdout).toMatch(
      /Verdict: partly reproduced[^]*5 ≠ 3 \[1\][^]*\[1\] Every submachine/,
    );
  });
});
