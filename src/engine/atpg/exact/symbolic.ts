// Two-valued search in which states are enumerated and inputs are not: in each state, every line is a BDD over the
// inputs. It suits a machine with few states and any number of inputs. Needs one clock, no scan, no undriven net.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { Bdds } from '../../sat/bdd';
import { FALSE, not, TRUE } from '../../sat/cnf';
import { ON_OUTPUT, SOURCE_NODE, XOR_NODE } from '../../sim/kernel/layout';
import { networkOf } from '../../sim/network';

/** "0" or "1" for each flip-flop. */
export type State = string;

/** Functions of the inputs. */
export interface Behaviour {
  readonly next: readonly number[];
  readonly outputs: readonly number[];
}

/** Some inputs, and the values that some functions take on all of them. */
export interface Case {
  readonly condition: number;
  readonly values: string;
}

/** Thrown when a circuit has too many states to enumerate. */
export class TooManyStates extends Error {}

export class SymbolicMachine {
  readonly bdds = new Bdds();
  private readonly goodBehaviours = new Map<State, Behaviour>();

  constructor(
    readonly design: Design,
    private readonly mostStates: number,
  ) {}

  behaviour(state: State, fault: Fault | null = null): Behaviour {
    if (fault !== null) return this.evaluate(state, fault);
    const behaviour = this.goodBehaviours.get(state) ?? this.evaluate(state, null);
    this.goodBehaviours.set(state, behaviour);
    return behaviour;
  }

  /** Splits the inputs by the values that `functions` take. */
  cases(functions: readonly number[]): Case[] {
    let cases = [{ condition: TRUE, values: '' }];
    for (const each of functions) {
      const split = [];
      for (const { condition, values } of cases) {
        const [whenOne, whenZero] = [this.bdds.and(condition, each), this.bdds.and(condition, not(each))];
        if (whenZero !== FALSE) split.push({ condition: whenZero, values: `${values}0` });
        if (whenOne !== FALSE) split.push({ condition: whenOne, values: `${values}1` });
      }
      cases = split;
      if (cases.length > this.mostStates) throw new TooManyStates();
    }
    return cases;
  }

  /** The good machine's reachable states, in the order found, with the ways out of each. */
  explore(start: State): Map<State, Case[]> {
    const states = new Map<State, Case[]>([[start, []]]);
    for (const state of states.keys()) {
      const cases = this.cases(this.behaviour(state).next);
      states.set(state, cases);
      for (const { values } of cases) if (!states.has(values)) states.set(values, []);
      if (states.size > this.mostStates) throw new TooManyStates();
    }
    return states;
  }

  /** A shortest test, as cubes over the inputs, or null as a proof that there is none. */
  shortestTest(fault: Fault, goodStart: State, faultyStart: State): string[] | null {
    const { bdds } = this;
    const anyOf = (condition: number): string =>
      bdds.cubes(condition, this.design.circuit.inputCount)[Symbol.iterator]().next().value as string;
    const cameFrom = new Map<string, { pair: string; condition: number } | null>([
      [goodStart + faultyStart, null],
    ]);
    for (const pair of cameFrom.keys()) {
      const [good, faulty] = [
        this.behaviour(pair.slice(0, goodStart.length)),
        this.behaviour(pair.slice(goodStart.length), fault),
      ];
      const differing = good.outputs.findIndex((each, output) => each !== faulty.outputs[output]);
      if (differing >= 0) {
        const cubes = [anyOf(bdds.xor(good.outputs[differing], faulty.outputs[differing]))];
        for (let way = cameFrom.get(pair); way; way = cameFrom.get(way.pair))
          cubes.push(anyOf(way.condition));
        return cubes.reverse();
      }
      for (const { condition, values } of this.cases([...good.next, ...faulty.next])) {
        if (!cameFrom.has(values)) cameFrom.set(values, { pair, condition });
      }
      if (cameFrom.size > this.mostStates) throw new TooManyStates();
    }
    return null;
  }

  private evaluate(state: State, fault: Fault | null): Behaviour {
    const { bdds } = this;
    const network = networkOf(this.design);
    const { kinds, pinStart, pins, firstState, firstNextState, firstObserved, nodeCount } = network;
    const injection = fault === null ? { node: -1, pin: -1, value: 0 } : network.injectionOf(fault);
    const forced = injection.value ? TRUE : FALSE;
    const functions = new Int32Array(nodeCount);
    for (let input = 0; input < firstState; input++) functions[input] = bdds.variable(input);
    for (let index = 0; index < state.length; index++)
      functions[firstState + index] = state[index] === '1' ? TRUE : FALSE;
    for (const literal of network.constants) functions[literal >> 1] = TRUE ^ (literal & 1);
    for (let node = 0; node < nodeCount; node++) {
      if (node === injection.node && injection.pin === ON_OUTPUT) functions[node] = forced;
      else if (kinds[node] !== SOURCE_NODE) {
        const isXor = kinds[node] === XOR_NODE;
        let result = isXor ? FALSE : TRUE;
        for (let pin = pinStart[node]; pin < pinStart[node + 1] && (isXor || result !== FALSE); pin++) {
          const input = pin === injection.pin ? forced : functions[pins[pin] >> 1] ^ (pins[pin] & 1);
          result = isXor ? bdds.xor(result, input) : bdds.and(result, input);
        }
        functions[node] = result;
      }
    }
    return {
      next: [...functions.subarray(firstNextState, firstObserved)],
      outputs: [...functions.subarray(firstObserved)],
    };
  }
}
