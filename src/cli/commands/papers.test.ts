import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { benchmarkPath, circuitsFolder, reference } from '../../../test/benchmarks';
import { faultlens, json, scratchFolder } from '../../../test/command-line';
import { describeFolders } from '../../../test/suites';
import { PAPER_TABLES } from '../../engine/course/papers/printed';

const [scratch, folder] = [scratchFolder(), scratchFolder()];
const rowsOf = (tables, name) =>
  Object.fromEntries(tables.find((table) => table.name === name).rows.map((row) => [row.circuit, row]));

test('every printed row has a figure for each column', () => {
  for (const { rows, columns } of Object.values(PAPER_TABLES))
    for (const { printed } of rows) expect(printed).toHaveLength(columns.length);
});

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

describeFolders(['iscas', 'kiss2'], 'the papers’ tables', () => {
  test('agree with the reference, and say where they are better or differ', () => {
    for (const name of ['s208', 's386', 's420.1', 's1196', 's1423', 'c499'])
      copyFileSync(benchmarkPath(name), folder(`${name}.bench`));
    copyFileSync(join(circuitsFolder, 'kiss2/lion9.kiss2'), folder('lion9.kiss2'));
    const { tables } = json(
      'papers',
      folder(),
      '--table',
      ...Object.keys(PAPER_TABLES).filter((name) => name !== 'datapath-scan-1'),
    );
    const cells = (name, circuit, key) => rowsOf(tables, name)[circuit].cells.map((cell) => cell[key]);
    expect(cells('clock-partitioning-3', 's1423', 'ours')).toEqual([
      74,
      reference.s1423.scanOneClock[1],
      reference.s1423.scanTwoClocks[1],
    ]);
    expect(cells('clock-partitioning-3', 's1423', 'mark')).toEqual(['same', 'better', 'better']);
    expect(cells('clock-partitioning-2', 's386', 'mark').at(-1)).toBe('same');
    expect(cells('initialization-3', 's280', 'mark')).toEqual(Array(5).fill('same'));
    expect(cells('initialization-2', 's420', 'reason').at(-1)).toContain('“.1” revision');
    expect(cells('test-length-bound-2', 's1196', 'ours')).toEqual([18, 18, 1, 1, 3]);
    expect(cells('parallel-sat-1', 'c499', 'ours').at(-1)).toBeGreaterThan(1);
    expect(cells('gated-clock-1-2', 'lion9', 'ours')[2]).toBe(100);
    expect(faultlens('papers', folder(), '--table', 'test-length-bound-2').stdout).toMatch(
      /5 ≠ 3 \[1\][^]*\[1\] Every submachine/,
    );
  });
});
