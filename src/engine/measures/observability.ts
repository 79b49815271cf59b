// The cost of carrying a net's value to an output or a scan flip-flop.

import { dataNet, dataPin, flipFlopAt, type Circuit } from '../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../circuit/design';
import { controllingValue, Gate, X } from '../circuit/gates';
import { LevelQueue } from '../circuit/level-queue';
import { memo } from '../support/memo';
import { cappedSum, type CostRules, type Setting } from './controllability';

export interface Observability {
  readonly costs: Float64Array;
  /** The pin through which each net is cheapest to observe; −1 at an output, or if there is none. */
  readonly via: Int32Array;
}

/** What the input at `pin` must be for its gate to pass another input on. */
export function passingSetting(circuit: Circuit, setCosts: Float64Array, pin: number): Setting {
  const net = circuit.fanin[pin];
  const controlling = controllingValue(circuit.types[circuit.pinOwner[pin]]);
  return {
    net,
    value: controlling === X ? Number(setCosts[2 * net + 1] < setCosts[2 * net]) : controlling ^ 1,
  };
}

/** `setCosts` is a controllability, which prices the side inputs of each gate on the way. */
export function observability(design: Design, rules: CostRules, setCosts: Float64Array): Observability {
  const { circuit } = design;
  const { fanin, faninStart, types } = circuit;
  const costs = new Float64Array(circuit.netCount).fill(Infinity);
  const via = new Int32Array(circuit.netCount).fill(-1);
  const queue = new LevelQueue(circuit, 'backward');
  const offer = (net: number, cost: number, pin: number): void => {
    if (cost >= costs[net]) return;
    costs[net] = cost;
    via[net] = pin;
    queue.add(net);
  };
  const passingCost = (pin: number): number => {
    const { net, value } = passingSetting(circuit, setCosts, pin);
    return setCosts[2 * net + value];
  };

  for (const net of circuit.outputs) offer(net, 0, -1);
  for (const flipFlop of design.scan) offer(dataNet(circuit, flipFlop), 0, dataPin(circuit, flipFlop));
  const after: number[] = [];
  for (let net = queue.take(); net >= 0; net = queue.take()) {
    if (types[net] === Gate.FlipFlop && rolesOf(design)[flipFlopAt(circuit, net)] === SCANNED) continue;
    const [first, end] = [faninStart[net], faninStart[net + 1]];
    const own = cappedSum(costs[net], types[net] === Gate.FlipFlop ? rules.flipFlop : rules.gate);
    // Running totals from both ends keep a wide gate linear.
    for (let pin = end - 1, total = 0; pin >= first; total = rules.together(total, passingCost(pin--))) {
      after[pin - first] = total;
    }
    for (let pin = first, before = 0; pin < end; before = rules.together(before, passingCost(pin++))) {
      offer(fanin[pin], cappedSum(own, rules.together(before, after[pin - first])), pin);
    }
  }
  return { costs, via };
}

/** In a distance, one flip-flop outweighs any number of gates. */
export const FLIP_FLOP_DISTANCE = 2 ** 24;

/** The shortest path from each net to where it is observed, whatever the side inputs need. */
export const outputDistances = memo((design: Design): Float64Array => {
  const rules = { input: 0, gate: 1, flipFlop: FLIP_FLOP_DISTANCE, together: cappedSum };
  return observability(design, rules, new Float64Array(2 * design.circuit.netCount)).costs;
});

/** The fewest clock edges before a change on `net` can be observed. */
export function edgesToOutput(design: Design, net: number): number {
  return Math.floor(outputDistances(design)[net] / FLIP_FLOP_DISTANCE);
}
