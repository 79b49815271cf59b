import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps, sequences } from '../../../../../test/arbitraries';
import { coursePath } from '../../../../../test/benchmarks';
import { plainGrade, plainResponses, plainStep } from '../../../../../test/plain-model';
import { fixture, inputsOf, opened } from '../../../../../test/reading';
import { describeFolders } from '../../../../../test/suites';
import { asBuilt, makeDesign } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { makeStep } from '../../../circuit/steps';
import { insertTestHardware } from '../../../dft/insertion';
import { mismatchesOf } from '../../../export/mismatches';
import { exportTest } from '../../../export/responses';
import { readTest } from '..';

const cells = [{ fileName: 'small.lib', text: fixture('netlists/small.lib') }];
const small = async () => asBuilt(await opened(fixture('netlists/small-mapped.v'), { cells }));
const normal = (design, steps) =>
  steps.map(({ inputs, scan, clocks, reset }) => makeStep(design, inputs + scan, clocks, reset));

test('what we write reads back as the same steps, with the plain model’s responses', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([design, steps]) => {
      const { value, problems } = readTest(exportTest({ design, steps }, 'a.stil'), design);
      expect(problems).toEqual([]);
      expect(value.steps).toEqual(normal(design, steps));
      expect(value.responses.map(({ values }) => values)).toEqual(plainResponses(design, null, steps));
    }),
    { numRuns: 60 },
  );
});

/** Applies our STIL cycle by cycle to a circuit whose chain is gates. Returns the values that it finds wrong. */
function wrongOnTester(stil, circuit, start) {
  const design = makeDesign(circuit);
  const group = (name) =>
    new RegExp(`"${name}" = '(.*)'`).exec(stil)?.[1].replaceAll('"', '').split(' + ') ?? [];
  const assigned = (text = '') =>
    Object.fromEntries(Array.from(text.matchAll(/"([^"]+)"=(\w+)/g), (match) => match.slice(1)));
  const spread = (names, values) => Object.fromEntries(names.map((name, at) => [name, values[at]]));
  const [state, wrong] = [{ now: start.repeat(circuit.flipFlopCount) }, []];
  const cycle = (pins) => {
    const inputs = inputsOf(circuit)
      .map((name) => (pins[name] ?? '0').replace('N', 'X').replace('P', '1'))
      .join('');
    const { next, net } = plainStep(design, null, state.now, { inputs });
    for (const [name, value] of Object.entries(pins))
      if (
        'LH'.includes(value) &&
        net(circuit.names.indexOf(name.replace(/^(i\d)_out$/, '$1'))) !== String('LH'.indexOf(value))
      )
        wrong.push(name);
    state.now = next;
  };
  const shifting = assigned(/C \{([^}]*)\}\s*Shift/.exec(stil)?.[1]);
  for (const [, procedure, data] of stil.matchAll(/Call "(\w+)" \{(.*)\}/g)) {
    const given = assigned(data);
    if (procedure === 'capture')
      cycle({ ...spread(group('_pi'), given._pi), ...spread(group('_po'), given._po) });
    else
      for (let at = 0; at < Object.values(given)[0].length; at++)
        cycle({
          ...shifting,
          ...Object.fromEntries(Object.entries(given).map(([name, values]) => [name, values[at]])),
        });
  }
  return wrong;
}

test('a plain tester passes our STIL on the testable circuit', () => {
  fc.assert(
    fc.property(designsWithSteps({}, 5, '01'), ([design, steps]) => {
      const { circuit } = insertTestHardware(design, 'multiplexer');
      expect(
        wrongOnTester(
          exportTest({ design, steps }, 'a.stil'),
          circuit,
          design.start === 'unknown' ? 'X' : '0',
        ),
      ).toEqual([]);
    }),
    { numRuns: 60 },
  );
});

test('and on a netlist’s own chain, which inverts', async () => {
  const design = await small();
  // With pins that do not suggest scan, the chain stays gates.
  const rename = (text) => text.replace(/\bTE\b/g, 'P').replace(/\bTI\b/g, 'R');
  const gates = await opened(rename(fixture('netlists/small-mapped.v')), {
    cells: [{ fileName: 'l', text: rename(cells[0].text) }],
  });
  expect(gates.scan).toBeUndefined();
  fc.assert(
    fc.property(sequences(design, 6, '01'), (steps) => {
      const stil = exportTest({ design, steps }, 'a.stil');
      expect(wrongOnTester(stil, gates, 'X')).toEqual([]);
      expect(
        wrongOnTester(
          stil.replace(/(?<="scan_out"=)[LH]/, (value) => (value === 'L' ? 'H' : 'L')),
          gates,
          'X',
        ),
      ).toEqual(['scan_out']);
    }),
    { numRuns: 10 },
  );
});

const GENERATED = fixture('tests/small.stil');

test('a generator’s patterns: the chain test is passed over, and a wrong response is placed', async () => {
  const design = await small();
  const { value, problems } = readTest(GENERATED, makeDesign(design.circuit));
  expect(problems).toMatchObject([
    { severity: 'warning', line: 27, message: expect.stringContaining('1 pattern') },
  ]);
  expect([value.design.scan, value.steps]).toEqual([
    [0, 1],
    [
      { inputs: '111', scan: '11' },
      { inputs: '100', scan: '00' },
    ],
  ]);
  expect(mismatchesOf(value)).toEqual({ count: 0, compared: 2, first: [] });
  expect(
    mismatchesOf(readTest(GENERATED.replace('=LH; "scan_in"=10', '=LL; "scan_in"=10'), design).value).first,
  ).toMatchObject([{ line: 31, message: 'step 1 expects "q1" to capture 1, and the circuit gives 0' }]);
});

test.each([
  ['ScanLength 2', 'ScanLength 3', 'this chain has 3 flip-flops'],
  ['"scan_in"=01', '"scan_in"=0', '"scan_in" gets 1 value'],
  ['"_pi"=P1', '"_pi"=P', 'has 6 signals, but gets 5 values'],
  ['Call "capture"', 'Call "grab"', 'no procedure or macro "grab"'],
  ['Macro "setup";', 'Loop 99999999999 { }', 'too long'],
])('with %s as %s it is refused', async (right, wrong, cause) => {
  expect(readTest(GENERATED.replace(right, wrong), await small())).toMatchObject({
    value: null,
    problems: [{ message: expect.stringContaining(cause) }],
  });
});

describeFolders(['courses'], 'FAN_ATPG’s netlists and patterns', () => {
  test.each([
    ['s27', 'nangate', 3],
    ['s27', 'artisan', 3],
    ['s208', 'nangate', 8],
    ['s208', 'artisan', 8],
    ['s5378', 'nangate', 179],
  ])('%s on %s cells scans %i and gives no mismatch', async (name, family, scanned) => {
    const read = (file) => readFileSync(coursePath('cells', file), 'utf8');
    const design = asBuilt(await opened(read(`${name}.${family}.v`)));
    const { value, problems } = readTest(read(`${name}.stil`), design);
    expect([design.scan.length, problems, mismatchesOf(value)]).toMatchObject([
      scanned,
      [],
      { count: 0, compared: value.steps.length },
    ]);
    expect(value.responses.every(({ values }) => !values.includes('X'))).toBe(true);
    if (name === 's27')
      expect(plainGrade(design, collapsedFaults(design.circuit), value.steps)).not.toContain(-1);
  });
});
