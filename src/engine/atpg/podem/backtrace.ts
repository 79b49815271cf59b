import { dataNet, flipFlopAt } from '../../circuit/circuit';
import { SCANNED, type Design } from '../../circuit/design';
import { controllingValue, inversion, isLogic, isParity, X } from '../../circuit/gates';
import { cappedSum, controllability } from '../../measures/controllability';
import { memo } from '../../support/memo';
import type { Goal, Hop, Objective } from './events';
import type { TimeFrames } from './frames';
import type { Lead } from './frontier';
import { bitIn, FAULTY, GOOD, valueIn } from './values';

/** How hard each value is to set. A flip-flop costs as much as many gates, so primary inputs come first. */
export const settingCosts = memo((design: Design): Float64Array =>
  controllability(design, { input: 1, gate: 1, flipFlop: 50, together: cappedSum }),
);

/** What to aim for next, to get the effect through a D-frontier gate or onto the fault site. */
export function objectiveFor(frames: TimeFrames, { kind, time, net }: Lead): Objective {
  const excite = {
    purpose: 'excite',
    servesNet: net,
    time,
    net,
    bit: frames.site.stuck ^ 1,
    machine: GOOD,
  } as const;
  if (kind === 'site') return excite;
  const costs = settingCosts(frames.design);
  const machine = bitIn(GOOD, frames.at(time).values[net]) === X ? GOOD : FAULTY;
  const controlling = controllingValue(frames.circuit.types[net]);
  const side = pickInput(
    frames,
    costs,
    { time, net, machine, bit: controlling === X ? 0 : controlling ^ 1 },
    'hardest',
  );
  // The effect may come round to the site's own gate, which can show it without letting it through.
  if (side.net < 0) return excite;
  const bit = controlling === X ? Number(costs[2 * side.net + 1] < costs[2 * side.net]) : side.bit;
  return {
    purpose: 'propagate',
    servesNet: net,
    time,
    net: side.net,
    bit: attainable(frames, side, bit),
    machine,
  };
}

/**
 * Walks back from a goal that is X to a line that the search may assign, going a frame back at each flip-flop.
 * Always arrives, because a line that is X, and may yet take a value, has an input of which that is true. Every hop is added to `path`, if given.
 */
export function backtrace(frames: TimeFrames, objective: Goal, path?: Hop[]): Goal {
  const { circuit, roles } = frames;
  const costs = settingCosts(frames.design);
  for (let hop: Hop = { ...objective, why: 'objective' }; ;) {
    path?.push(hop);
    const { time, net, bit, machine } = hop;
    if (net < 0) throw new Error('A backtrace found no line that could still be set.');
    const type = circuit.types[net];
    const flipFlop = flipFlopAt(circuit, net);
    if (isLogic(type)) {
      const wanted = isParity(type) ? bit ^ knownParity(frames, hop) : bit ^ inversion(type);
      // If one input will do, take the easiest. If all are needed, fail early on the hardest.
      const order = wanted === controllingValue(type) ? 'easiest' : 'hardest';
      hop = pickInput(frames, costs, { time, net, bit: wanted, machine }, order);
      if (isParity(type)) hop = { ...hop, bit: attainable(frames, hop, wanted) };
    } else if (flipFlop >= 0 && roles[flipFlop] !== SCANNED && time > 0) {
      const clocked = frames.isClocked(time - 1, flipFlop);
      hop = {
        time: time - 1,
        net: clocked ? dataNet(circuit, flipFlop) : net,
        bit,
        machine,
        why: clocked ? 'clocked' : 'held',
      };
    } else return hop;
  }
}

/** The input of the gate at `goal` that is X and is the easiest, or the hardest, to set to the goal's bit. */
function pickInput(frames: TimeFrames, costs: Float64Array, goal: Goal, order: 'easiest' | 'hardest'): Hop {
  const { fanin, faninStart } = frames.circuit;
  const { time, bit, machine } = goal;
  const { values } = frames.at(time);
  // Either value of an input serves a parity gate.
  const useful = isParity(frames.circuit.types[goal.net]) ? machine : valueIn(machine, bit);
  let best = -1;
  let unknownCount = 0;
  for (let pin = faninStart[goal.net]; pin < faninStart[goal.net + 1]; pin++) {
    if (frames.pinValue(values, pin) & machine || !(frames.possibleAtPin(time, pin) & useful)) continue;
    const cost = costs[2 * fanin[pin] + bit];
    if (
      unknownCount++ === 0 ||
      (order === 'easiest' ? cost < costs[2 * best + bit] : cost > costs[2 * best + bit])
    ) {
      best = fanin[pin];
    }
  }
  return { time, net: best, bit, machine, why: unknownCount === 1 ? 'only' : order };
}

/** `bit`, unless the line can only take the other value. */
function attainable(frames: TimeFrames, { time, net, machine }: Goal, bit: number): number {
  return frames.possible(time, net) & valueIn(machine, bit) ? bit : bit ^ 1;
}

/** A parity gate's output if its unknown inputs were 0. */
function knownParity(frames: TimeFrames, { time, net, machine }: Goal): number {
  const { faninStart, types } = frames.circuit;
  let parity = inversion(types[net]);
  for (let pin = faninStart[net]; pin < faninStart[net + 1]; pin++) {
    parity ^= bitIn(machine, frames.pinValue(frames.at(time).values, pin)) & 1;
  }
  return parity;
}
