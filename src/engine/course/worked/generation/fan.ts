// FAN (Fujiwara and Shimono): as PODEM, but it implies backward too, sensitizes the gates that the effect cannot
// avoid, traces all its objectives back at once, and decides at headlines and fanout stems.

import { UNKNOWN } from '../../../atpg/podem/values';
import { branchCount, faninOf, firstGate } from '../../../circuit/circuit';
import { controllingValue, isLogic, X } from '../../../circuit/gates';
import { cheapest } from '../../../support/lists';
import { memo } from '../../../support/memo';
import { bothValues, deadEndOf, excitation, type Algorithm, type Demand, type Move } from './algorithm';
import { anySideInputs, backtraceTo, demandFor, inputsFor, sideInputs, whyNoBacktrace } from './backtrace';
import type { Board, Setting } from './board';

/** A free line has no fanout stem behind it, and not the fault: it takes either value without touching any other. */
const freeLines = memo((board: Board): ReadonlySet<number> => {
  const { circuit, logic } = board;
  const free = new Set(logic.sources);
  for (const gate of logic.gates) {
    const isTree = faninOf(circuit, gate).every((net) => free.has(net) && branchCount(circuit, net) === 1);
    if (isTree && isLogic(circuit.types[gate]) && !board.isAfterFault[gate]) free.add(gate);
  }
  return free;
});

/** The free lines that feed no other free line. */
const headlines = memo((board: Board): ReadonlySet<number> => {
  const free = freeLines(board);
  return new Set([...free].filter((net) => !board.readersOf(net).some((reader) => free.has(reader))));
});

const unjustifiedBoundLines = (board: Board): number[] =>
  board.jFrontier().filter((gate) => !freeLines(board).has(gate));

/** A stem that cannot carry the effect, so that 0 and 1 are all that it can be. */
const isPlainStem = (board: Board, net: number): boolean =>
  branchCount(board.circuit, net) > 1 && !board.isAfterFault[net];

/** With one gate on the D-frontier, opens each gate that every X-path from it goes through. True if that set anything. */
function sensitizeUniquely(board: Board): boolean {
  const frontier = board.dFrontier();
  if (board.conflict >= 0 || frontier.length !== 1 || board.observedAt()) return false;
  const before = board.implied.length;
  for (const gate of board.xPath(frontier[0]) ?? []) {
    const isAvoidable = gate !== frontier[0] && board.xPath(frontier[0], gate) !== null;
    if (isAvoidable || controllingValue(board.circuit.types[gate]) === X) continue;
    for (const side of sideInputs(board, gate))
      if (!board.isAfterFault[side.net]) board.force(side, 'sensitization', gate);
  }
  return board.implied.length > before;
}

/** Counts the requests for 0 and 1 back from all objectives, up to a stem that is asked for both, or to the headlines. */
function multipleBacktrace(
  board: Board,
  objectives: readonly Setting[],
): { reached: Demand[]; final: Demand } {
  const counts = new Map<number, [number, number]>();
  const request = ({ net, bit }: Setting, times: number): void => {
    const own = counts.get(net) ?? [0, 0];
    own[bit] += times;
    counts.set(net, own);
  };
  for (const objective of objectives) request(objective, 1);
  const [reached, heads]: Demand[][] = [[], []];
  // In reverse order, a net has heard from all its readers before it passes anything on.
  for (const net of [...board.logic.sources, ...board.logic.gates].reverse()) {
    const own = counts.get(net);
    if (!own) continue;
    const demand = { net, counts: own };
    reached.push(demand);
    if (headlines(board).has(net)) heads.push(demand);
    else if (own[0] > 0 && own[1] > 0 && isPlainStem(board, net)) return { reached, final: demand };
    else
      for (const bit of [0, 1])
        if (own[bit] > 0) for (const input of inputsFor(board, { net, bit })) request(input, own[bit]);
  }
  return { reached, final: cheapest(heads, (head) => -Math.max(...head.counts)) ?? heads[0] };
}

const justifying = (board: Board): Setting[] =>
  unjustifiedBoundLines(board).map((net) => ({ net, bit: board.bitOf(net) }));

export const FAN: Algorithm = {
  opening: (board) =>
    board.isOpen(board.site.net) ? { purpose: 'excite', gate: -1, assigned: [excitation(board)] } : null,

  imply(board) {
    do board.imply((gate) => !freeLines(board).has(gate));
    while (sensitizeUniquely(board));
  },

  deadEnd: (board) => deadEndOf(board, true),
  isDone: (board) => board.observedAt() !== undefined && unjustifiedBoundLines(board).length === 0,
  jFrontier: unjustifiedBoundLines,
  headlines: (board) => [...headlines(board)],

  choices(board) {
    const [gate = -1] = board.observedAt() ? [] : board.dFrontier().filter((each) => board.xPath(each));
    const objectives = [...justifying(board), ...(gate < 0 ? [] : sideInputs(board, gate))];
    const { reached, final } = multipleBacktrace(board, objectives);
    const assigned = [{ net: final.net, bit: Number(final.counts[1] > final.counts[0]) }];
    return bothValues({
      purpose: gate < 0 ? 'justify' : 'propagate',
      gate,
      objectives,
      backtrace: reached,
      assigned,
    });
  },

  /** Each headline is the root of a tree of its own, so any cube will do, and none is ever taken back. */
  closing(board) {
    const [undo, assigned] = [board.saved(), [] as Setting[]];
    for (const gate of board.logic.gates.toReversed()) {
      if (board.isOpen(gate) || board.evaluate(gate) !== UNKNOWN) continue;
      const [cube] = board.justifyingCubes(gate, board.bitOf(gate));
      for (const setting of cube) board.assign(setting);
      assigned.push(...cube.filter(({ net }) => net < firstGate(board.circuit)));
    }
    undo();
    return assigned.length > 0 ? { purpose: 'headlines', gate: -1, assigned } : null;
  },

  judge(board, [setting, ...more]): Move[] | string {
    const [name, isHead] = [
      board.circuit.names[setting.net],
      (net: number): boolean => headlines(board).has(net),
    ];
    if (more.length > 0) return 'FAN decides one line at a time, and then implies.';
    if (freeLines(board).has(setting.net) && !isHead(setting.net))
      return `${name} lies behind a headline. FAN decides the headline, and justifies it at the very end.`;
    if (!isHead(setting.net) && !isPlainStem(board, setting.net))
      return `${name} is neither a headline nor a fanout stem that the fault cannot reach, and FAN decides only those.`;
    const gates = [...(board.observedAt() ? [] : board.dFrontier()), -1];
    const objectivesAt = (gate: number): Setting[] =>
      gate < 0 ? justifying(board) : anySideInputs(board, gate);
    for (const gate of gates) {
      const path = backtraceTo(board, objectivesAt(gate), setting, isHead);
      const purpose = gate < 0 ? 'justify' : 'propagate';
      if (path)
        return bothValues({
          purpose,
          gate,
          objectives: path.slice(0, 1),
          backtrace: path.map(demandFor),
          assigned: [setting],
        });
    }
    return whyNoBacktrace(board, gates.flatMap(objectivesAt), setting, isHead);
  },
};
