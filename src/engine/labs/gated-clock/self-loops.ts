// When a machine is idle, and how often.
//
// The clock may stop exactly when loading the registers would leave the next state and all outputs as they are.
// For a Moore machine that is any self-loop. For a Mealy machine it is a self-loop that repeats the present outputs,
// so the activation function may read those too.

import type { Case, State } from '../../atpg/exact/symbolic';
import { ANY_STATE, transitionsFrom } from '../../fsm/state-table';
import { FALSE } from '../../sat/cnf';
import { sum } from '../../support/lists';
import { memo } from '../../support/memo';
import type { Original } from './original';
import { resetState, symbolicOf } from './testing';

export interface Idleness {
  /** The retimed machine's states, with the share of time spent in each under uniformly random inputs. */
  readonly shares: ReadonlyMap<State, number>;
  /** For each state of the table: in which of those, and on which inputs, its self-loop lets the clock stop. */
  readonly loops: readonly ReadonlyMap<State, number>[];
}

const ROUNDS = 2000;

export const idlenessOf = memo(({ machine, table }: Original): Idleness => {
  const symbolic = symbolicOf(machine);
  const { bdds } = symbolic;
  const states = symbolic.explore(resetState(machine));

  // Walk the table and the gates together, since synthesis has settled what the table leaves open.
  const loops = table.stateNames.map(() => new Map<State, number>());
  const pairs = new Map([
    [`${table.reset} ${resetState(machine)}`, [table.reset, resetState(machine)] as const],
  ]);
  for (const [from, state] of pairs.values()) {
    for (const { inputs, to } of transitionsFrom(table, from)) {
      for (const { condition, values } of to === ANY_STATE ? [] : (states.get(state) ?? [])) {
        const both = bdds.and(condition, bdds.ofCube(inputs));
        if (both === FALSE) continue;
        pairs.set(`${to} ${values}`, [to, values]);
        if (to === from && values === state)
          loops[from].set(state, bdds.or(both, loops[from].get(state) ?? FALSE));
      }
    }
  }
  return { shares: steadyState(states, (condition) => bdds.density(condition)), loops };
});

/** From the first state. Staying put half of the time leaves the answer alone, and keeps a cycle from oscillating. */
function steadyState(
  states: ReadonlyMap<State, readonly Case[]>,
  chanceOf: (condition: number) => number,
): Map<State, number> {
  const indexOf = new Map([...states.keys()].map((state, index) => [state, index]));
  const moves = [...states.values()].flatMap((cases, from) =>
    cases.map(({ condition, values }) => ({
      from,
      to: indexOf.get(values) ?? 0,
      chance: chanceOf(condition),
    })),
  );
  let shares = Float64Array.from(indexOf.values(), (index) => Number(index === 0));
  for (let round = 0; round < ROUNDS; round++) {
    const next = shares.map((share) => share / 2);
    for (const { from, to, chance } of moves) next[to] += (shares[from] * chance) / 2;
    shares = next;
  }
  return new Map([...indexOf].map(([state, index]) => [state, shares[index]]));
}

/** For each state of the table, the share of all cycles that its self-loop could stop; null if it has no usable one. */
export function loopShares(original: Original): (number | null)[] {
  const { shares, loops } = idlenessOf(original);
  const { bdds } = symbolicOf(original.machine);
  return loops.map((loop) =>
    loop.size === 0
      ? null
      : sum([...loop].map(([state, inputs]) => (shares.get(state) ?? 0) * bdds.density(inputs))),
  );
}
