import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designsWithSteps } from '../../../../test/arbitraries';
import { circuitFrom, example } from '../../../../test/benchmarks';
import { scratchFolder } from '../../../../test/command-line';
import { plainResponses } from '../../../../test/plain-model';
import { describeWith } from '../../../../test/suites';
import { writeCircuit } from '..';
import { portable } from './portable-bench';

const scratch = scratchFolder();

test.each([0, 4])('with up to %i flip-flops, every known response stays', (flipFlops) => {
  fc.assert(
    fc.property(designsWithSteps({ flipFlops }, 8, '01'), ([design, steps]) => {
      const text = writeCircuit(design.circuit, 'a.bench');
      expect(text).not.toMatch(/= (vdd|gnd)$|X(N?)OR\((\w+|\w+, \w+, .*)\)/m);
      const rewritten = plainResponses({ ...design, circuit: circuitFrom(text) }, null, steps);
      // An undriven net becomes 0, which may settle what was X.
      expect(rewritten.join()).toMatch(
        new RegExp(`^${plainResponses(design, null, steps).join().replaceAll('X', '.')}$`),
      );
    }),
  );
});

test('an ordinary circuit is left alone', () => {
  const circuit = example('traffic-light');
  expect(portable(circuit).circuit).toBe(circuit);
});

describeWith('berkeley-abc', 'ABC', () => {
  const inputs = Array.from({ length: 300 }, (_, index) => `i${index}`);
  test.each([
    readFileSync('test/fixtures/oddities.bench', 'utf8'),
    `INPUT(${inputs}, unread)\nOUTPUT(y, z)\ny = NAND(${inputs})\nz = XNOR(i1)`,
    'INPUT(вход)\nOUTPUT(INPUT1)\nINPUT1 = NOT(вход)',
  ])('proves rewritten circuit %# equal to its BLIF', (text) => {
    const circuit = circuitFrom(text);
    const bench = writeCircuit(circuit, 'a.bench');
    expect(bench).not.toMatch(/(, \w+){15}/);
    writeFileSync(scratch('a.bench'), bench);
    writeFileSync(scratch('a.blif'), writeCircuit(circuit, 'a.blif').replaceAll('вход', 'a'));
    const { stdout } = spawnSync('berkeley-abc', ['-c', 'cec -n a.bench a.blif'], {
      cwd: scratch(),
      encoding: 'utf8',
    });
    expect(stdout).toContain('Networks are equivalent');
  });
});
