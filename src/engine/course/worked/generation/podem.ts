// PODEM (Goel): only primary inputs are decided, so implication runs forward and nothing needs justifying.

import { firstGate } from '../../../circuit/circuit';
import { cheapest } from '../../../support/lists';
import { bothValues, deadEndOf, excitation, type Algorithm, type Move } from './algorithm';
import { anySideInputs, backtraceTo, demandFor, inputsFor, sideInputs, whyNoBacktrace } from './backtrace';
import type { Board, Setting } from './board';

/** Where all are needed, the hardest goes first, so that a failure comes early. */
const hardest = (board: Board, settings: readonly Setting[]): Setting =>
  cheapest(settings, (setting) => -board.costOf(setting)) ?? settings[0];

function backtrace(board: Board, objective: Setting): Setting[] {
  const path = [objective];
  for (let goal = objective; goal.net >= firstGate(board.circuit); path.push(goal))
    goal = hardest(board, inputsFor(board, goal));
  return path;
}

/** `gate` is the one on the D-frontier that the objective serves, or −1 while the fault is not excited. */
function decision(gate: number, path: readonly Setting[]): Move[] {
  return bothValues({
    ...{ purpose: gate < 0 ? 'excite' : 'propagate', gate },
    ...{ objectives: path.slice(0, 1), backtrace: path.map(demandFor), assigned: path.slice(-1) },
  });
}

export const PODEM: Algorithm = {
  imply: (board) => board.imply(() => false),
  deadEnd: (board) => deadEndOf(board, true),
  isDone: (board) => board.observedAt() !== undefined,

  choices(board) {
    if (board.isOpen(board.site.net)) return decision(-1, backtrace(board, excitation(board)));
    const [gate] = board.dFrontier().filter((each) => board.xPath(each));
    return decision(gate, backtrace(board, hardest(board, sideInputs(board, gate))));
  },

  judge(board, [setting, ...more]) {
    const isInput = (net: number): boolean => net < firstGate(board.circuit);
    if (more.length > 0) return 'PODEM decides one input at a time, and then implies.';
    if (!isInput(setting.net))
      return `${board.circuit.names[setting.net]} is no primary input. It can be an objective, but PODEM traces that back to an input.`;
    const gates = board.isOpen(board.site.net) ? [-1] : board.dFrontier();
    const objectivesAt = (gate: number): Setting[] =>
      gate < 0 ? [excitation(board)] : anySideInputs(board, gate);
    for (const gate of gates) {
      const path = backtraceTo(board, objectivesAt(gate), setting, isInput);
      if (path) return decision(gate, path);
    }
    return whyNoBacktrace(board, gates.flatMap(objectivesAt), setting, isInput);
  },
};
