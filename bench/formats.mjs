// Each reader at a usual size and at ten times that: a linear one takes at most ten times the time and memory.

import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratch, table, timed } from './measure.mjs';

const REPORT = `data:text/javascript,process.on('exit', () => { const { userCPUTime, maxRSS } = process.resourceUsage(); console.error('usage', userCPUTime / 1e6, maxRSS / 1024); })`;
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

// In every netlist, gate n is the NAND of net n and input 0, and drives net n + 1. In those with cells, every
// twentieth is a scan flip-flop instead.
const numbered = (size, row) =>
  lines(size, (n) => row(2 * n + 2, 2 * n + 3, n === 0 ? 1 : 2 * n + 1, n === size - 1));
const isFlipFlop = (n) => n % 20 === 19;
const cellPins = (n) =>
  isFlipFlop(n)
    ? ['SDFF_X1', { CK: 'ck', SE: 'se', SI: n < 20 ? 'si' : `n${n - 19}`, D: `n${n}`, Q: `n${n + 1}` }]
    : ['NAND2_X1', { A1: `n${n}`, A2: 'a', ZN: `n${n + 1}` }];
const eachCell = (size, write) =>
  lines(size, (n) => write(cellPins(n)[0], Object.entries(cellPins(n)[1]), n));
const mapped = (size) => `module m(input ck, se, si, a, n0, output n${size}, so); assign so = n${size};
${eachCell(size, (type, pins, n) => `${type} u${n}(${pins.map(([pin, net]) => `.${pin}(${net})`)});`)}\nendmodule`;
const HALF = 'INPUT(a)\nINPUT(b)\nOUTPUT(s)\ns = XOR(a, b)';
const ONE_CELL = 'module m(input a, output y); C1 u(.A(a), .Y(y)); endmodule';
const TIMING = lines(40, () => 'timing () { cell_rise (t) { values ("0.1, 0.2, 0.3", "0.4, 0.5, 0.6"); } }');

const netlist = (write) => (size) => ({ text: write(size), words: ['made', '--out', 'out.flt'] });
const beside = (circuit, flag, write) => (size) => ({
  text: write(size),
  circuit: typeof circuit === 'string' ? circuit : circuit(size),
  words: ['circuit', flag, 'made', '--out', flag === '--cells' ? 'out.flt' : 'out.test'],
});

