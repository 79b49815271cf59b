import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designs, designsWithSteps } from '../../../test/arbitraries';
import { circuitFrom, example } from '../../../test/benchmarks';
import { scratchFolder } from '../../../test/command-line';
import { describeWith } from '../../../test/suites';
import { generateTests } from '../atpg/flow';
import { makeDesign } from '../circuit/design';
import { siteOf, STEM } from '../circuit/faults';
import { testerCycles } from '../circuit/steps';
import { hardwareCost, insertTestHardware } from '../dft/insertion';
import { writeBench } from '../formats/netlists/bench';
import { writeTestableCircuit, writeTestBench } from './hardware';

const scratch = scratchFolder();
const light = example('traffic-light');
const PLANS = [
  {},
  { groups: [[0], [1, 2]] },
  { groups: [[0], [1], [2]], start: 'reset' },
  { groups: [[0], [1]], scan: [2] },
  { groups: [[1]], scan: [0], anySubset: true },
  { scan: [2, 0, 1] },
];

const RESETTABLE = { groups: [[0], [1]], scan: [2], start: 'resettable' };

test('the stated cost is that of the inserted hardware', () => {
  fc.assert(
    fc.property(
      designs({ flipFlops: 8 }).filter(({ groups }) => groups.every((group) => group.length > 0)),
      (design) => {
        const { circuit, enables } = insertTestHardware(design, 'enable');
        const added = (count) => count(circuit) - count(design.circuit);
        expect(hardwareCost(design)).toEqual({
          pins: added(({ inputCount, outputs }) => inputCount + outputs.length),
          gates: added(({ gateCount }) => gateCount) + new Set(enables.filter((net) => net >= 0)).size,
        });
      },
    ),
  );
});

describeWith('berkeley-abc', 'ABC on the inserted circuit', () => {
  const compare = (design, level) => {
    const added = insertTestHardware(design, 'multiplexer').circuit;
    const controls = added.names.slice(design.circuit.inputCount, added.inputCount);
    const tied = controls.reduce(
      (text, name) => text.replace(`INPUT(${name})`, `${name} = ${level(name)}`),
      writeTestableCircuit(design, 'a.bench'),
    );
    writeFileSync(scratch('tied.bench'), tied.replace('OUTPUT(scan_out)', ''));
    writeFileSync(scratch('original.bench'), writeBench(design.circuit));
    return spawnSync('berkeley-abc', ['-c', 'cec original.bench tied.bench'], {
      cwd: scratch(),
      encoding: 'utf8',
    }).stdout;
  };

  test.each(PLANS)('normal mode is equivalent to the original: %j', (plan) => {
    expect(compare(makeDesign(light, plan), () => 'gnd')).toContain('Networks are equivalent');
  });

  test('a test mode is not', () => {
    expect(compare(makeDesign(light, PLANS[1]), (name) => (name === 'mode0' ? 'vdd' : 'gnd'))).toContain(
      'NOT EQUIVALENT',
    );
  });
});

describeWith('iverilog', 'the test bench under Icarus Verilog', () => {
  const simulate = (design, steps, extra = '') => {
    writeFileSync(
      scratch('all.v'),
      writeTestableCircuit(design, 'a.v') + writeTestBench(design, steps) + extra,
    );
    expect(
      spawnSync('iverilog', ['-o', 'all.vvp', 'all.v'], { cwd: scratch(), encoding: 'utf8' }),
    ).toMatchObject({ status: 0, stderr: '' });
    return spawnSync('vvp', ['all.vvp'], { cwd: scratch(), encoding: 'utf8' });
  };

  test.each([...PLANS, RESETTABLE])(
    'passes as it is, and fails with each detected stem fault: %j',
    async (plan) => {
      const design = makeDesign(light, plan);
      const { steps, faults, detectedAt } = await generateTests(design, { engine: 'podem', seed: 1 });
      const passed = `PASS: ${steps.length} steps, ${testerCycles(design, steps.length)} tester cycles`;
      expect(simulate(design, steps)).toMatchObject({ status: 0, stdout: expect.stringContaining(passed) });
      const sites = Array.from(
        faults.filter((_, index) => detectedAt[index] >= 0),
        (fault) => siteOf(light, fault),
      );
      for (const { net, stuck } of sites.filter(({ pin }) => pin === STEM)) {
        const injection = `module fault; initial force faultlens_test_bench.dut.${light.names[net]} = ${stuck}; endmodule`;
        expect(simulate(design, steps, injection)).toMatchObject({
          status: 1,
          stdout: expect.stringContaining('FAIL'),
        });
      }
    },
  );

  test('passes on random designs and sequences', () => {
    fc.assert(
      fc.property(
        designsWithSteps(),
        ([design, steps]) => void expect(simulate(design, steps).stdout).toContain('PASS'),
      ),
      { numRuns: 60 },
    );
  });

  test('any name stays a name', () => {
    const circuit = circuitFrom(
      'INPUT(module, CK, a//b, `x, mode0)\nOUTPUT(CK, вых[0])\nq/*1 = DFF(`x)\nreg = DFF(q/*1)\nвых[0] = AND(module, a//b, reg, mode0)',
      '1 odd"name',
    );
    expect(
      simulate(makeDesign(circuit, { groups: [[0], [1]] }), Array(3).fill({ inputs: '11111' })).stdout,
    ).toContain('PASS');
  });
});
