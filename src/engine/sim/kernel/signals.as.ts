// What both parts of the SIMD kernel share: where things are, how a node is evaluated, and the good machine.

/* eslint-disable no-restricted-syntax -- These are WebAssembly globals, which no test imports. */

import {
  AND_NODE,
  HOLD_NODE,
  NODE_KIND,
  NODE_PINS,
  NODE_SHORT_PINS,
  NODE_SIZE,
  SOURCE_NODE,
  XOR_NODE,
} from './layout';

export const WORD = 16;
export const GOOD = 32;
export const SIGNAL_SHIFT = 6;

// Signals start at address 0, so a node's address is its number shifted.
export let nodes = 0;
let clocks = 0;
/** A bit for each node that awaits evaluation. */
export let pending = 0;
export let touched = 0;
export let nodeCount = 0;
export let firstState = 0;
export let firstNextState = 0;
export let firstObserved = 0;

export function configure(
  nodesAt: i32,
  clocksAt: i32,
  pendingAt: i32,
  touchedAt: i32,
  count: i32,
  state: i32,
  nextState: i32,
  observed: i32,
): void {
  nodes = nodesAt;
  clocks = clocksAt;
  pending = pendingAt;
  touched = touchedAt;
  nodeCount = count;
  firstState = state;
  firstNextState = nextState;
  firstObserved = observed;
}

export function simulateGood(): void {
  const count = nodeCount;
  for (let node = 0, record = nodes; node < count; node++, record += NODE_SIZE) {
    const signal = node << SIGNAL_SHIFT;
    inline.always(evaluate(record, signal));
    v128.store(signal, v128.load(signal), GOOD);
    v128.store(signal, v128.load(signal, WORD), GOOD + WORD);
  }
}

export function latchGood(): void {
  const count = firstObserved - firstNextState;
  memory.copy(firstState << SIGNAL_SHIFT, firstNextState << SIGNAL_SHIFT, count << SIGNAL_SHIFT);
}

export function restore(node: i32): void {
  const signal = node << SIGNAL_SHIFT;
  v128.store(signal, v128.load(signal, GOOD));
  v128.store(signal, v128.load(signal, GOOD + WORD), WORD);
}

export function evaluate(record: i32, signal: i32): void {
  const a = load<i32>(record, NODE_SHORT_PINS);
  if (a < 0) {
    inline.always(evaluateInLoop(record, signal));
    return;
  }
  const b = load<i32>(record, NODE_SHORT_PINS + 4);
  const c = load<i32>(record, NODE_SHORT_PINS + 8);
  const d = load<i32>(record, NODE_SHORT_PINS + 12);
  const one = v128.and(v128.and(v128.load(a), v128.load(b)), v128.and(v128.load(c), v128.load(d)));
  const zero = v128.or(
    v128.or(v128.load(a ^ WORD), v128.load(b ^ WORD)),
    v128.or(v128.load(c ^ WORD), v128.load(d ^ WORD)),
  );
  v128.store(signal, one);
  v128.store(signal, zero, WORD);
}

function evaluateInLoop(record: i32, signal: i32): void {
  const kind = load<i32>(record, NODE_KIND);
  if (kind == SOURCE_NODE) return;
  const end = load<i32>(record, NODE_SIZE + NODE_PINS);
  let pin = load<i32>(record, NODE_PINS);
  let literal = load<i32>(pin);
  let one = v128.load(literal);
  let zero = v128.load(literal ^ WORD);
  for (pin += 4; pin < end; pin += 4) {
    literal = load<i32>(pin);
    const pinOne = v128.load(literal);
    const pinZero = v128.load(literal ^ WORD);
    const nextOne = inline.always(oneRail(kind, one, zero, pinOne, pinZero));
    zero = inline.always(zeroRail(kind, one, zero, pinOne, pinZero));
    one = nextOne;
  }
  v128.store(signal, one);
  v128.store(signal, zero, WORD);
}

export function oneRail(kind: i32, one: v128, zero: v128, pinOne: v128, pinZero: v128): v128 {
  if (kind == AND_NODE) return v128.and(one, pinOne);
  if (kind == XOR_NODE) return v128.or(v128.and(one, pinZero), v128.and(zero, pinOne));
  return v128.bitselect(one, pinOne, v128.load(clocks + (kind - HOLD_NODE) * WORD));
}

export function zeroRail(kind: i32, one: v128, zero: v128, pinOne: v128, pinZero: v128): v128 {
  if (kind == AND_NODE) return v128.or(zero, pinZero);
  if (kind == XOR_NODE) return v128.or(v128.and(one, pinOne), v128.and(zero, pinZero));
  return v128.bitselect(zero, pinZero, v128.load(clocks + (kind - HOLD_NODE) * WORD));
}
