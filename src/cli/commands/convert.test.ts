import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { faultlens, json, scratchFolder } from '../../../test/command-line';

const COUNTER = 'public/examples/counter.bench';
const scratch = scratchFolder();

test('a gzipped circuit goes through every format and comes back the same', () => {
  writeFileSync(scratch('a.bench.gz'), gzipSync(readFileSync(COUNTER)));
  for (const [from, to] of [
    ['a.bench.gz', 'b.blif'],
    ['b.blif', 'c.v'],
    ['c.v', 'd.bench'],
  ])
    json('convert', scratch(from), '--out', scratch(to));
  expect(json('analyze', scratch('d.bench'))).toEqual(json('analyze', COUNTER));
});

test.each(['convert', 'insert'])('%s --exact keeps a gate that other programs cannot read', (command) => {
  writeFileSync(scratch('wide.bench'), 'INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\ny = XOR(a, b, c)\n');
  const written = (...flags) => {
    json(command, scratch('wide.bench'), '--out', scratch('out.bench'), ...flags);
    return readFileSync(scratch('out.bench'), 'utf8');
  };
  expect(written('--exact')).toContain('XOR(a, b, c)');
  expect(written()).not.toContain('XOR(a, b, c)');
});

test('an unknown extension is bad usage', () => {
  expect(faultlens('convert', COUNTER, '--out', scratch('a.edif'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.blif'),
  });
});

test('a test converts to CSV and back, and a fault list limits what is graded', () => {
  const { detected, faults } = json(
    'atpg',
    COUNTER,
    '--out',
    scratch('a.csv'),
    '--undetected',
    scratch('left.flt'),
  );
  json('convert', COUNTER, '--vectors', scratch('a.csv'), '--out', scratch('b.test'));
  json('convert', COUNTER, '--out', scratch('all.flt'));
  const graded = (list) => json('grade', COUNTER, scratch('b.test'), '--faults', scratch(list));
  expect(graded('all.flt')).toMatchObject({ detected, faults });
  expect(graded('left.flt')).toMatchObject({ detected: 0, faults: faults - detected });
});
