// The depth-first search that runs each of the three algorithms.

import { faninOf, type Circuit } from '../../../circuit/circuit';
import type { Fault } from '../../../circuit/faults';
import { isParity } from '../../../circuit/gates';
import type { AlgorithmName } from '../../../formats/documents/worked-place';
import { logicAround, refusalOf, type Refusal } from '../logic';
import type { Algorithm } from './algorithm';
import { Board } from './board';
import { D_ALGORITHM } from './d-algorithm';
import { FAN } from './fan';
import { Log, type Search } from './log';
import { PODEM } from './podem';

const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = { podem: PODEM, d: D_ALGORITHM, fan: FAN };

export const MOST_BACKTRACKS = 300;
/** A parity gate has a cube for every value of its inputs. */
const WIDEST_PARITY = 8;

/** A log with its first row written. */
export function startLog(circuit: Circuit, fault: Fault, name: AlgorithmName): Log | Refusal {
  const logic = logicAround(circuit, fault);
  const wide = logic.gates.find(
    (gate) => isParity(circuit.types[gate]) && faninOf(circuit, gate).length > WIDEST_PARITY,
  );
  if (wide !== undefined && name !== 'podem')
    return {
      refusal: `${circuit.names[wide]} is a parity gate of over ${WIDEST_PARITY} inputs, which has too many cubes to list.`,
    };
  return refusalOf(logic, 'The cone of this fault') ?? new Log(new Board(logic, fault), ALGORITHMS[name]);
}

export function runSearch(
  circuit: Circuit,
  fault: Fault,
  name: AlgorithmName,
  mostBacktracks = MOST_BACKTRACKS,
): Search | Refusal {
  const log = startLog(circuit, fault, name);
  if ('refusal' in log) return log;
  const { board, algorithm } = log;
  let backtracks = 0;
  const search = (depth: number): Search['verdict'] => {
    if (log.isAtDeadEnd) return 'untestable';
    if (algorithm.isDone(board)) return 'test';
    const [choices, undo] = [algorithm.choices(board), board.saved()];
    for (const move of choices) {
      const isFirst = move === choices[0];
      if (!isFirst && ++backtracks > mostBacktracks) return 'aborted';
      undo();
      log.make(isFirst ? 'decision' : 'backtrack', move, depth, choices);
      const verdict = search(depth + 1);
      if (verdict !== 'untestable') return verdict;
    }
    return 'untestable';
  };
  return log.ended(search(0));
}