const CASES = [
  ['Verilog with cells and a chain', 'gates', 20_000, netlist(mapped)],
  [
    'BLIF with cells',
    'gates',
    20_000,
    netlist(
      (size) =>
        `.inputs ck se si a n0\n.outputs n${size}\n${eachCell(size, (type, pins) => `.gate ${type} ${pins.map((pin) => pin.join('=')).join(' ')}`)}`,
    ),
  ],
  [
    'Yosys JSON',
    'gates',
    20_000,
    netlist((size) => {
      const cell = (n) =>
        `"u${n}": {"type": "$_NAND_", "connections": {"A": [${n + 3}], "B": [2], "Y": [${n + 4}]}}`;
      const ports = `"a": {"direction": "input", "bits": [2, 3]}, "y": {"direction": "output", "bits": [${size + 3}]}`;
      return `{"modules": {"m": {"ports": {${ports}}, "cells": {${lines(size, cell).replaceAll('\n', ',\n')}}}}}`;
    }),
  ],
  [
    '.isc',
    'gates',
    20_000,
    netlist(
      (size) =>
        `0 a inpt ${size} 0\n1 b inpt 1 0\n${numbered(size, (branch, gate, before, isLast) => `${branch} f${branch} from a\n${gate} g${gate} nand ${Number(!isLast)} 2\n${before} ${branch}`)}`,
    ),
  ],
  [
    'USC',
    'gates',
    20_000,
    netlist(
      (size) =>
        `1 0 0 ${size} 0\n1 1 0 1 0\n${numbered(size, (branch, gate, before, isLast) => `2 ${branch} 1 0\n${isLast ? 3 : 0} ${gate} 6 1 2 ${before} ${branch}`)}`,
    ),
  ],
  [
    'NTU',
    'gates',
    20_000,
    netlist((size) => `i a\ni n0\no n${size}\n${lines(size, (n) => `g${n} nand n${n} a ; n${n + 1}`)}`),
  ],
  [
    'Georgia Tech',
    'gates',
    20_000,
    netlist(
      (size) => `${lines(size, (n) => `NAND ${n + 1} 0 ${n + 2}`)}\nINPUT 0 1 -1\nOUTPUT ${size + 1} -1`,
    ),
  ],
  [
    'Liberty',
    'cells',
    1000,
    beside(
      ONE_CELL,
      '--cells',
      (size) =>
        `library (l) {\n${lines(size, (n) => `cell (C${n}) { pin (A) { direction : input; } pin (Y) { direction : output; function : "!A"; ${TIMING} } }`)}\n}`,
    ),
  ],
  [
    'Verilog library',
    'cells',
    1000,
    beside(ONE_CELL, '--cells', (size) =>
      lines(
        size,
        (n) =>
          `module C${n}(input A, output Y); not (Y, A); specify ${'(A => Y) = (0.1, 0.1); '.repeat(20)}endspecify endmodule`,
      ),
    ),
  ],
  [
    'STIL, 1,000 flip-flops',
    'patterns',
    500,
    beside(
      mapped(20_000),
      '--vectors',
      (size) => `STIL 1.0; Signals { ck In; se In; si In; a In; n0 In; so Out; n20000 Out; }
Procedures { load { Shift { V { si=#; so=#; ck=P; } } } capture { V { se=0; a=#; n0=#; n20000=#; ck=P; } } }
Pattern p {\n${lines(size, () => `Call load { so=${'LH'.repeat(500)}; si=${'01'.repeat(500)}; } Call capture { a=1; n0=0; n20000=L; }`)}\n}`,
    ),
  ],
  [
    'Atalanta’s test',
    'vectors',
    50_000,
    beside(
      HALF,
      '--vectors',
      (size) => `* Primary inputs :\na b\n* Primary outputs:\ns\n*\n${lines(size, (n) => `${n}: 01 1`)}`,
    ),
  ],
  ['NTU’s vectors', 'vectors', 50_000, beside(HALF, '--vectors', (size) => lines(size, () => "T'01'"))],
  [
    '.fau',
    'faults',
    20_000,
    (size) => ({
      text: lines(size, (n) => `n${n + 1}/I2 S-A-1 UNDETECTED (UNTESTED)\n= n${n + 1}/O S-A-0`),
      circuit: `INPUT(a)\nINPUT(n0)\nOUTPUT(n${size})\n${lines(size, (n) => `n${n + 1} = NAND(n${n}, a)`)}`,
      command: 'grade',
      words: ['circuit', 'vector', '--faults', 'made', '--workers', 1],
    }),
  ],
];

/** The whole process's CPU seconds and peak megabytes, and the file's size. */
function cost({ text, circuit = '', command = 'convert', words }) {
  for (const [name, content] of Object.entries({ made: text, circuit, vector: '00' }))
    writeFileSync(join(scratch, name), content);
  const { status, stderr } = timed(process.execPath, [
    '--import',
    REPORT,
    resolve('dist/cli/faultlens.js'),
    command,
    ...words,
  ]);
  if (status !== 0) throw new Error(stderr);
  const [seconds, megabytes] = /usage (\S+) (\S+)\s*$/.exec(stderr).slice(1).map(Number);
  return { seconds, megabytes, size: statSync(join(scratch, 'made')).size / 1e6 };
}

const row = table('Readers at ten times the size', [
  'format',
  'size',
  'file, MB',
  'CPU s',
  'ratio',
  'MB',
  'ratio',
]);
for (const [format, unit, size, make] of CASES) {
  // What a tiny file costs is the process's own, and would flatter the ratios.
  const [idle, usual, large] = [20, size, 10 * size].map((each) => cost(make(each)));
  const ratio = (key) => ((large[key] - idle[key]) / (usual[key] - idle[key])).toFixed(1);
  row(
    format,
    `${(10 * size).toLocaleString('en')} ${unit}`,
    large.size.toFixed(1),
    large.seconds.toFixed(1),
    ratio('seconds'),
    Math.round(large.megabytes),
    ratio('megabytes'),
  );
}
