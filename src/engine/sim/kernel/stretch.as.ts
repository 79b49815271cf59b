// Simulates a stretch of consecutive steps at once, with a step to a lane. Each lane's state is first guessed, and then
// replaced by what the lane before it captures, until nothing changes. Lane 0 is right from the start and each round
// puts at least one more right, but most circuits forget, and so need far fewer rounds than there are lanes.

import {
  GAVE_UP,
  INJECTION_LITERAL,
  INJECTION_NODE,
  INJECTION_PIN,
  NODE_KIND,
  NODE_MARK,
  NODE_READERS,
  NODE_SHORT_PINS,
  NODE_SIZE,
  ON_OUTPUT,
  SETTLED,
  SOURCE_NODE,
} from './layout';
import {
  evaluate,
  firstNextState,
  firstObserved,
  firstState,
  GOOD,
  nodeCount,
  nodes,
  pending,
  restore,
  SIGNAL_SHIFT,
  simulateGood,
  touched,
  WORD,
} from './signals.as';

const UNKNOWN = 2;
const NO_LANE = 128;
/** With fewer changed flip-flops than one for so many nodes, the good machine may spend so many events for each node. */
const FEW_CHANGES = 50;
const SWEEPS_WORTH = 24;

/** The lanes whose state comes from the lane before: those in use, but for the first and those with a reset. */
let carried = i32x4.splat(0);
let lastLane = 0;
/** A list of the disturbed flip-flops, each as 4 × its index in the state + its value. */
let state = 0;
/** Lists of nodes: next states to hand on, observed ones that have differed, and flip-flops that have just changed. */
let captures = 0;
let observed = 0;
let changed = 0;
/** A bit for each word of `pending` that may have one. */
let summary = 0;

let touchedEnd = 0;
let capturesEnd = 0;
let observedEnd = 0;

/**
 * Needs the steps in the sources, the start state in lane 0, and at `lists` 4 × nodeCount integers, all zero.
 * Leaves the good machine's values in every lane.
 */
export function beginStretch(carriedAt: i32, last: i32, lists: i32, stateAt: i32): void {
  carried = v128.load(carriedAt);
  lastLane = last;
  state = stateAt;
  captures = lists;
  observed = lists + 4 * nodeCount;
  changed = lists + 8 * nodeCount;
  summary = lists + 12 * nodeCount;
  // The signal after the last node's is the constant that a faulty pin reads.
  v128.store(nodeCount << SIGNAL_SHIFT, i32x4.splat(-1));
  for (let changedEnd = 0, mayFollow = true; changedEnd != changed;) {
    simulateGood();
    changedEnd = changed;
    for (let node = firstNextState; node < firstObserved; node++) {
      store<i32>(changedEnd, node - firstNextState + firstState);
      changedEnd += i32(v128.any_true(inline.always(carry(node)))) << 2;
    }
    if (mayFollow && (changedEnd - changed) >> 2 <= 1 + nodeCount / FEW_CHANGES) {
      mayFollow = false;
      followChanges(changedEnd);
    }
  }
}

/** Settles the good machine's last few flip-flops by events, unless that turns out to cost more than sweeps. */
function followChanges(changedEnd: i32): void {
  clearLists();
  for (let at = changed; at < changedEnd; at += 4) announce(load<i32>(at));
  settle(-1, SWEEPS_WORTH * nodeCount, -1);
  for (let at = touched; at < touchedEnd; at += 4)
    store<i32>(nodes + load<i32>(at) * NODE_SIZE, 0, NODE_MARK);
}

function clearLists(): void {
  touchedEnd = touched;
  capturesEnd = captures;
  observedEnd = observed;
}

/**
 * Takes one fault through the stretch, from the `disturbedCount` flip-flops at `state`. Returns the step that detects it;
 * or SETTLED less the number of flip-flops that it leaves at `state`; or GAVE_UP, after `budget` events.
 */
