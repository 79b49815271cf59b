import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { coursePath } from '../../../test/benchmarks';
import { binaryWords, plainGrade, plainStep } from '../../../test/plain-model';
import { fixture, gatesOf, opened, outputsFor, problemsOf } from '../../../test/reading';
import { describeFolders } from '../../../test/suites';
import { makeDesign } from '../circuit/design';
import { faultsOfKind, kindOfList } from '../circuit/fault-lists';
import { faultName, faultNamed, lineName, siteOf } from '../circuit/faults';
import { lineScoap } from '../measures/line-scoap';
import { netMeasures } from '../measures/net-measures';
import { grade } from '../sim/fault-simulator';
import { readTest } from '.';
import { kindOf } from './files/kinds';
import { readFaultList, writeFaultList } from './tests/fault-list';

const SAMPLES = ['fork.usc.ckt', 'fork.isc', 'fork.ntu.ckt', 'fork.net'];
const sample = (name) => fixture(`netlists/${name}`);
const names = (circuit, faults) => Array.from(faults, (fault) => faultName(circuit, fault)).sort();

test.each(SAMPLES)('%s is the same circuit, with the same counts', async (name) => {
  const circuit = await opened(sample(name));
  expect([kindOf(sample(name)), gatesOf(circuit)]).toEqual([
    'circuit',
    ['5 = NAND(1, 2)', '6 = NOT(2)', '7 = OR(5, 6)'],
  ]);
  const lists = ['collapsed', 'all', 'stems', 'checkpoints'].map((kind) => faultsOfKind(circuit, kind));
  expect(lists.map(({ length }) => length)).toEqual([8, 14, 10, 8]);
  expect(lists.map((list) => kindOfList(circuit, [...list]))).toEqual([
    'collapsed',
    'all',
    'stems',
    'checkpoints',
  ]);
});

test.each(SAMPLES.slice(0, 2))('%s calls a branch by its number', async (name) => {
  const circuit = await opened(sample(name));
  const checkpoints = faultsOfKind(circuit, 'checkpoints');
  expect(names(circuit, checkpoints)).toEqual(
    ['1', '2', '3', '4'].flatMap((line) => [`${line} /0`, `${line} /1`]),
  );
  expect(faultNamed(circuit, '4@1')).toBe(faultNamed(circuit, '2->6 /1'));
  for (const forHope of [false, true])
    expect(readFaultList(writeFaultList(checkpoints, circuit, { forHope }), circuit).value).toEqual(
      checkpoints,
    );
});

test('a lone branch keeps its faults', async () => {
  expect(faultsOfKind(await opened('1 1 0 1 0\n2 2 1 1\n3 3 5 0 1 2'), 'all')).toHaveLength(6);
});

test.each([
  ['fork.usc.ckt', '0 5 6 1 2 1 3', '0 5 6 1 3 1 3', '5: this row announces 3 inputs, but lists 2'],
  ['fork.usc.ckt', '0 5 6 1 2 1 3', '0 5 6 1 2 1 9', '5: there is no line "9"'],
  ['fork.isc', 'nand', 'nadn', '6: unknown gate "nadn" (nand?)'],
  ['fork.ntu.ckt', ' ; 5', ' 5', '6: cannot read'],
  ['fork.net', 'INV 2 6', 'INV 1 2 6', '2: this NOT takes 1 input, not 2'],
])('%s with %j as %j is refused', async (name, right, wrong, start) => {
  expect(
    (await problemsOf(sample(name).replace(right, wrong))).map((each) => each.slice(0, start.length)),
  ).toEqual([start]);
});

test('the usual spellings of faults, and ITC’99’s pins', async () => {
  const half = await opened(fixture('tests/half.bench'));
  const fau = 'S/I2 S-A-1 UNDETECTED (UNTESTED)\nc/O S-A-0 UNDETECTED (UNTESTED)\n= c/I1 S-A-0\n';
  expect(names(half, readFaultList(fixture('tests/spellings.flt'), half).value)).toEqual([
    'a /0',
    'a /1',
    'b /1',
    'c /1',
    's /0',
    's /1',
  ]);
  expect(names(half, readFaultList(fau, half).value)).toEqual(['b→s /1', 'c /0']);
  expect(
    [fixture('tests/spellings.flt'), fau, '12 1\n3 0', '8@0', '10 1\n11 0', '1 0 1 1\n0 1 1 0'].map(kindOf),
  ).toEqual([...Array(4).fill('faults'), 'test', 'test']);
});

