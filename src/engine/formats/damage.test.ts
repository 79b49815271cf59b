// Slow: reads some thousands of damaged files.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../test/benchmarks';
import { expectsToSurviveDamage } from '../../../test/damage';
import { fixture, opened } from '../../../test/reading';
import { asBuilt, makeDesign } from '../circuit/design';
import { mismatchesOf } from '../export/mismatches';
import { readCircuit, readTest } from '.';
import { readCellLibraries } from './cells/libraries';
import { circuitsAmong } from './files/gathering';
import { kindOf } from './files/kinds';
import { readBlif } from './netlists/blif';
import { readGateVerilog } from './netlists/verilog';
import { designOf } from './netlists/verilog/design';
import { outlineOf } from './netlists/verilog/outline';
import { shielded } from './netlists/yosys/shielding';
import { CellFinder } from './cells/finder';
import { readFaultList } from './tests/fault-list';

const samples = (folder, ...names) => fc.constantFrom(...names.map((name) => fixture(`${folder}/${name}`)));
const [ROWS, CODE] = [' \n\t012379-;*#', ' \n;,.(){}[]:"\'\\`#=!?01xr*/'];
const LEFT_TO_YOSYS = { value: {}, problems: [] };

test('the courses’ netlists', () => {
  expectsToSurviveDamage(
    samples('netlists', 'fork.usc.ckt', 'fork.isc', 'fork.ntu.ckt', 'fork.net', 'yosys-cells.blif'),
    ROWS,
    (text) => readCircuit(text, 'a'),
  );
});

test('Verilog, with its cells and tables', () => {
  const names = [
    'cells.v',
    'own-library.v',
    'set-and-clear.v',
    'twin-registers.v',
    'redundant-delays.v',
    'unknown-constant.v',
    'yosys-cells.v',
  ];
  const scanned = fc.constant(fixture('netlists/small-library.v') + fixture('netlists/small-mapped.v'));
  expectsToSurviveDamage(
    fc.oneof(samples('netlists', ...names), scanned),
    CODE,
    (text) => readGateVerilog(text, 'a') ?? LEFT_TO_YOSYS,
  );
});

test('what Yosys is given keeps every line, whatever the source', () => {
  expectsToSurviveDamage(samples('netlists', 'mixed.v', 'own-library.v'), CODE, (text) => {
    const reading = designOf(outlineOf(text), new CellFinder(), {});
    if (reading.value)
      expect(shielded(reading.value).text.split('\n(* blackbox *)')[0].split('\n')).toHaveLength(
        text.split('\n').length,
      );
    circuitsAmong([{ name: kindOf(text), text }]);
    return reading;
  });
});

test('cell libraries', () => {
  const blif =
    '.inputs a c\n.outputs y\n.gate ND A=a B=a Y=n\n.gate AO A=n B=a C=a Y=d\n.gate SFF C=c D=d TE=a TI=n RN=a Q=y';
  expectsToSurviveDamage(samples('netlists', 'small.lib', 'small-library.v'), CODE, (text) => {
    const reading = readCellLibraries([{ fileName: 'l', text }]);
    return reading.value ? readBlif(blif, 'a', { libraries: reading.value }) : reading;
  });
});

test('STIL, and the courses’ vectors and faults', async () => {
  const cells = [{ fileName: 'l', text: fixture('netlists/small.lib') }];
  const half = makeDesign(circuitFrom(fixture('tests/half.bench')));
  const checked = (design) => (text) => {
    const reading = readTest(text, design);
    for (const { inputs, scan = '' } of reading.value?.steps ?? [])
      expect(inputs + scan).toMatch(
        new RegExp(`^[01X]{${design.circuit.inputCount + reading.value.design.scan.length}}$`),
      );
    if (reading.value) mismatchesOf(reading.value);
    return reading;
  };
  expectsToSurviveDamage(
    samples('tests', 'small.stil'),
    CODE,
    checked(asBuilt(await opened(fixture('netlists/small-mapped.v'), { cells }))),
  );
  expectsToSurviveDamage(
    fc.oneof(samples('tests', 'atalanta.test'), fc.constant("#\nT'10'\nT'01 1'\n")),
    `${ROWS}:'`,
    checked(half),
  );
  expectsToSurviveDamage(samples('tests', 'spellings.flt'), `${ROWS}/@I=`, (text) =>
    readFaultList(text, half.circuit),
  );
});