export function follow(injection: i32, disturbedCount: i32, budget: i32): i32 {
  const node = load<i32>(injection, INJECTION_NODE);
  const pin = load<i32>(injection, INJECTION_PIN);
  const forced = load<i32>(injection, INJECTION_LITERAL);
  clearLists();
  const record = nodes + node * NODE_SIZE;
  const kind = load<i32>(record, NODE_KIND);
  const shortPin = load<i32>(record, NODE_SHORT_PINS);
  const literal = pin == ON_OUTPUT ? 0 : load<i32>(pin);
  const stuckNode = pin == ON_OUTPUT ? node : -1;

  // The fault is built into the network for a while, so that no event has to ask for it.
  store<i32>(record, -1, NODE_SHORT_PINS);
  disturb(disturbedCount, stuckNode);
  if (pin == ON_OUTPUT) {
    store<i32>(record, SOURCE_NODE, NODE_KIND);
    v128.store(forced, i32x4.splat(-1));
    v128.store(forced ^ WORD, i32x4.splat(0));
    inline.always(announce(node));
  } else {
    store<i32>(pin, (nodeCount << SIGNAL_SHIFT) + (forced == literal ? 0 : WORD));
    inline.always(schedule(node));
  }
  let outcome = settle(stuckNode, budget, lastLane);
  if (pin != ON_OUTPUT) store<i32>(pin, literal);
  store<i32>(record, kind, NODE_KIND);
  store<i32>(record, shortPin, NODE_SHORT_PINS);

  for (let at = touched; at < touchedEnd; at += 4) {
    const each = load<i32>(at);
    if (outcome <= SETTLED && each >= firstNextState && each < firstObserved) {
      const value = inline.always(lastValue(each << SIGNAL_SHIFT));
      store<i32>(state + 4 * (SETTLED - outcome), 4 * (each - firstNextState) + value);
      outcome -= i32(value != inline.always(lastValue((each << SIGNAL_SHIFT) + GOOD)));
    }
    store<i32>(nodes + each * NODE_SIZE, 0, NODE_MARK);
    inline.always(restore(each));
  }
  return outcome;
}

/** Gives lane 0 the fault's state. An X tends to stay, so it is the guess for the later lanes too. */
function disturb(count: i32, stuckNode: i32): void {
  for (let at = state; at < state + 4 * count; at += 4) {
    const index = load<i32>(at) >> 2;
    const value = load<i32>(at) & 3;
    const signal = (firstState + index) << SIGNAL_SHIFT;
    if (firstState + index == stuckNode) continue;
    const lanes = value == UNKNOWN ? v128.or(carried, i32x4(1, 0, 0, 0)) : i32x4(1, 0, 0, 0);
    v128.store(signal, v128.bitselect(i32x4.splat(-i32(value == 1)), v128.load(signal), lanes));
    v128.store(signal, v128.bitselect(i32x4.splat(-i32(value == 0)), v128.load(signal, WORD), lanes), WORD);
    announce(firstState + index);
    store<i32>(capturesEnd, firstNextState + index);
    capturesEnd += 4;
  }
}

/** A detection counts up to `lastWatched`. */
function settle(stuckNode: i32, budget: i32, lastWatched: i32): i32 {
  while (true) {
    budget -= propagate();
    let changes = i32x4.splat(0);
    let changedEnd = changed;
    for (let at = captures; at < capturesEnd; at += 4) {
      const flipFlop = load<i32>(at) - firstNextState + firstState;
      if (flipFlop == stuckNode) continue;
      const lanes = inline.always(carry(load<i32>(at)));
      if (!v128.any_true(lanes)) continue;
      changes = v128.or(changes, lanes);
      inline.always(touch(flipFlop));
      store<i32>(changedEnd, flipFlop);
      changedEnd += 4;
    }
    capturesEnd = captures;

    // The lanes before the first change are final.
    const detectedAt = firstLane(detections());
    if (detectedAt <= lastWatched && detectedAt < firstLane(changes)) return detectedAt;
    if (changedEnd == changed) return SETTLED;
    if (budget < 0) return GAVE_UP;
    for (let at = changed; at < changedEnd; at += 4) inline.always(announce(load<i32>(at)));
  }
}

