// The methods of the Faults stage on benchmarks: their counted work, and their results against the production engines.

import { readFileSync } from 'node:fs';
import { engine } from './engine.mjs';
import { circuitPath, table } from './measure.mjs';

const { readBench } = await engine('formats/netlists/bench');
const { fullScan } = await engine('circuit/design');
const { faultsOfKind } = await engine('circuit/fault-lists');
const { makeStep, stepValues } = await engine('circuit/steps');
const { detectionsOf } = await engine('sim/detections');
const { generateTests } = await engine('atpg/flow');
const { compareMethods } = await engine('course/worked/fault-simulation/index');
const { runSearch } = await engine('course/worked/generation/search');
const { randomVectors } = await engine('course/worked/vectors');

const VECTORS = 4;
const circuits = ['c17', 's298', 'c432', 's1423'].map(
  (name) => readBench(readFileSync(circuitPath(name), 'utf8'), name).value,
);
const sorted = (faults) => String([...faults].sort());

function check(isTrue, what) {
  if (!isTrue) throw new Error(`${what} disagrees with the production engines`);
}

const simulation = table('Work for one vector', [
  'circuit',
  'serial',
  'parallel',
  'deductive',
  'concurrent',
  'tracing',
  'concurrent, one input changed',
  'concurrent, after a random vector',
]);
for (const circuit of circuits) {
  const [design, faults] = [fullScan(circuit), faultsOfKind(circuit, 'all')];
  const steps = randomVectors(design, VECTORS + 1);
  const detections = detectionsOf(design, faults, steps);
  const works = steps.slice(1).map((step, at) => {
    const vector = stepValues(step);
    const nearby = [...vector].with(at, String(1 - vector[at])).join('');
    const [cold, ...warm] = [undefined, nearby, stepValues(steps[at])].map(
      (before) => compareMethods(circuit, faults, { vector, before, word: 32 }).outcomes,
    );
    const outcomes = [...Object.values(cold), ...warm.map(({ concurrent }) => concurrent)];
    const expected = sorted(Array.from(detections[at + 1], (index) => faults[index]));
    check(
      outcomes.every(({ detected }) => sorted(detected) === expected),
      `A method on ${circuit.name}`,
    );
    return outcomes.map(({ work }) => work);
  });
  simulation(
    circuit.name,
    ...works[0].map((_, column) =>
      Math.round(works.reduce((total, row) => total + row[column], 0) / VECTORS),
    ),
  );
}

const generation = table('Searches on every collapsed fault', [
  'circuit',
  'algorithm',
  'tests',
  'proved redundant',
  'stopped',
  'backtracks',
]);
for (const circuit of circuits) {
  const design = fullScan(circuit);
  const { faults, proofs } = await generateTests(design, { engine: 'auto', seed: 1 });
  for (const name of ['podem', 'd', 'fan']) {
    const counts = { test: 0, untestable: 0, aborted: 0, backtracks: 0 };
    for (const fault of faults) {
      const { verdict, test, rows } = runSearch(circuit, fault, name);
      if (verdict === 'test')
        check(detectionsOf(design, [fault], [makeStep(design, test)])[0].length === 1, `A test of ${name}`);
      if (verdict === 'untestable') check(proofs.has(fault), `A proof of ${name}`);
      counts[verdict]++;
      counts.backtracks += rows.filter(({ kind }) => kind === 'backtrack').length;
    }
    generation(circuit.name, name, ...Object.values(counts));
  }
}
