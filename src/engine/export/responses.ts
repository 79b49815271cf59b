// A test in any format. Waveforms need the simulator, which the formats' own folder may not import.

import { flipFlopNet } from '../circuit/circuit';
import { isClocked, valuesToText } from '../circuit/steps';
import { TEST_EXTENSIONS, writeTest } from '../formats';
import type { Test } from '../formats/tests/test-file';
import { writeVcd } from '../formats/tests/vcd';
import { LogicSimulator } from '../sim/logic';
import { range } from '../support/lists';

export const EXPORTED_TEST_EXTENSIONS = [...TEST_EXTENSIONS, '.vcd'];

/** The good machine. A step takes two moments: its values settle, and then its clocks rise. */
function writeWaveforms({ design, steps }: Test): string {
  const { circuit } = design;
  const nets = {
    inputs: range(circuit.inputCount),
    outputs: [...circuit.outputs],
    flip_flops: range(circuit.flipFlopCount).map((flipFlop) => flipFlopNet(circuit, flipFlop)),
  };
  const groups = range(circuit.flipFlopCount > 0 ? Math.max(1, design.groups.length) : 0);
  const shown = Object.values(nets).flat();
  const simulator = new LogicSimulator(design);
  function* moments(): Generator<string> {
    for (const step of steps) {
      simulator.step(step);
      const values = valuesToText(shown.map((net) => simulator.values[net]));
      yield '0'.repeat(groups.length) + values;
      yield groups.map((group) => Number(isClocked(group, step.clocks))).join('') + values;
    }
  }
  const scopes = Object.entries(nets).map(
    ([scope, own]) => [scope, own.map((net) => circuit.names[net])] as const,
  );
  const clocks = groups.map((group) => `clock${group + 1}`);
  return writeVcd(circuit.name, { clocks, ...Object.fromEntries(scopes) }, moments());
}

/** The extension picks the format, as in writeTest(). */
export function exportTest(test: Test, fileName: string): string {
  return /\.vcd$/i.test(fileName) ? writeWaveforms(test) : writeTest(test, fileName);
}