/** Evaluates the pending nodes in order, and returns how many there were. */
function propagate(): i32 {
  let events = 0;
  for (let first = 0, groupAt = summary; first < nodeCount; first += 4096, groupAt += 8) {
    for (let group = load<u64>(groupAt); group != 0; group = load<u64>(groupAt)) {
      const wordIndex = (first >> 6) + <i32>ctz(group);
      const wordAt = pending + (wordIndex << 3);
      for (let word = load<u64>(wordAt); word != 0; word = load<u64>(wordAt), events++) {
        store<u64>(wordAt, word & (word - 1));
        const node = (wordIndex << 6) + <i32>ctz(word);
        const signal = node << SIGNAL_SHIFT;
        const ones = v128.load(signal);
        const zeros = v128.load(signal, WORD);
        inline.always(evaluate(nodes + node * NODE_SIZE, signal));
        if (
          !v128.any_true(v128.or(v128.xor(ones, v128.load(signal)), v128.xor(zeros, v128.load(signal, WORD))))
        )
          continue;
        if (node >= firstNextState) noteSink(node);
        inline.always(announce(node));
      }
      store<u64>(groupAt, load<u64>(groupAt) & ~((<u64>1) << wordIndex));
    }
  }
  return events;
}

function noteSink(node: i32): void {
  if (node < firstObserved) {
    store<i32>(capturesEnd, node);
    capturesEnd += 4;
  } else if (load<i32>(nodes + node * NODE_SIZE, NODE_MARK) == 0) {
    store<i32>(observedEnd, node);
    observedEnd += 4;
  }
}

/** After a node's value has changed. */
function announce(node: i32): void {
  const record = nodes + node * NODE_SIZE;
  inline.always(touch(node));
  const end = load<i32>(record, NODE_SIZE + NODE_READERS);
  for (let reader = load<i32>(record, NODE_READERS); reader < end; reader += 4)
    inline.always(schedule(load<i32>(reader)));
}

/** Lists a node once: its mark is the size of an entry, so a second one is overwritten. */
function touch(node: i32): void {
  const record = nodes + node * NODE_SIZE;
  store<i32>(touchedEnd, node);
  touchedEnd += 4 - load<i32>(record, NODE_MARK);
  store<i32>(record, 4, NODE_MARK);
}

function schedule(node: i32): void {
  const word = pending + ((node >> 6) << 3);
  const group = summary + ((node >> 12) << 3);
  store<u64>(word, load<u64>(word) | ((<u64>1) << node));
  store<u64>(group, load<u64>(group) | ((<u64>1) << (node >> 6)));
}

/** Hands what a next-state node captures to its flip-flop, one lane on. Returns the lanes that this changes. */
function carry(nextState: i32): v128 {
  const from = nextState << SIGNAL_SHIFT;
  const to = (nextState - firstNextState + firstState) << SIGNAL_SHIFT;
  const ones = v128.and(carried, v128.xor(inline.always(oneLaneOn(v128.load(from))), v128.load(to)));
  const zeros = v128.and(
    carried,
    v128.xor(inline.always(oneLaneOn(v128.load(from, WORD))), v128.load(to, WORD)),
  );
  v128.store(to, v128.xor(ones, v128.load(to)));
  v128.store(to, v128.xor(zeros, v128.load(to, WORD)), WORD);
  return v128.or(ones, zeros);
}

function oneLaneOn(word: v128): v128 {
  return v128.or(i64x2.shl(word, 1), i64x2.shr_u(i64x2.shuffle(i64x2.splat(0), word, 0, 2), 63));
}

function detections(): v128 {
  let detected = i32x4.splat(0);
  for (let at = observed; at < observedEnd; at += 4) {
    const signal = load<i32>(at) << SIGNAL_SHIFT;
    detected = v128.or(detected, v128.and(v128.load(signal), v128.load(signal, GOOD + WORD)));
    detected = v128.or(detected, v128.and(v128.load(signal, WORD), v128.load(signal, GOOD)));
  }
  return detected;
}

/** Or NO_LANE. */
function firstLane(lanes: v128): i32 {
  const low = i64x2.extract_lane(lanes, 0);
  return low != 0 ? <i32>ctz(low) : NO_LANE / 2 + <i32>ctz(i64x2.extract_lane(lanes, 1));
}

function lastValue(rails: i32): i32 {
  const byte = rails + (lastLane >> 3);
  if ((load<i32>(byte) >> (lastLane & 7)) & 1) return 1;
  return (load<i32>(byte, WORD) >> (lastLane & 7)) & 1 ? 0 : UNKNOWN;
}