describeFolders(['courses'], 'the courses’ answer keys', () => {
  const read = (...path) => readFileSync(coursePath(...path), 'utf8');
  const rows = (...path) =>
    read(...path)
      .trim()
      .split(/\r?\n/)
      .map((line) => line.trim().split(','));
  const stepsOf = (circuit, text) => readTest(text, makeDesign(circuit)).value.steps;
  const detected = (circuit, kind, steps, grader = grade) => {
    const faults = faultsOfKind(circuit, kind);
    const at = grader(makeDesign(circuit), Int32Array.from(faults), steps);
    return faults.filter((_, index) => at[index] >= 0);
  };

  test.each(['c17', 'c1', 'c2', 'add2'])('USC’s %s', async (name) => {
    const circuit = await opened(read('usc', `${name}.ckt`));
    const key = (text) => names(circuit, readFaultList(text, circuit).value);
    expect(names(circuit, faultsOfKind(circuit, 'checkpoints'))).toEqual(
      key(read('usc', `${name}.checkpoints`)),
    );
    expect(names(circuit, detected(circuit, 'all', stepsOf(circuit, read('usc', `${name}.tp`))))).toEqual(
      key(read('usc', `${name}.detected`)),
    );

    const lines = lineScoap(makeDesign(circuit), netMeasures(makeDesign(circuit)));
    expect(lines.map((line) => [lineName(circuit, line), ...line.costs].join()).sort()).toEqual(
      rows('usc', `${name}.scoap`).map(String).sort(),
    );

    const [outputs, ...responses] = rows('usc', `${name}.x.outputs`);
    const words = stepsOf(circuit, read('usc', `${name}.x.tp`)).map(({ inputs }) => inputs);
    expect(Array.from(circuit.outputs, (net) => circuit.names[net])).toEqual(outputs);
    expect(outputsFor(circuit, words)).toEqual(responses.map((row) => row.join('').toUpperCase()));

    const [[, ...faults], ...dictionary] = rows('usc', `${name}.dictionary.csv`);
    expect(names(circuit, faultsOfKind(circuit, 'all'))).toEqual(key(faults.join('\n')));
    for (const [pattern, ...marks] of dictionary) {
      const inputs = binaryWords(circuit.inputCount)[pattern];
      expect(names(circuit, detected(circuit, 'all', [{ inputs }], plainGrade))).toEqual(
        faults.flatMap((fault, at) => (marks[at] ? fault.replace('@', ' /') : [])).sort(),
      );
    }
  });

  test.each([
    ['s27', 40, { 1101101: 9, '0101001': 13 }],
    ['s298f_2', 404, { '10101011110010101': 87, '11101110101110111': 53 }],
  ])('Georgia Tech’s %s has %i stem faults', async (name, stems, counts) => {
    const circuit = await opened(read('gatech', `${name}.net`));
    expect(faultsOfKind(circuit, 'stems')).toHaveLength(stems);
    for (const [vector, count] of Object.entries(counts))
      expect(detected(circuit, 'stems', stepsOf(circuit, vector))).toHaveLength(count);
  });

  test.each([
    ['c17', 34, 34, 23],
    ['c432', 1110, 149, 3],
    ['c880', 2104, 1254, 792],
  ])('NTU’s %s has %i faults', async (name, all, stuckAt, transition) => {
    const circuit = await opened(read('ntu', `${name}.ckt`));
    expect(faultsOfKind(circuit, 'all')).toHaveLength(all);
    expect(detected(circuit, 'all', stepsOf(circuit, read('ntu', `${name}.report`)))).toHaveLength(stuckAt);
    // A slow line is a stuck one under the second vector, if the first has set it to that value.
    const [steps, slow] = [stepsOf(circuit, read('ntu', `${name}.pat`)), new Set()];
    for (let at = 0; at < steps.length; at += 2) {
      const { net } = plainStep(makeDesign(circuit), null, '', steps[at]);
      for (const fault of detected(circuit, 'all', [steps[at + 1]]))
        if (net(siteOf(circuit, fault).net) === String(fault & 1)) slow.add(fault);
    }
    expect(slow.size).toBe(transition);
  });

  test.each([
    ['c17', 22, 17],
    ['c432', 524, 432],
  ])('%s.isc has %i collapsed faults on %i lines', async (name, collapsed, lines) => {
    const circuit = await opened(read('isc', `${name}.isc`));
    expect([faultsOfKind(circuit, 'collapsed').length, faultsOfKind(circuit, 'all').length]).toEqual([
      collapsed,
      2 * lines,
    ]);
    expect(names(circuit, faultsOfKind(circuit, 'all')).join()).not.toContain('→');
  });
});
