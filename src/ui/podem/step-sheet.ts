// Which gates to draw at a step of a search, and whether those drawn already will do.

import type { TraceStep } from '../../engine/atpg/podem/trace';
import { isEffect } from '../../engine/atpg/podem/values';
import { faninOf, fanoutOf, firstGate, type Circuit } from '../../engine/circuit/circuit';
import { anchorNet, type Fault } from '../../engine/circuit/faults';
import { range } from '../../engine/support/lists';
import type { Size } from '../kit/hooks';
import { LEGIBLE_SCALE } from '../kit/text';
import { isDrawn } from '../pictures/schematic/graph';
import { fullestSheet, layOutSheet, type Sheet } from '../pictures/sheet/sheet';
import { feeders, readers } from '../pictures/sheet/surroundings';

const MOST_AROUND = 28;
const MOST_FRONTIER_GATES = 6;
/** Room for a value such as "1/X". */
const NOTE_ROOM = 22;

export interface Matters {
  /** The fault site, the objective with the gate that it serves, and the backtrace. */
  readonly needed: readonly number[];
  /** The D-frontier, or the gate at which the effect is observed. */
  readonly frontier: readonly number[];
  /** The pins along the backtrace. */
  readonly path: ReadonlySet<number>;
  /** The gates through which the effect reaches the frontier. */
  readonly carriers: readonly number[];
}

export function mattersAt(circuit: Circuit, fault: Fault, step: TraceStep, time: number): Matters {
  const inFrame = (places: readonly ({ time: number; net: number } | null)[]): number[] =>
    places.flatMap((place) => (place?.time === time ? place.net : []));
  const { objective } = step;
  const aims = inFrame([objective && { time: objective.time, net: objective.servesNet }, objective]);
  const traced = [...new Set([...aims, ...inFrame(step.backtrace)])];
  const path = traced.flatMap((reader, at) =>
    range(faninOf(circuit, reader).length)
      .map((offset) => circuit.faninStart[reader] + offset)
      .filter((pin) => circuit.fanin[pin] === traced[at + 1]),
  );
  const values = step.frames.find((frame) => frame.time === time)?.values;
  const hasEffect = (net: number): boolean => values !== undefined && isEffect(values[net]);
  const observed = [...circuit.outputs.filter(hasEffect)].slice(0, 1);
  const frontier = [...observed, ...inFrame(step.frontier)].slice(0, MOST_FRONTIER_GATES);
  const carriers = new Set(frontier);
  for (const net of carriers)
    for (const input of faninOf(circuit, net))
      if (input >= firstGate(circuit) && hasEffect(input) && carriers.size < MOST_AROUND) carriers.add(input);
  // An input or flip-flop at the end of a backtrace is a tag on the last gate.
  const gates = traced.filter((net, at) => at === 0 || net >= firstGate(circuit));
  const needed = [...new Set([anchorNet(circuit, fault), ...gates])];
  return { needed, frontier, path: new Set(path), carriers: [...carriers] };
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
  const { needed, frontier, path, carriers } = matters;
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
    ...carriers,
    ...behind.slice(0, 6),
    ...ahead,
    ...behind,
    ...readers(circuit, further, 2),
    ...feeders(circuit, ahead, MOST_AROUND),
  ];
  const style = { path, hasValues: true, noteRoom: NOTE_ROOM };
  const fits = (count: number): boolean =>
    layOutSheet(circuit, [...new Set([...needed, ...frontier.slice(0, count)])], room, style).scale >=
    LEGIBLE_SCALE;
  const shown = frontier.slice(0, range(frontier.length + 1).findLast(fits) ?? 0);
  const sheet = fullestSheet(
    circuit,
    [[...needed, ...shown], [...new Set(wanted)].slice(0, MOST_AROUND)],
    room,
    style,
  );
  return { sheet, room, leftOut: frontier.filter((net) => !isDrawn(sheet.graph, net)) };
}
