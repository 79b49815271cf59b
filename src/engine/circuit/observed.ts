// The places in a response: the primary outputs, and then what the scan flip-flops capture.

import { memo } from '../support/memo';
import { dataNet, flipFlopName } from './circuit';
import type { Design } from './design';

export const observedNets = memo(({ circuit, scan }: Design): readonly number[] => [
  ...circuit.outputs,
  ...scan.map((flipFlop) => dataNet(circuit, flipFlop)),
]);

/** "G17", or "scan G5". */
export function observedName({ circuit, scan }: Design, place: number): string {
  const { outputs, names } = circuit;
  return place < outputs.length
    ? names[outputs[place]]
    : `scan ${flipFlopName(circuit, scan[place - outputs.length])}`;
}
