// Checks the responses that came with a test against the good circuit.

import { flipFlopName } from '../circuit/circuit';
import { VALUE_NAMES } from '../circuit/gates';
import { quoted, type Problem } from '../circuit/problems';
import type { Test } from '../formats/tests/test';
import { LogicSimulator } from '../sim/logic';

export interface Mismatches {
  /** The steps in which the circuit does not give a 0 or 1 that the file expects. */
  readonly count: number;
  /** The steps that have a response. */
  readonly compared: number;
  /** The first few, each with its first wrong value. */
  readonly first: readonly Problem[];
}

const MOST_LISTED = 10;

/** Undefined if the test has no responses. */
export function mismatchesOf({ design, steps, responses }: Test): Mismatches | undefined {
  if (!responses) return undefined;
  const [{ circuit, scan }, simulator, first] = [design, new LogicSimulator(design), [] as Problem[]];
  let count = 0;
  steps.forEach((step, index) => {
    const [observed, response] = [simulator.step(step), responses[index]];
    const at = observed.findIndex(
      (value, place) => !['X', undefined, VALUE_NAMES[value]].includes(response?.values[place]),
    );
    if (!response || at < 0 || count++ >= MOST_LISTED) return;
    const place = at - circuit.outputs.length;
    const what =
      place < 0
        ? `${quoted(circuit.names[circuit.outputs[at]])} =`
        : `${quoted(flipFlopName(circuit, scan[place]))} to capture`;
    first.push({
      severity: 'warning',
      line: (place < 0 ? undefined : response.scanLine) ?? response.line,
      message: `step ${index + 1} expects ${what} ${response.values[at]}, and the circuit gives ${VALUE_NAMES[observed[at]]}`,
    });
  });
  return { count, compared: responses.filter(Boolean).length, first };
}
