// Slow: every fault of each random self-test is clocked through a plain model.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitFrom } from '../../../../test/benchmarks';
import { scratchFolder } from '../../../../test/command-line';
import { plainStep } from '../../../../test/plain-model';
import { plainSelfTest } from '../../../../test/plain-self-test';
import { selfTests } from '../../../../test/self-tests';
import { describeWith } from '../../../../test/suites';
import { fullScan } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { collapsedFaults, representative } from '../../circuit/faults';
import { USUAL_SELF_TEST } from '../../formats/documents/self-test-setup';
import {
  errorsWithLadder,
  findAliasing,
  firstDetections,
  goldenSignature,
  momentsOf,
  wire,
  writeSelfTest,
} from '.';
import { insertSelfTest } from './hardware';
import { hexText, primitiveExponents } from './notation';
import { stepsOf } from './patterns';
import { signatureErrors } from './signatures';
import { cyclesFor } from './wiring';

const scratch = scratchFolder();
const fewer = (share) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });

test('patterns, detections, signatures and aliasing are those of the plain model, in both kernels', async () => {
  let aliasedInAll = 0;
  const property = fc.asyncProperty(selfTests(), async ({ setup, wiring }) => {
    const { circuit } = wiring;
    const [good, faults] = [plainSelfTest(wiring, setup), faultsOfKind(circuit, 'all')];
    const faulty = faults.map((fault) => plainSelfTest(wiring, setup, fault));
    const times = faulty.map(({ responses }) =>
      responses.findIndex((seen, at) => seen !== good.responses[at]),
    );
    const errors = faulty.map(({ signature }) => signature ^ good.signature);
    expect([...stepsOf(wiring)].map((step) => Object.values(step).join(''))).toEqual(good.patterns);
    for (const kernel of ['simd', 'scalar']) {
      expect([...firstDetections(wiring, faults, kernel)]).toEqual(times);
      expect(goldenSignature(wiring, kernel)).toBe(good.signature);
      expect(signatureErrors(wiring, Int32Array.from(faults), undefined, kernel).flat()).toEqual(errors);
    }

    // A class of the collapsed list is detected once all its members are, and aliases if any does.
    const classes = [...collapsedFaults(circuit)].map((fault) =>
      [...faults.keys()].filter((at) => representative(circuit, faults[at]) === fault),
    );
    const classTimes = classes.map((members) =>
      members.some((at) => times[at] < 0) ? -1 : Math.max(...members.map((at) => times[at])),
    );
    expect([...firstDetections(wiring)]).toEqual(classTimes);
    const crew = { size: 2, errors: async (some) => errorsWithLadder(wiring, some, false) };
    const { aliased } = await findAliasing(wiring, undefined, crew);
    expect(aliased).toEqual(
      [...classes.keys()].filter(
        (at) => classTimes[at] >= 0 && classes[at].some((each) => errors[each] === 0n),
      ),
    );
    aliasedInAll += aliased.length;
  });
  await fc.assert(property, fewer(0.25));
  expect(aliasedInAll).toBeGreaterThan(0);
});

test('each MISR of the ladder gives what it would alone, and any moment is the plain model’s', () => {
  fc.assert(
    fc.property(selfTests(40), fc.nat(), fc.nat(), ({ setup, wiring }, pick, start) => {
      const faults = collapsedFaults(wiring.circuit);
      const fault = faults[pick % faults.length];
      const errorOf = (misr) =>
        plainSelfTest(wiring, { ...setup, misr }, fault).signature ^
        plainSelfTest(wiring, { ...setup, misr }).signature;
      const ladder = [2, 3, 4, 5, 6, 8, 10, 12, 14].map((degree) => ({
        ...setup.misr,
        exponents: primitiveExponents(degree),
      }));
      expect(errorsWithLadder(wiring, Int32Array.of(fault), true)).toEqual([
        [setup.misr, ...ladder].map(errorOf),
      ]);

      const [good, faulty] = [null, fault].map((each) => plainSelfTest(wiring, setup, each).states);
      const from = start % good.length;
      expect(good.length - 1).toBe(cyclesFor(wiring, setup.patterns));
      expect(
        momentsOf(wiring, fault, from, 9).moments.map(({ lfsr, misr, error }) => [lfsr, misr, misr ^ error]),
      ).toEqual(good.map((state, cycle) => [...state, faulty[cycle][1]]).slice(from, from + 9));
    }),
    fewer(0.25),
  );
});

