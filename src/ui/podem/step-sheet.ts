// Which gates to draw at a step of a search, and whether those drawn already will do.

import type { TraceStep } from '../../engine/atpg/podem/trace';
import { isEffect } from '../../engine/atpg/podem/values';
import { faninOf, fanoutOf, firstGate, type Circuit } from '../../engine/circuit/circuit';
import { anchorNet, type Fault } from '../../engine/circuit/faults';
import { range } from '../../engine/support/lists';
import type { Size } from '../kit/hooks';
import { isDrawn } from '../pictures/schematic/graph';
import { fullestSheet } from '../pictures/sheet/fullest';
import type { Sheet } from '../pictures/sheet/sheet';
import { feeders, readers } from '../pictures/sheet/surroundings';

const MOST_AROUND = 28;
const MOST_FRONTIER_GATES = 6;
/** Room for a value such as "1/X". */
const NOTE_ROOM = 27;

export interface Matters {
  /** The fault site, the objective with the gate that it serves, and the backtrace. */
  readonly needed: readonly number[];
  /** The gates that will be needed at the next steps, the soonest first. */
  readonly upcoming: readonly number[];
  /** The D-frontier, or the gate at which the effect is observed. */
  readonly frontier: readonly number[];
  /** The pins along those backtraces. */
  readonly path: ReadonlySet<number>;
  /** The gates through which the effect reaches the frontier. */
  readonly carriers: readonly number[];
}

/** Of a chain of nets, each read by the one before, the pins between them. */
function pinsAlong(circuit: Circuit, chain: readonly number[]): number[] {
  return chain.flatMap((reader, at) =>
    range(faninOf(circuit, reader).length)
      .map((offset) => circuit.faninStart[reader] + offset)
      .filter((pin) => circuit.fanin[pin] === chain[at + 1]),
  );
}

export function mattersAt(circuit: Circuit, fault: Fault, step: TraceStep, time: number): Matters {
  const inFrame = (places: readonly ({ time: number; net: number } | null)[]): number[] =>
    places.flatMap((place) => (place?.time === time ? place.net : []));
  const { objective } = step;
  const aims = inFrame([objective && { time: objective.time, net: objective.servesNet }, objective]);
  const traced = [...new Set([...aims, ...inFrame(step.backtrace)])];
  // A later pursuit lists its objective first, and the gate that it serves second.
  const later = step.upcoming.map(([goal, served, ...hops]) => [
    ...new Set([served, goal, ...hops].flatMap((place) => (place.time === goal.time ? place.net : []))),
  ]);
  const values = step.frames.find((frame) => frame.time === time)?.values;
  const hasEffect = (net: number): boolean => values !== undefined && isEffect(values[net]);
  const observed = [...circuit.outputs.filter(hasEffect)].slice(0, 1);
  const frontier = [...observed, ...inFrame(step.frontier)].slice(0, MOST_FRONTIER_GATES);
  const carriers = new Set(frontier);
  for (const net of carriers)
    for (const input of faninOf(circuit, net))
      if (input >= firstGate(circuit) && hasEffect(input) && carriers.size < MOST_AROUND) carriers.add(input);
  // An input or flip-flop at the end of a backtrace is a tag on the last gate.
  const gatesOf = (chain: readonly number[]): number[] =>
    chain.filter((net, at) => at === 0 || net >= firstGate(circuit));
  return {
    needed: [...new Set([anchorNet(circuit, fault), ...gatesOf(traced)])],
    upcoming: [...new Set(later.flatMap(gatesOf))],
    path: new Set([traced, ...later].flatMap((chain) => pinsAlong(circuit, chain))),
    ...{ frontier, carriers: [...carriers] },
  };
}

export interface StepSheet {
  readonly sheet: Sheet;
  readonly room: Size;
  /** Frontier gates for which there was no room, and for which there would be none next time. */
  readonly leftOut: readonly number[];
}

/** `last` itself if it shows all that matters, so that the picture holds still. */
export function sheetForStep(
  circuit: Circuit,
  matters: Matters,
  room: Size,
  last: StepSheet | null,
): StepSheet {
  const { needed, upcoming, frontier, path, carriers } = matters;
  const shows = (net: number): boolean => last !== null && isDrawn(last.sheet.graph, net);
  if (
    last?.room === room &&
    needed.every(shows) &&
    frontier.every((net) => shows(net) || last.leftOut.includes(net))
  )
    return last;
  // What is likely to matter next: the logic behind the objective, then what lies ahead of the effect.
  const behind = feeders(circuit, [...needed.slice(1, 3), needed[0], ...frontier], MOST_AROUND);
  const ahead = readers(circuit, [needed[0], ...frontier], 4);
  const further = ahead.filter((net) => net >= firstGate(circuit) && fanoutOf(circuit, net).length > 0);
  const wanted = [
    ...upcoming.slice(0, 8),
    ...carriers,
    ...upcoming,
    ...behind.slice(0, 6),
    ...ahead,
    ...behind,
    ...readers(circuit, further, 2),
    ...feeders(circuit, ahead, MOST_AROUND),
  ];
  const style = { path, hasValues: true, noteRoom: NOTE_ROOM };
  // The frontier comes before all that is merely wanted, as far as it fits.
  const wishes = {
    needed,
    wanted: [...new Set([...frontier, ...wanted])].slice(0, MOST_AROUND),
    standalone: [...frontier, ...upcoming],
  };
  const sheet = fullestSheet(circuit, wishes, room, style);
  return { sheet, room, leftOut: frontier.filter((net) => !isDrawn(sheet.graph, net)) };
}
