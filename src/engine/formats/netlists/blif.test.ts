import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps, netlists } from '../../../../test/arbitraries';
import { benchmark, circuitFrom, circuitsFolder } from '../../../../test/benchmarks';
import { scratchFolder } from '../../../../test/command-line';
import { binaryWords, plainResponses } from '../../../../test/plain-model';
import { describeFolders, describeWith } from '../../../../test/suites';
import { makeDesign } from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { readCircuit } from '..';
import { writeBench } from './bench';
import { readBlif } from './blif';
import { writeBlif } from './blif-writer';

const scratch = scratchFolder();
const responses = (circuit, words) =>
  plainResponses(
    makeDesign(circuit, { start: 'reset' }),
    null,
    words.map((inputs) => ({ inputs })),
  );

test('a random cover, on-set or off-set, has its truth table', () => {
  const cubes = fc.array(fc.stringMatching(/^[01-]{3}$/), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(cubes, fc.constantFrom(0, 1), (cover, output) => {
      const { value } = readBlif(
        `.inputs a b c\n.outputs y\n.names a b c y\n${cover.map((cube) => `${cube} ${output}`).join('\n')}`,
        'm',
      );
      const covers = (word) => cover.some((cube) => new RegExp(cube.replaceAll('-', '.')).test(word));
      expect(responses(value, binaryWords(3))).toEqual(
        binaryWords(3).map((word) => String(covers(word) ? output : 1 - output)),
      );
    }),
    { numRuns: 500 },
  );
});

test('what we write reads back gate for gate', () => {
  fc.assert(
    fc.property(designsWithSteps(), ([{ circuit }, steps]) => {
      const [{ value }, words] = [readCircuit(writeBlif(circuit), 'back'), steps.map(({ inputs }) => inputs)];
      expect([value.gateCount, responses(value, words)]).toEqual([
        circuit.gateCount,
        responses(circuit, words),
      ]);
    }),
  );
});

test('wide gates and names that a format cannot spell survive', () => {
  const inputs = Array.from({ length: 14 }, (_, index) => `i${index}`);
  const wide = circuitFrom(
    `${inputs.map((name) => `INPUT(${name})`).join('\n')}\nOUTPUT(y\\)\nOUTPUT(z)\ny\\ = XNOR(${inputs})\nz = NOR(${inputs})`,
  );
  const words = ['0'.repeat(14), '1'.repeat(14), '1'.padEnd(14, '0'), '111'.padStart(14, '0')];
  expect(responses(readBlif(writeBlif(wide), 'm').value, words)).toEqual(['11', '10', '00', '00']);
  const odd = readBlif('.inputs a(0) a_0_\n.outputs y\n.names a(0) a_0_ y\n10 1', 'm').value;
  expect(responses(circuitFrom(writeBench(odd)), binaryWords(2))).toEqual(['0', '0', '1', '0']);
});

const TOGGLE = `.model top # a comment
.inputs clk \\
  t
.outputs q
.subckt flip in=t out=q c=clk
.end
.model flip
.inputs in c
.outputs out
.latch next out re c 1
.names in out next
01 1
10 1
.end`;

test('subcircuits, continuation lines, a clock and a latch that starts at 1', () => {
  const { value, problems } = readBlif(TOGGLE, 'm');
  expect(problems).toMatchObject([{ severity: 'warning', line: 10 }]);
  expect(responses(value, ['0', '1', '1', '0'])).toEqual(['1', '1', '0', '1']);
});

test.each([
  ['.names a y\n11 1', 4, 'needs 1 input value'],
  ['.names a y\n1 1\n0 0', 5, 'the same output'],
  ['.name a y\n1 1', 3, 'did you mean .names?'],
  ['.latch a y ah a 0', 3, 'only edge-triggered'],
  ['.subckt adder a=a', 3, 'unknown cell "adder"'],
  ['.latch a p re a\n.latch p y fe a', 4, 'several clock domains'],
])('%j is refused on line %i', (body, line, cause) => {
  expect(readBlif(`.inputs a\n.outputs y\n${body}`, 'm')).toMatchObject({
    value: null,
    problems: [{ line, message: expect.stringContaining(cause) }],
  });
});

test('a damaged file gives a circuit or a located error', () => {
  const texts = fc.oneof(
    fc.constant(TOGGLE),
    netlists().map((text) => writeBlif(circuitFrom(text))),
  );
  fc.assert(
    fc.property(
      texts,
      fc.nat(250),
      fc.nat(8),
      fc.constantFrom('', ' ', '\n', '\\\n', '=', '\n.end\n', '\n.subckt top\n', '\n.model\n'),
      (text, at, length, added) => {
        const { value, problems } = readBlif(text.slice(0, at) + added + text.slice(at + length), 'm');
        expect(value === null).toBe(problems.some(({ severity, line }) => severity === 'error' && line >= 1));
      },
    ),
    { numRuns: 1000 },
  );
});

describeFolders(['iscas', 'blif'], 'the public BLIF files', () => {
  const read = (file) => readBlif(readFileSync(join(circuitsFolder, 'blif', file), 'utf8'), file).value;

  test.each(['s27', 's298', 's1423'])('%s has the gates and the faults of its twin', (name) => {
    const [circuit, twin] = [read(`${name}.blif`), benchmark(name)];
    expect([circuit.gateCount, collapsedFaults(circuit).length]).toEqual([
      twin.gateCount,
      collapsedFaults(twin).length,
    ]);
  });

  describeWith('berkeley-abc', 'with ABC', () => {
    test('each, read and written again, is equivalent to its file', () => {
      const files = readdirSync(join(circuitsFolder, 'blif'));
      expect(files.length).toBeGreaterThan(0);
      for (const file of files) {
        writeFileSync(scratch('given.blif'), readFileSync(join(circuitsFolder, 'blif', file)));
        writeFileSync(scratch('ours.blif'), writeBlif(read(file), { startsAtZero: true }));
        const check = read(file).flipFlopCount > 0 ? 'dsec' : 'cec';
        const script = `read given.blif; strash; ${check === 'dsec' ? 'zero; ' : ''}write given.aig; ${check} -n given.aig ours.blif`;
        expect(
          spawnSync('berkeley-abc', ['-c', script], { cwd: scratch(), encoding: 'utf8' }).stdout,
          file,
        ).toContain('Networks are equivalent');
      }
    });
  });
});
