// The three cost functions of Contest (Agrawal, Cheng and Agrawal), for candidates that are simulated side by side.

import { flipFlopAt, flipFlopNet } from '../../circuit/circuit';
import { rolesOf, SCANNED, stateFlipFlops, type Design } from '../../circuit/design';
import { siteOf, type Fault } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, X } from '../../circuit/gates';
import type { Step } from '../../circuit/steps';
import { FLIP_FLOP_DISTANCE, outputDistances } from '../../measures/observability';
import { differ } from '../../sim/logic';
import type { Machine } from '../../sim/machine';
import type { Snapshot } from '../../sim/snapshot';
import { runTrials, type Batch } from '../../sim/trials';

type Candidates = readonly (readonly Step[])[];

/** A flip-flop weighs as much as this many gates or input changes. */
const FLIP_FLOP_WEIGHT = 10;
/** The cost of a fault whose effect is in no flip-flop. */
const NO_EFFECT = 400;
/** Below this, a single fault's cost means that it is detected. */
export const DETECTED = -1000;
const ACTIVATION_DEPTH = 6;

/** Initialization: the flip-flops that are still X afterwards. */
export function initializationCosts(design: Design, from: Snapshot, candidates: Candidates): number[] {
  const costs = candidates.map(() => 0);
  const afterEdge = ({ machine, first, count }: Batch): void => {
    for (let lane = 0; lane < count; lane++) {
      costs[first + lane] = stateFlipFlops(design).filter(
        (flipFlop) => machine.goodState(flipFlop, lane) === X,
      ).length;
    }
  };
  runTrials(design, [], from, candidates, { detected: () => undefined, afterEdge });
  return costs;
}

/** Many faults at once: the sum of the distances from each one's nearest effect to an output. */
export function concurrentCosts(
  design: Design,
  faults: readonly Fault[],
  from: Snapshot,
  candidates: Candidates,
): number[] {
  const costs = candidates.map(() => 0);
  runTrials(design, faults, from, candidates, {
    detected: (candidate) => void (costs[candidate] += DETECTED),
    afterEdge(batch) {
      faults.forEach((_, index) =>
        effectDistances(design, batch, index).forEach(
          (distance, lane) => (costs[batch.first + lane] += distance),
        ),
      );
    },
  });
  return costs;
}

/** One target: how near its effect ever comes to an output, or failing that, how near it comes to being excited. */
export function targetCosts(design: Design, fault: Fault, from: Snapshot, candidates: Candidates): number[] {
  const { net, stuck } = siteOf(design.circuit, fault);
  const nearest = candidates.map(() => Infinity);
  const activations = candidates.map(() => 0);
  const totals = candidates.map(() => 0);
  const { length } = candidates[0];
  runTrials(design, [fault], from, candidates, {
    detected: (candidate, _, step) => void (nearest[candidate] = DETECTED - length + step),
    beforeEdge({ machine, first, count, step }) {
      if (step < length - 1) return;
      for (let lane = 0; lane < count; lane++)
        activations[first + lane] = activationCost(design, machine, lane, net, stuck ^ 1, ACTIVATION_DEPTH);
    },
    afterEdge(batch) {
      effectDistances(design, batch, 0).forEach((distance, lane) => {
        nearest[batch.first + lane] = Math.min(nearest[batch.first + lane], distance);
        totals[batch.first + lane] += distance;
      });
    },
  });
  // An effect that lives long has more chances to get out.
  return nearest.map((cost, index) =>
    cost < DETECTED ? cost : cost + totals[index] / length / 10 + (cost < NO_EFFECT ? 0 : activations[index]),
  );
}

function effectDistances(design: Design, { machine, count }: Batch, faultIndex: number): Float64Array {
  const distances = outputDistances(design);
  const nearest = new Float64Array(count).fill(NO_EFFECT);
  machine.forEachDifference(faultIndex, (flipFlop, lane, good, faulty) => {
    if (lane >= count || !differ(good, faulty)) return;
    const distance = distances[flipFlopNet(design.circuit, flipFlop)];
    nearest[lane] = Math.min(
      nearest[lane],
      FLIP_FLOP_WEIGHT * Math.floor(distance / FLIP_FLOP_DISTANCE) + (distance % FLIP_FLOP_DISTANCE || 0),
    );
  });
  return nearest;
}

/** Dynamic controllability: about how many inputs and flip-flops must change for `net` to take `value`. */
function activationCost(
  design: Design,
  machine: Machine,
  lane: number,
  net: number,
  value: number,
  depth: number,
): number {
  if (machine.goodValue(net, lane) === value) return 0;
  const { circuit } = design;
  const type = circuit.types[net];
  if (type === Gate.Input || rolesOf(design)[flipFlopAt(circuit, net)] === SCANNED) return 1;
  if (!isLogic(type) || depth === 0) return FLIP_FLOP_WEIGHT;
  const wanted = value ^ inversion(type);
  const needsAll = controllingValue(type) === (wanted ^ 1);
  const isParity = controllingValue(type) === X && circuit.faninStart[net + 1] - circuit.faninStart[net] > 1;
  let cost = needsAll ? 0 : Infinity;
  for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++) {
    const input = circuit.fanin[pin];
    const inputCost = activationCost(
      design,
      machine,
      lane,
      input,
      isParity ? (machine.goodValue(input, lane) & 1) ^ 1 : wanted,
      depth - 1,
    );
    cost = needsAll ? cost + inputCost : Math.min(cost, inputCost);
  }
  return cost;
}