test('with self_test at 0 the hardware is the original circuit', () => {
  fc.assert(
    fc.property(selfTests(1), fc.nat(), ({ wiring }, bits) => {
      const [{ circuit: original }, { circuit }] = [wiring, insertSelfTest(wiring, 0n)];
      const [inputs, scan] = [original.inputCount, original.flipFlopCount].map((count, part) =>
        Array.from({ length: count }, (_, at) => (bits >> (8 * part + at)) & 1).join(''),
      );
      const flipFlopsOf = ({ names, inputCount, flipFlopCount }) =>
        names.slice(inputCount, inputCount + flipFlopCount);
      const places = flipFlopsOf(circuit).map((name) =>
        flipFlopsOf(original).indexOf(name.replace('_unforced', '')),
      );
      const step = { inputs: `${inputs}0`, scan: places.map((place) => scan[place] ?? 'X').join('') };
      const { observed } = plainStep(fullScan(circuit), null, '', step);
      const captured = [...scan].map((_, each) => observed[circuit.outputs.length + places.indexOf(each)]);
      expect(observed.slice(0, original.outputs.length) + captured.join('')).toBe(
        plainStep(fullScan(original), null, '', { inputs, scan }).observed,
      );
    }),
  );
});

test('a test point changes no other bit of a pattern, and the phase shifter gives each cell its own', () => {
  const inputs = Array.from({ length: 200 }, (_, index) => `i${index}`);
  const circuit = circuitFrom(
    `${inputs.map((name) => `INPUT(${name})\n`).join('')}OUTPUT(y)\ny = AND(${inputs})`,
  );
  const patternsOf = (points) => [...stepsOf(wire(circuit, { ...USUAL_SELF_TEST, patterns: 64, points }))];
  const plain = patternsOf([]).map((step) => step.inputs);
  expect(patternsOf([{ net: 'i7', kind: 'force-1' }]).map((step) => step.inputs)).toEqual(plain);
  expect(new Set(inputs.map((_, at) => plain.map((pattern) => pattern[at]).join(''))).size).toBe(200);
});

describeWith('iverilog', 'Icarus', () => {
  const simulate = ({ circuit, testBench }) => {
    writeFileSync(scratch('all.v'), circuit + testBench);
    expect(spawnSync('iverilog', ['-o', scratch('all'), scratch('all.v')], { encoding: 'utf8' }).stderr).toBe(
      '',
    );
    return spawnSync('vvp', [scratch('all')], { encoding: 'utf8' }).stdout;
  };

  test('reaches our signature in our number of cycles', () => {
    fc.assert(
      fc.property(selfTests(40), ({ wiring }) => {
        const [golden, cycles] = [goldenSignature(wiring), cyclesFor(wiring, wiring.patterns)];
        expect(simulate(writeSelfTest(wiring, golden))).toContain(
          `signature ${hexText(golden, wiring.misr.degree)} after ${cycles} cycles\nPASS`,
        );
      }),
      fewer(0.1),
    );
  });

  test('fails a changed gate, whatever the nets are called', () => {
    const circuit = circuitFrom(
      'INPUT(misr0)\nINPUT(self_test)\nOUTPUT(a`b)\nend = DFF(a`b)\na`b = NAND(misr0, self_test, end)',
    );
    const wiring = wire(circuit, {
      ...USUAL_SELF_TEST,
      patterns: 50,
      points: [{ net: 'end', kind: 'force-1' }],
    });
    const files = writeSelfTest(wiring, goldenSignature(wiring));
    expect(simulate(files)).toContain('PASS');
    expect(simulate({ ...files, circuit: files.circuit.replace('nand (', 'nor (') })).toContain('FAIL');
  });
});
