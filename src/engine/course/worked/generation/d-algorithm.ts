// The D-algorithm (Roth): decisions are cubes of single gates. A primitive D-cube excites the fault, propagation
// D-cubes drive it to an output, and singular cubes then justify what was asked of inner lines.

import { faninOf, firstGate, STEM } from '../../../circuit/circuit';
import { controllingValue, GATE_NAMES } from '../../../circuit/gates';
import { listed } from '../../../support/words';
import { deadEndOf, excitation, isSameCube, type Algorithm, type Move } from './algorithm';
import type { Board, Cube } from './board';

/** For a fault on an input or a branch, the line's own value is all that there is to it. */
function primitiveCubes(board: Board): Move[] {
  const excited = excitation(board);
  if (board.site.pin !== STEM || excited.net < firstGate(board.circuit))
    return [{ purpose: 'excite', gate: -1, assigned: [excited] }];
  const cubes = board.justifyingCubes(excited.net, excited.bit);
  // A gate that can never give the value has no cube. Asking for it anyway shows the conflict.
  return (cubes.length > 0 ? cubes : [[]]).map((cube) => ({
    purpose: 'excite',
    gate: excited.net,
    assigned: [...cube, excited],
  }));
}

function propagations(board: Board): Move[] {
  return board
    .dFrontier()
    .flatMap((gate) =>
      board.propagatingCubes(gate).map((assigned) => ({ purpose: 'propagate', gate, assigned })),
    );
}

function justifications(board: Board, gate: number): Move[] {
  return board
    .justifyingCubes(gate, board.bitOf(gate))
    .map((assigned) => ({ purpose: 'justify', gate, assigned }));
}

/** Any gate of the J-frontier may be justified first, so each is a decision of its own. */
function decisions(board: Board): Move[][] {
  if (board.isOpen(board.site.net)) return [primitiveCubes(board)];
  if (!board.observedAt()) return [propagations(board)];
  return board.jFrontier().map((gate) => justifications(board, gate));
}

function whyNoCube(board: Board, assigned: Cube, moves: readonly Move[]): string {
  const { names, types } = board.circuit;
  const [{ purpose, gate: first }] = moves;
  const reads = (gate: number): boolean =>
    gate >= 0 && assigned.every(({ net }) => net === gate || faninOf(board.circuit, gate).includes(net));
  const near = moves.find(({ gate }) => reads(gate));
  const wanted = excitation(board);
  const setsNoInput = assigned.every(({ net }) => net === first);
  if (purpose === 'excite' && (first < 0 || !near || setsNoInput))
    return `The fault comes first: ${first < 0 ? 'set' : 'give the inputs of its gate a cube that makes'} ${names[wanted.net]} = ${wanted.bit}.`;
  if (!near) {
    const gates = listed([...new Set(moves.map(({ gate }) => names[gate]))]);
    return purpose === 'propagate'
      ? `No output has D or D̄ yet, so the cube must be on the inputs of one gate of the D-frontier: ${gates}.`
      : `The effect is at an output, so the cube must be on the inputs of one gate of the J-frontier: ${gates}.`;
  }
  const [gate, kind] = [names[near.gate], GATE_NAMES[types[near.gate]]];
  const missing = near.assigned.filter(
    ({ net }) => net !== near.gate && !assigned.some((each) => each.net === net),
  );
  if (purpose === 'propagate') {
    const blocker = assigned.find(
      ({ net, bit }) => net !== near.gate && bit === controllingValue(types[near.gate]),
    );
    if (blocker)
      return `${names[blocker.net]} = ${blocker.bit} is the controlling value of the ${kind} ${gate}, and blocks the effect.`;
    return missing.length > 0
      ? `The effect passes ${gate} only when every other input is set: ${listed(missing.map(({ net }) => names[net]))} is still X.`
      : `Set only the inputs of ${gate}: its output becomes D or D̄ by itself.`;
  }
  const bit = purpose === 'excite' ? wanted.bit : board.bitOf(near.gate);
  const isTooMuch = moves.some((move) =>
    move.assigned.every(
      (each) => each.net === move.gate || assigned.some((own) => isSameCube([own], [each])),
    ),
  );
  return isTooMuch
    ? `That is more than a cube: one input is enough to give ${gate} = ${bit}, and the others stay X.`
    : `Those inputs do not make the ${kind} ${gate} give ${bit}.`;
}

export const D_ALGORITHM: Algorithm = {
  decidesCubes: true,
  imply: (board) => board.imply(() => true),
  deadEnd: (board) => deadEndOf(board, false),
  isDone: (board) => board.observedAt() !== undefined && board.jFrontier().length === 0,
  jFrontier: (board) => board.jFrontier(),
  choices: (board) => decisions(board)[0],

  judge(board, assigned) {
    // The output of a primitive cube may be written or left out.
    const inputsOf = (cube: Cube, { gate }: Move): Cube =>
      cube.filter((each) => each.net !== gate || !isSameCube([each], [excitation(board)]));
    const all = decisions(board);
    for (const moves of all) {
      const own = moves.find((move) => isSameCube(inputsOf(move.assigned, move), inputsOf(assigned, move)));
      if (own) return [own, ...moves.filter((move) => move !== own)];
    }
    return whyNoCube(board, assigned, all.flat());
  },
};
