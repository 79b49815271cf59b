// Transition faults by their definition, on the plain model. Nothing here knows of the two-frame circuit.

import { siteOf } from '../src/engine/circuit/faults';
import { binaryWords, plainStep } from './plain-model';

const step = (design, fault, values) =>
  plainStep(design, fault, 'X'.repeat(design.circuit.flipFlopCount), values);

/** The second step of a pair. `free` has a value for each input, and one more for the head of the scan chain. */
export function plainLaunch(design, launch, first, free: string) {
  const { inputCount, flipFlopCount, outputs } = design.circuit;
  if (flipFlopCount === 0)
    return { inputs: launch === 'shift' ? free[0] + first.inputs.slice(0, -1) : free.slice(0, inputCount) };
  const captured = step(design, null, first).observed.slice(outputs.length);
  const scan = launch === 'shift' ? free[inputCount] + first.scan.slice(0, -1) : captured;
  return { inputs: free.slice(0, inputCount), scan };
}

export function plainDetects(design, fault, [first, second]) {
  const { net, stuck } = siteOf(design.circuit, fault);
  if (step(design, null, first).net(net) !== String(stuck)) return false;
  const [good, slow] = [step(design, null, second).observed, step(design, fault, second).observed];
  return [...good].some((value, at) => ['01', '10'].includes(value + slow[at]));
}

export function everyPair(design, launch) {
  const { inputCount } = design.circuit;
  const pairs = binaryWords(inputCount + design.scan.length).flatMap((word) => {
    const first = { inputs: word.slice(0, inputCount), scan: word.slice(inputCount) };
    return binaryWords(inputCount + 1).map((free) => [first, plainLaunch(design, launch, first, free)]);
  });
  return [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()];
}
