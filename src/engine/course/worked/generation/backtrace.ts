// From what a gate should give to what its open inputs should be.

import { faninOf } from '../../../circuit/circuit';
import { controllingValue, inversion, isParity, X } from '../../../circuit/gates';
import { cheapest, sum } from '../../../support/lists';
import type { Demand } from './algorithm';
import type { Board, Setting } from './board';

const cheaperFor = (board: Board, net: number): Setting => ({
  net,
  bit: Number(board.costOf({ net, bit: 1 }) < board.costOf({ net, bit: 0 })),
});

/** The easiest input if one is enough, and otherwise all that are open. */
export function inputsFor(board: Board, { net: gate, bit }: Setting): Setting[] {
  const [type, open] = [board.circuit.types[gate], board.openInputs(gate)];
  const wanted = bit ^ inversion(type);
  if (isParity(type)) {
    const others = open.slice(1).map((net) => cheaperFor(board, net));
    const known = [...faninOf(board.circuit, gate)].filter((net) => !board.isOpen(net));
    const ones = sum([...others.map((other) => other.bit), ...known.map((net) => board.bitOf(net))]);
    return [{ net: open[0], bit: wanted ^ (ones % 2) }, ...others];
  }
  const settings = open.map((net) => ({ net, bit: wanted }));
  if (wanted !== controllingValue(type)) return settings;
  return [cheapest(settings, (setting) => board.costOf(setting)) ?? settings[0]];
}

/** What the open inputs of a gate on the D-frontier must be for the effect to pass. */
export function sideInputs(board: Board, gate: number): Setting[] {
  const controlling = controllingValue(board.circuit.types[gate]);
  return board
    .openInputs(gate)
    .map((net) => (controlling === X ? cheaperFor(board, net) : { net, bit: controlling ^ 1 }));
}

/** The same with every choice left open: either value lets an effect through a parity gate. */
export function anySideInputs(board: Board, gate: number): Setting[] {
  const isEither = isParity(board.circuit.types[gate]);
  return sideInputs(board, gate).flatMap(({ net, bit }) =>
    (isEither ? [0, 1] : [bit]).map((each) => ({ net, bit: each })),
  );
}

export function demandFor({ net, bit }: Setting): Demand {
  return { net, counts: bit === 0 ? [1, 0] : [0, 1] };
}

/** A backtrace, by any choice of open inputs, from one of `objectives` to `target`; null if there is none. */
export function backtraceTo(
  board: Board,
  objectives: readonly Setting[],
  target: Setting,
  stopsAt: (net: number) => boolean,
): Setting[] | null {
  const keyOf = ({ net, bit }: Setting): number => 2 * net + bit;
  const paths = new Map(objectives.map((objective) => [keyOf(objective), [objective]]));
  for (const [key, path] of paths) {
    if (key === keyOf(target)) return path;
    const [gate, type] = [key >> 1, board.circuit.types[key >> 1]];
    const bits = isParity(type) ? [0, 1] : [(key & 1) ^ inversion(type)];
    for (const net of stopsAt(gate) ? [] : board.openInputs(gate))
      for (const bit of bits)
        if (!paths.has(keyOf({ net, bit }))) paths.set(keyOf({ net, bit }), [...path, { net, bit }]);
  }
  return null;
}

/** Why no backtrace ends in `target`, as a sentence. */
export function whyNoBacktrace(
  board: Board,
  objectives: readonly Setting[],
  { net, bit }: Setting,
  stopsAt: (net: number) => boolean,
): string {
  const { names } = board.circuit;
  const told = (settings: readonly Setting[], joint: string): string =>
    settings.map((each) => `${names[each.net]} = ${each.bit}`).join(joint);
  const other = backtraceTo(board, objectives, { net, bit: bit ^ 1 }, stopsAt);
  if (other?.length === 1) return `That works against the objective, which is ${told(other, '')}.`;
  if (other)
    return `Every backtrace to ${names[net]} asks for ${bit ^ 1}. Count the inversions: ${told(other, ' ← ')}.`;
  const aims = `${told(objectives.slice(0, 4), ' or ')}${objectives.length > 4 ? ', among others' : ''}`;
  return `No path of X lines leads back to ${names[net]} from an objective. The objective could be ${aims}.`;
}
