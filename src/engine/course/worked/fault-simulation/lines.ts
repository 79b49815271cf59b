// A circuit as the textbook numbers it: every stem and every fanout branch is a line, with faults of its own.

import { faninOf, firstGate, STEM } from '../../../circuit/circuit';
import { faultAt, lineName, linesOfNet, type Fault } from '../../../circuit/faults';
import { controllingValue, Gate, inversion, isParity } from '../../../circuit/gates';
import type { Logic } from '../logic';

export interface Line {
  readonly net: number;
  readonly pin: number;
  readonly name: string;
  readonly kind: 'source' | 'gate' | 'branch';
  /** What drives it. A branch is a buffer. */
  readonly type: number;
  /** Indexes of earlier lines. */
  readonly inputs: readonly number[];
  readonly isEnd: boolean;
  /** Those of its two faults that are simulated. */
  readonly faults: readonly Fault[];
}

/** What a method finds for one vector. */
export interface Outcome {
  readonly detected: readonly Fault[];
  /** Gates evaluated, and entries of lists read. */
  readonly work: number;
}

/** A few gates are taken from left to right. More are taken cone by cone, which keeps the next gate near the last. */
const MOST_BY_LEVEL = 30;

/** In topological order, each stem followed by its branches. */
export function linesOf({ circuit, sources, gates, ends }: Logic, faults: readonly Fault[]): Line[] {
  const [isListed, isInside] = [new Set(faults), new Set(gates)];
  const idOf = (net: number, pin: number): number => faultAt(circuit, net, pin, 0);
  const endIds = new Set(ends.map(({ net, pin }) => idOf(net, pin)));
  const indexes = new Map<number, number>();
  const indexOf = (net: number, pin: number): number => indexes.get(idOf(net, pin)) ?? -1;
  const lines: Line[] = [];
  const byLevel = (a: number, b: number): number => circuit.level[a] - circuit.level[b];
  for (const net of [...sources, ...(gates.length <= MOST_BY_LEVEL ? gates.toSorted(byLevel) : gates)]) {
    for (const pin of linesOfNet(circuit, net)) {
      const id = idOf(net, pin);
      if (pin !== STEM && !endIds.has(id) && !isInside.has(circuit.pinOwner[pin])) continue;
      const kind = pin !== STEM ? 'branch' : net < firstGate(circuit) ? 'source' : 'gate';
      const inputs = {
        source: () => [],
        branch: () => [indexOf(net, STEM)],
        gate: () =>
          Array.from(faninOf(circuit, net), (input, at) => indexOf(input, circuit.faninStart[net] + at)),
      }[kind]();
      indexes.set(id, lines.length);
      lines.push({
        ...{ net, pin, kind, inputs, name: lineName(circuit, { net, pin }), isEnd: endIds.has(id) },
        type: kind === 'branch' ? Gate.Buffer : circuit.types[net],
        faults: [id, id + 1].filter((fault) => isListed.has(fault)),
      });
    }
  }
  return lines;
}

/** A gate on 32 circuits at once, one to a bit. `inputs` are indexes into `words`. */
export function evaluateWord(type: number, inputs: Iterable<number>, words: readonly number[]): number {
  let [all, any, odd] = [~0, 0, 0];
  for (const input of inputs) {
    all &= words[input];
    any |= words[input];
    odd ^= words[input];
  }
  const plain = isParity(type) ? odd : controllingValue(type) === 1 || type === Gate.Zero ? any : all;
  return inversion(type) ? ~plain : plain;
}

/** @cheap */
export function evaluate(type: number, values: readonly number[]): number {
  return evaluateWord(type, values.keys(), values) & 1;
}

/** The value of every line, in the good circuit or with one fault. `vector` has a 0 or 1 for each source net. */
export function simulate(lines: readonly Line[], vector: string, fault: Fault = -1): number[] {
  const values: number[] = [];
  for (const { kind, net, type, inputs, faults } of lines) {
    if (faults.includes(fault)) values.push(fault & 1);
    else if (kind === 'source') values.push(Number(vector[net]));
    else values.push(evaluateWord(type, inputs, values) & 1);
  }
  return values;
}

export const faultsOn = (lines: readonly Line[]): Fault[] => lines.flatMap(({ faults }) => faults);

export const gateCount = (lines: readonly Line[]): number =>
  lines.filter(({ kind }) => kind === 'gate').length;

/** The fault that a line's value excites, if it is simulated. */
export function excitedOn({ faults }: Line, value: number): Fault[] {
  return faults.filter((fault) => (fault & 1) !== value);
}
