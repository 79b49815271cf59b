import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { example } from '../../../test/benchmarks';
import { faultlens, json } from '../../../test/command-line';
import { plainShortestTest } from '../../../test/plain-model';
import { generateTests } from '../../engine/atpg/flow';
import { tally } from '../../engine/atpg/test-run';
import { fullScan, makeDesign } from '../../engine/circuit/design';
import { collapsedFaults } from '../../engine/circuit/faults';
import { openCircuit } from '../../engine/formats';

const withScan = (circuit, names) =>
  makeDesign(circuit, { scan: names.map((name) => circuit.names.indexOf(name) - circuit.inputCount) });

test.each(['datapath', 'diffeq', 'filter'])(
  '%s keeps the coverage of full scan with fewer flip-flops',
  async (name) => {
    const file = `public/examples/${name}.v`;
    const { scan, detected, fullScanDetected, atpgRuns } = json('select-scan', file, '--candidates', 'rtl');
    const { value: circuit } = await openCircuit(readFileSync(file, 'utf8'), file);
    expect(scan.length).toBeLessThan(circuit.flipFlopCount);
    expect(atpgRuns).toBeGreaterThan(0);
    const full = tally(await generateTests(fullScan(circuit), { engine: 'auto', seed: 2 }));
    expect([detected, fullScanDetected, full.aborted]).toEqual([full.detected, full.detected, 0]);
  },
);

test('on a .bench file the chosen scan makes testable all that full scan does', () => {
  const [file, circuit] = ['public/examples/no-reset.bench', example('no-reset')];
  const { scan, detected } = json('select-scan', file);
  const testable = (design) =>
    collapsedFaults(circuit).filter((fault) => plainShortestTest(design, fault) < Infinity).length;
  expect([testable(withScan(circuit, scan)), testable(fullScan(circuit))]).toEqual([detected, detected]);
  expect(testable(makeDesign(circuit))).toBeLessThan(detected);
  expect(faultlens('select-scan', file, '--candidates', 'rtl').stderr).toContain('has no registers');
});
