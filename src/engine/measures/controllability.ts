// The cost of setting a net to a value. SCOAP, initialization complexity and the guidance of the test
// generators are all this one fixed point, under different rules.

import { faninOf, flipFlopAt, type Circuit } from '../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../circuit/design';
import { controllingValue, Gate, inversion, isParity } from '../circuit/gates';
import { LevelQueue } from '../circuit/level-queue';
import { cheapest } from '../support/lists';

export interface CostRules {
  /** Setting a primary input or a scan flip-flop. */
  readonly input: number;
  /** Added at each gate and at each flip-flop. */
  readonly gate: number;
  readonly flipFlop: number;
  /** The cost of setting two lines at once. */
  together(a: number, b: number): number;
}

/** Sums double at every reconvergence. Capping them keeps Infinity for what cannot be done at all. */
export function cappedSum(a: number, b: number): number {
  return a === Infinity || b === Infinity ? Infinity : Math.min(a + b, Number.MAX_SAFE_INTEGER);
}

/** Costs are stored at 2 × net + value; Infinity means that three-valued simulation never gives the value. */
export function controllability(design: Design, rules: CostRules): Float64Array {
  const { circuit } = design;
  const { fanout, fanoutStart, pinOwner } = circuit;
  const costs = new Float64Array(2 * circuit.netCount).fill(Infinity);
  const queue = new LevelQueue(circuit);
  // Flip-flops wait for the next round, so that a round evaluates each gate at most once.
  for (let round = new Set(circuit.types.keys()); round.size > 0;) {
    for (const net of round) queue.add(net);
    round = new Set();
    for (let net = queue.take(); net >= 0; net = queue.take()) {
      const zero = costOf(design, rules, costs, net, 0);
      const one = costOf(design, rules, costs, net, 1);
      if (zero === costs[2 * net] && one === costs[2 * net + 1]) continue;
      costs[2 * net] = zero;
      costs[2 * net + 1] = one;
      for (let slot = fanoutStart[net]; slot < fanoutStart[net + 1]; slot++) {
        const reader = pinOwner[fanout[slot]];
        if (circuit.types[reader] === Gate.FlipFlop) round.add(reader);
        else queue.add(reader);
      }
    }
  }
  return costs;
}

/** The cost of a value that needs no other net, or undefined. */
export function sourceCost(design: Design, rules: CostRules, net: number, value: number): number | undefined {
  switch (design.circuit.types[net]) {
    case Gate.Input:
      return rules.input;
    case Gate.Zero:
      return value === 0 ? 0 : Infinity;
    case Gate.One:
      return value === 1 ? 0 : Infinity;
    case Gate.Undriven:
      return Infinity;
    case Gate.FlipFlop:
      if (rolesOf(design)[flipFlopAt(design.circuit, net)] === SCANNED) return rules.input;
      return design.start !== 'unknown' && value === 0 ? rules.input : undefined;
    default:
      return undefined;
  }
}

function costOf(design: Design, rules: CostRules, costs: Float64Array, net: number, value: number): number {
  const direct = sourceCost(design, rules, net, value);
  if (direct !== undefined) return direct;
  const { types, fanin, faninStart } = design.circuit;
  const type = types[net];
  const wanted = value ^ inversion(type);
  let cost = costs[2 * fanin[faninStart[net]] + wanted];
  if (isParity(type)) cost = parityCosts(design.circuit, rules, costs, net).at(-1)?.[wanted] ?? Infinity;
  else {
    const oneSuffices = wanted === controllingValue(type);
    for (let pin = faninStart[net] + 1; pin < faninStart[net + 1]; pin++) {
      const pinCost = costs[2 * fanin[pin] + wanted];
      cost = oneSuffices ? Math.min(cost, pinCost) : rules.together(cost, pinCost);
    }
  }
  return cappedSum(cost, type === Gate.FlipFlop ? rules.flipFlop : rules.gate);
}

/** For each prefix of a parity gate's inputs, from the empty one: the costs of an even and of an odd count. */
function parityCosts(
  circuit: Circuit,
  { together }: CostRules,
  costs: Float64Array,
  net: number,
): number[][] {
  const prefixes = [[0, Infinity]];
  for (const input of faninOf(circuit, net)) {
    const [even, odd] = prefixes[prefixes.length - 1];
    const [zero, one] = [costs[2 * input], costs[2 * input + 1]];
    prefixes.push([
      Math.min(together(even, zero), together(odd, one)),
      Math.min(together(even, one), together(odd, zero)),
    ]);
  }
  return prefixes;
}

export interface Setting {
  readonly net: number;
  readonly value: number;
}

/** The input values from which a net's cost was computed; none for a source. */
export function cheapestSettings(
  design: Design,
  rules: CostRules,
  costs: Float64Array,
  { net, value }: Setting,
): Setting[] {
  if (sourceCost(design, rules, net, value) !== undefined) return [];
  const type = design.circuit.types[net];
  const inputs = [...faninOf(design.circuit, net)];
  let wanted = value ^ inversion(type);
  if (isParity(type)) {
    const prefixes = parityCosts(design.circuit, rules, costs, net);
    const settings: Setting[] = [];
    for (let index = inputs.length - 1; index >= 0; index--) {
      const costWith = (bit: number): number =>
        rules.together(prefixes[index][wanted ^ bit], costs[2 * inputs[index] + bit]);
      const bit = index === 0 ? wanted : (cheapest([0, 1], costWith) ?? 0);
      settings.push({ net: inputs[index], value: bit });
      wanted ^= bit;
    }
    return settings.reverse();
  }
  const easiest = cheapest(inputs, (input) => costs[2 * input + wanted]) ?? inputs[0];
  return (wanted === controllingValue(type) ? [easiest] : inputs).map((input) => ({
    net: input,
    value: wanted,
  }));
}
