// Short ways to read a netlist and look at it, for the formats' tests.

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { makeDesign } from '../src/engine/circuit/design';
import { collapsedFaults } from '../src/engine/circuit/faults';
import { openCircuit } from '../src/engine/formats';
import { writeBench } from '../src/engine/formats/netlists/bench';
import { binaryWords, plainResponses } from './plain-model';

export const fixture = (path: string) => readFileSync(`test/fixtures/${path}`, 'utf8');

export async function opened(text: string, source = {}) {
  const { value, problems } = await openCircuit(text, 'test', source);
  expect(value, JSON.stringify(problems)).not.toBeNull();
  return value;
}

/** "line: message" for each. */
export const problemsOf = async (text: string, source = {}) =>
  (await openCircuit(text, 'test', source)).problems.map(({ line, message }) => `${line}: ${message}`);

export const countsOf = (circuit) => ({
  inputs: circuit.inputCount,
  outputs: circuit.outputs.length,
  gates: circuit.gateCount,
  flipFlops: circuit.flipFlopCount,
  faults: collapsedFaults(circuit).length,
});

export const inputsOf = (circuit) => circuit.names.slice(0, circuit.inputCount);
export const flipFlopsOf = (circuit) =>
  circuit.names.slice(circuit.inputCount, circuit.inputCount + circuit.flipFlopCount);

/** Its gates and flip-flops as .bench has them, sorted. */
export const gatesOf = (circuit) =>
  writeBench(circuit)
    .split('\n')
    .filter((line) => line.includes(' = '))
    .sort();

export const outputsFor = (circuit, words: string[], start = 'unknown') =>
  plainResponses(
    makeDesign(circuit, { start }),
    null,
    words.map((inputs) => ({ inputs })),
  );

export const truthTable = (circuit) => outputsFor(circuit, binaryWords(circuit.inputCount)).join(' ');
