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

test('the filter keeps the coverage of full scan with fewer flip-flops, and from reset with fewer still', async () => {
  const file = 'public/examples/filter.v';
  const { scan, detected, fullScanDetected, atpgRuns, dropping } = json(
    'select-scan',
    file,
    '--dropping-runs',
    1,
  );
  const { value: circuit } = await openCircuit(readFileSync(file, 'utf8'), file);
  expect(scan.length).toBeLessThan(circuit.flipFlopCount);
  expect(atpgRuns).toBeGreaterThan(0);
  expect(dropping).toMatchObject({ runs: 1, triedAll: false });
  const full = tally(await generateTests(fullScan(circuit), { engine: 'auto', seed: 2 }));
  expect([detected, fullScanDetected, full.aborted]).toEqual([full.detected, full.detected, 0]);

  const fromReset = json('select-scan', file, '--start', 'reset');
  expect(fromReset).toMatchObject({ detected, start: 'reset', widenedTo: null, wideningRuns: 0 });
  expect(fromReset.scan.length).toBeLessThan(scan.length);
});

test('on a .bench file the chosen scan makes testable all that full scan does', () => {
  const [file, circuit] = ['public/examples/no-reset.bench', example('no-reset')];
  const { scan, detected } = json('select-scan', file);
  const testable = (design) =>
    collapsedFaults(circuit).filter((fault) => plainShortestTest(design, fault) < Infinity).length;
  expect([testable(withScan(circuit, scan)), testable(fullScan(circuit))]).toEqual([detected, detected]);
  expect(testable(makeDesign(circuit))).toBeLessThan(detected);
  expect(faultlens('select-scan', file, '--candidates', 'rtl').stderr).toContain('has no registers');
});
