// COP: how likely a random pattern is to set a net, and to show it at an output. Every flip-flop counts as scanned.
// A gate's inputs are taken to be independent, so the figures are exact where no fanout reconverges.

import { firstGate, type Circuit } from '../circuit/circuit';
import { OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, isParity, X } from '../circuit/gates';
import { forcedValue, isControl, type TestPoint } from '../circuit/test-point';

export interface Cop {
  /** At 2 × net + value. Both values are kept, since 1 − p loses a small chance. */
  readonly driven: Float64Array;
  /** The same as the net's readers see it, behind its control point. */
  readonly read: Float64Array;
  /** The chance that a change is seen: by net at its driver, and by pin. */
  readonly stemSeen: Float64Array;
  readonly pinSeen: Float64Array;
}

export function cop(circuit: Circuit, points: readonly TestPoint[] = []): Cop {
  const { netCount, types, fanin, faninStart, fanout, fanoutStart } = circuit;
  const [forced, observed] = [new Uint8Array(netCount).fill(X), new Uint8Array(netCount)];
  for (const point of points) {
    if (isControl(point)) forced[point.net] = forcedValue(point);
    else observed[point.net] = 1;
  }

  const [driven, read] = [new Float64Array(2 * netCount), new Float64Array(2 * netCount)];
  const gatesFrom = firstGate(circuit);
  for (let net = 0; net < netCount; net++) {
    if (net < gatesFrom) driven[2 * net] = driven[2 * net + 1] = 0.5;
    else drive(circuit, net, read, driven);
    for (let value = 0; value < 2; value++) {
      const own = driven[2 * net + value];
      read[2 * net + value] = forced[net] === X ? own : (own + (forced[net] === value ? 1 : 0)) / 2;
    }
  }

  const [stemSeen, pinSeen] = [new Float64Array(netCount), new Float64Array(fanin.length)];
  pinSeen.fill(1, 0, faninStart[gatesFrom]);
  for (let net = netCount - 1; net >= 0; net--) {
    let seen = circuit.outputIndex[net] >= 0 ? 1 : 0;
    for (let at = fanoutStart[net]; at < fanoutStart[net + 1]; at++) seen += (1 - seen) * pinSeen[fanout[at]];
    stemSeen[net] = seen = observed[net] ? 1 : forced[net] === X ? seen : seen / 2;
    if (!isLogic(types[net])) continue;
    const controlling = controllingValue(types[net]);
    const first = faninStart[net];
    const end = faninStart[net + 1];
    // Running products from both ends keep a wide gate linear.
    for (let pin = first; pin < end; pin++) {
      pinSeen[pin] = seen;
      seen *= passing(read, fanin[pin], controlling);
    }
    for (let pin = end - 1, later = 1; pin >= first; pin--) {
      pinSeen[pin] *= later;
      later *= passing(read, fanin[pin], controlling);
    }
  }
  return { driven, read, stemSeen, pinSeen };
}

/** The chance that a side input lets a change through. An undriven net is neither 0 nor 1. */
function passing(read: Float64Array, net: number, controlling: number): number {
  return controlling === X ? read[2 * net] + read[2 * net + 1] : read[2 * net + (controlling ^ 1)];
}

function drive(circuit: Circuit, net: number, read: Float64Array, driven: Float64Array): void {
  const type = circuit.types[net];
  if (!isLogic(type)) {
    if (type !== Gate.Undriven) driven[2 * net + (type === Gate.One ? 1 : 0)] = 1;
    return;
  }
  // Before any input the gate gives `idle`. A buffer is an AND of one input.
  const idle = isParity(type) || controllingValue(type) === 1 ? 0 : 1;
  let stays = 1;
  let turns = 0;
  for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++) {
    const same = read[2 * circuit.fanin[pin] + idle];
    const other = read[2 * circuit.fanin[pin] + (idle ^ 1)];
    const turnedBack = isParity(type) ? turns * other : 0;
    turns = isParity(type) ? turns * same + stays * other : turns + (1 - turns) * other;
    stays = stays * same + turnedBack;
  }
  driven[2 * net + (idle ^ inversion(type))] = stays;
  driven[2 * net + (idle ^ inversion(type) ^ 1)] = turns;
}

/** @cheap The chance that one random pattern detects the fault. */
export function detectionChance(circuit: Circuit, measures: Cop, fault: Fault): number {
  const { net, pin, stuck } = siteOf(circuit, fault);
  if (pin === STEM) return measures.driven[2 * net + (stuck ^ 1)] * measures.stemSeen[net];
  return measures.read[2 * net + (stuck ^ 1)] * (pin === OUTPUT_BRANCH ? 1 : measures.pinSeen[pin]);
}

/** @cheap The chance that at least one of so many patterns detects it. */
export function chanceWithin(chance: number, patterns: number): number {
  return chance >= 1 ? Math.sign(patterns) : -Math.expm1(patterns * Math.log1p(-chance));
}

/** @cheap A fault resists random patterns if it is more likely missed than detected. */
export function resists(chance: number, patterns: number): boolean {
  return chanceWithin(chance, patterns) < 0.5;
}
