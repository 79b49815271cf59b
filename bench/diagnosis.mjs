// Chips with drawn faults, diagnosed from the responses to the generated full-scan test.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engine } from './engine.mjs';
import { circuitPath, faultlens, scratch, table } from './measure.mjs';

const { readBench } = await engine('formats/netlists/bench');
const { fullScan } = await engine('circuit/design');
const { chipResponses, drawFaults } = await engine('atpg/diagnosis/chip');
const { diagnose } = await engine('atpg/diagnosis/ranking');
const { logRows } = await engine('atpg/diagnosis/words');

const CHIPS = { c432: 100, s298: 100, s1423: 100, c7552: 50, s5378: 50, s38584: 10 };

const row = table('Diagnosis', [
  ...['circuit', 'vectors', 'chips', 'true fault exact', 'exact classes: mean', 'most'],
  ...['two faults: both marked', 'widest fault: s', '× grade', 'MB'],
]);
for (const [name, chips] of Object.entries(CHIPS)) {
  const circuit = readBench(readFileSync(circuitPath(name), 'utf8'), name).value;
  const [design, { steps }] = [fullScan(circuit), faultlens('atpg', circuitPath(name), '--scan', 'full')];
  const diagnosed = (faults, partial = 0) =>
    diagnose(design, { steps, responses: chipResponses(design, faults, steps) }, partial);
  const found = { exact: 0, both: 0, classes: [] };
  for (let seed = 1; seed <= chips; seed++) {
    const faults = drawFaults(design, 2, seed);
    const exact = diagnosed(faults.slice(0, 1)).candidates.filter((candidate) => candidate.exact);
    found.exact += Number(exact.some((candidate) => candidate.faults.includes(faults[0])));
    found.classes.push(exact.length);
    const { together, candidates } = diagnosed(faults, 1000);
    const rankOf = (fault) => candidates.find((candidate) => candidate.faults.includes(fault))?.rank;
    const ranks = together.map(({ fault }) => rankOf(fault));
    found.both += Number(faults.every((fault) => ranks.includes(rankOf(fault))));
  }

  // The net with the most readers fails the most outputs, so the fewest faults can be ruled out beforehand.
  const readersOf = (net) => circuit.fanoutStart[net + 1] - circuit.fanoutStart[net];
  const widest = [...circuit.names.keys()].reduce((best, net) =>
    readersOf(net) > readersOf(best) ? net : best,
  );
  const log = join(scratch, 'chip.test');
  writeFileSync(log, logRows(steps, chipResponses(design, [2 * widest], steps)));
  const { seconds, megabytes } = faultlens('diagnose', circuitPath(name), log);
  const grading = faultlens('grade', circuitPath(name), log, '--scan', 'full');
  const mean = found.classes.reduce((total, count) => total + count) / chips;
  row(
    name,
    steps.length,
    chips,
    found.exact,
    mean,
    Math.max(...found.classes),
    found.both,
    seconds,
    seconds / grading.seconds,
    Math.round(megabytes),
  );
}
