// The fault simulation kernel in AssemblyScript, 128 lanes wide. scalar.ts is the same in TypeScript, and
// layout.ts describes the memory.

import {
  AND_NODE,
  GROUP_DETECTED,
  GROUP_INJECTIONS,
  GROUP_LIVE,
  GROUP_SIZE,
  GROUP_SPARED,
  GROUP_STATE,
  GROUP_STATE_CAPACITY,
  GROUP_STATE_COUNT,
  GROUP_SWEEPS_LEFT,
  INJECTION_LANES,
  INJECTION_LITERAL,
  INJECTION_NODE,
  INJECTION_PIN,
  INJECTION_SIZE,
  NO_NODE,
  NODE_KIND,
  NODE_PINS,
  NODE_READERS,
  NODE_SIZE,
  ON_OUTPUT,
  SCREEN_DEPTH,
  SCREEN_WIDTH,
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
  oneRail,
  pending,
  restore,
  SIGNAL_SHIFT,
  touched,
  WORD,
  zeroRail,
} from './signals.as';

export { configure, latchGood, simulateGood } from './signals.as';
export { beginStretch, follow } from './stretch.as';

declare function allocate(bytes: i32): i32;

const STATE_ENTRY_SIZE = 36;
/** An event costs about this many evaluations in a sweep. */
const EVENT_COST = 8;
const SWEEPS = 15;

export function simulateGroups(groups: i32, count: i32, hits: i32): i32 {
  let hitCount = 0;
  let isSwept = false;
  for (let index = 0; index < count; index++) {
    const group = groups + index * GROUP_SIZE;
    const live = v128.load(group, GROUP_LIVE);
    if (!v128.any_true(live)) continue;
    const injections = load<i32>(group, GROUP_INJECTIONS);
    const sweepsLeft = load<i32>(group, GROUP_SWEEPS_LEFT);
    let touchedEnd: i32;
    if (sweepsLeft > 0 && load<i32>(group, GROUP_STATE_COUNT) > 0) {
      store<i32>(group, sweepsLeft - 1, GROUP_SWEEPS_LEFT);
      loadState(group);
      touchedEnd = sweep(injections, live);
      isSwept = true;
    } else {
      for (let node = 0; isSwept && node < firstNextState; node++) inline.always(restore(node));
      isSwept = false;
      if (!scheduleFaults(injections, live, loadState(group))) continue;
      touchedEnd = propagate(injections, live);
      if (((touchedEnd - touched) >> 2) * EVENT_COST > nodeCount)
        store<i32>(group, SWEEPS, GROUP_SWEEPS_LEFT);
    }
    if (collect(group, touchedEnd)) store<i32>(hits + 4 * hitCount++, index);
  }
  return hitCount;
}

/** As propagate(), but evaluates every node. It lists only the sources, next states and observed nodes that differ. */
function sweep(injection: i32, live: v128): i32 {
  let touchedEnd = touched;
  const firstGate = firstState + firstObserved - firstNextState;
  memory.fill(pending, 0, ((nodeCount >> 6) + 1) << 3);
  for (let node = 0, record = nodes; ; node++, record += NODE_SIZE) {
    const end = min(nodeCount, load<i32>(injection, INJECTION_NODE));
    for (; node < end; node++, record += NODE_SIZE) inline.always(evaluate(record, node << SIGNAL_SHIFT));
    if (node == nodeCount) break;
    evaluateFaulty(node, injection, live);
    // No later sweep would set a constant right again.
    if (node >= firstGate && load<i32>(record, NODE_KIND) == SOURCE_NODE)
      touchedEnd = inline.always(listIfDifferent(node, touchedEnd));
    while (load<i32>(injection, INJECTION_NODE) == node) injection += INJECTION_SIZE;
  }
  for (let node = 0; node < firstGate; node++) touchedEnd = inline.always(listIfDifferent(node, touchedEnd));
  for (let node = firstNextState; node < nodeCount; node++)
    touchedEnd = inline.always(listIfDifferent(node, touchedEnd));
  return touchedEnd;
}

function listIfDifferent(node: i32, touchedEnd: i32): i32 {
  const signal = node << SIGNAL_SHIFT;
  const ones = v128.xor(v128.load(signal), v128.load(signal, GOOD));
  const zeros = v128.xor(v128.load(signal, WORD), v128.load(signal, GOOD + WORD));
  store<i32>(touchedEnd, node);
  return touchedEnd + (i32(v128.any_true(v128.or(ones, zeros))) << 2);
}

function schedule(node: i32): void {
  const word = pending + ((node >> 6) << 3);
  store<u64>(word, load<u64>(word) | ((<u64>1) << node));
}

/** Returns the lanes whose state is not the good machine's. */
function loadState(group: i32): v128 {
  let disturbed = i32x4.splat(0);
  let entry = load<i32>(group, GROUP_STATE);
  for (let left = load<i32>(group, GROUP_STATE_COUNT); left > 0; left--, entry += STATE_ENTRY_SIZE) {
    const node = load<i32>(entry);
    const signal = node << SIGNAL_SHIFT;
    const ones = v128.load(entry, 4);
    const zeros = v128.load(entry, 4 + WORD);
    v128.store(signal, v128.xor(ones, v128.load(signal, GOOD)));
    v128.store(signal, v128.xor(zeros, v128.load(signal, GOOD + WORD)), WORD);
    disturbed = v128.or(disturbed, v128.or(ones, zeros));
    inline.always(schedule(node));
  }
  return disturbed;
}

/** Schedules the faults that may change something. Returns whether anything at all is pending. */
function scheduleFaults(first: i32, live: v128, disturbed: v128): bool {
  let busy = v128.any_true(disturbed);
  let scheduled = -1;
  for (let injection = first; ; injection += INJECTION_SIZE) {
    const node = load<i32>(injection, INJECTION_NODE);
    if (node == NO_NODE) break;
    if (node == scheduled) continue;
    const lanes = v128.and(live, v128.load(load<i32>(injection, INJECTION_LANES)));
    if (!v128.any_true(lanes)) continue;
    const excited = v128.andnot(lanes, v128.load(load<i32>(injection, INJECTION_LITERAL), GOOD));
    if (!v128.any_true(excited)) continue;
    // With a disturbed state the good machine's values say nothing about what blocks the fault.
    if (
      v128.any_true(v128.and(excited, disturbed)) ||
      escapes(node, load<i32>(injection, INJECTION_PIN), excited)
    ) {
      inline.always(schedule(node));
      scheduled = node;
      busy = true;
    }
  }
  return busy;
}

/** False if a controlling value stops the fault's effect inside its fanout-free region. */
function escapes(node: i32, faultyPin: i32, lanes: v128): bool {
  let from = -1;
  for (let depth = 0; depth < SCREEN_DEPTH; depth++) {
    const record = nodes + node * NODE_SIZE;
    if (faultyPin != ON_OUTPUT && load<i32>(record, NODE_KIND) == AND_NODE) {
      const end = load<i32>(record, NODE_SIZE + NODE_PINS);
      let pin = load<i32>(record, NODE_PINS);
      if (end - pin > 4 * SCREEN_WIDTH) return true;
      for (; pin < end; pin += 4) {
        const literal = load<i32>(pin);
        if (pin != faultyPin && literal >> SIGNAL_SHIFT != from)
          lanes = v128.andnot(lanes, v128.load(literal ^ WORD, GOOD));
      }
      if (!v128.any_true(lanes)) return false;
    }
    const readers = load<i32>(record, NODE_READERS);
    if (load<i32>(record, NODE_SIZE + NODE_READERS) != readers + 4) return true;
    from = node;
    node = load<i32>(readers);
    faultyPin = 0;
  }
  return true;
}

/** Evaluates the pending nodes in order. Returns the end of the list of nodes that now differ. */
function propagate(injection: i32, live: v128): i32 {
  let touchedEnd = touched;
  let faultyNode = load<i32>(injection, INJECTION_NODE);
  const records = nodes;
  const bitmap = pending;
  const wordCount = (nodeCount >> 6) + 1;
  for (let wordIndex = 0; wordIndex < wordCount; wordIndex++) {
    const wordAt = bitmap + (wordIndex << 3);
    for (let word = load<u64>(wordAt); word != 0; word = load<u64>(wordAt)) {
      store<u64>(wordAt, word & (word - 1));
      const node = (wordIndex << 6) + <i32>ctz(word);
      const record = records + node * NODE_SIZE;
      const signal = node << SIGNAL_SHIFT;
      while (faultyNode < node) faultyNode = load<i32>((injection += INJECTION_SIZE), INJECTION_NODE);
      if (faultyNode == node) evaluateFaulty(node, injection, live);
      else inline.always(evaluate(record, signal));

      const ones = v128.xor(v128.load(signal), v128.load(signal, GOOD));
      const zeros = v128.xor(v128.load(signal, WORD), v128.load(signal, GOOD + WORD));
      if (!v128.any_true(v128.or(ones, zeros))) continue;
      store<i32>(touchedEnd, node);
      touchedEnd += 4;
      const end = load<i32>(record, NODE_SIZE + NODE_READERS);
      for (let reader = load<i32>(record, NODE_READERS); reader < end; reader += 4) {
        inline.always(schedule(load<i32>(reader)));
      }
    }
  }
  return touchedEnd;
}

/** As evaluate(), with the node's injections, which start at `injection`. */
function evaluateFaulty(node: i32, injection: i32, live: v128): void {
  const record = nodes + node * NODE_SIZE;
  const signal = node << SIGNAL_SHIFT;
  const kind = load<i32>(record, NODE_KIND);
  const first = load<i32>(record, NODE_PINS);
  const end = load<i32>(record, NODE_SIZE + NODE_PINS);
  let one = v128.load(signal);
  let zero = v128.load(signal, WORD);
  // One round for each pin, and a last one for the output.
  for (let pin = first; pin <= end; pin += 4) {
    const isOutput = pin == end;
    const literal = isOutput ? signal : load<i32>(pin);
    let pinOne = isOutput ? one : v128.load(literal);
    let pinZero = isOutput ? zero : v128.load(literal ^ WORD);
    const site = isOutput ? ON_OUTPUT : pin;
    while (load<i32>(injection, INJECTION_NODE) == node && load<i32>(injection, INJECTION_PIN) == site) {
      const lanes = v128.and(live, v128.load(load<i32>(injection, INJECTION_LANES)));
      const forced = i32x4.splat(-i32(load<i32>(injection, INJECTION_LITERAL) == literal));
      pinOne = v128.bitselect(forced, pinOne, lanes);
      pinZero = v128.bitselect(v128.not(forced), pinZero, lanes);
      injection += INJECTION_SIZE;
    }
    const replaces = isOutput || pin == first;
    const nextOne = replaces ? pinOne : inline.always(oneRail(kind, one, zero, pinOne, pinZero));
    zero = replaces ? pinZero : inline.always(zeroRail(kind, one, zero, pinOne, pinZero));
    one = nextOne;
  }
  v128.store(signal, one);
  v128.store(signal, zero, WORD);
}

/** Drops detected lanes, keeps the others' next state and undoes the group. Returns whether any was detected. */
function collect(group: i32, touchedEnd: i32): bool {
  let detected = i32x4.splat(0);
  let observedFrom = touchedEnd;
  for (; observedFrom > touched && load<i32>(observedFrom - 4) >= firstObserved; observedFrom -= 4) {
    const signal = load<i32>(observedFrom - 4) << SIGNAL_SHIFT;
    detected = v128.or(detected, v128.and(v128.load(signal), v128.load(signal, GOOD + WORD)));
    detected = v128.or(detected, v128.and(v128.load(signal, WORD), v128.load(signal, GOOD)));
  }
  const dropped = v128.andnot(detected, v128.load(group, GROUP_SPARED));
  const live = v128.andnot(v128.load(group, GROUP_LIVE), dropped);
  v128.store(group, live, GROUP_LIVE);
  v128.store(group, detected, GROUP_DETECTED);

  let stateFrom = observedFrom;
  while (stateFrom > touched && load<i32>(stateFrom - 4) >= firstNextState) stateFrom -= 4;
  const needed = (observedFrom - stateFrom) >> 2;
  if (needed > load<i32>(group, GROUP_STATE_CAPACITY)) {
    store<i32>(group, allocate(2 * needed * STATE_ENTRY_SIZE), GROUP_STATE);
    store<i32>(group, 2 * needed, GROUP_STATE_CAPACITY);
  }
  let count = 0;
  for (let at = stateFrom; at < observedFrom; at += 4) {
    const signal = load<i32>(at) << SIGNAL_SHIFT;
    const ones = v128.and(live, v128.xor(v128.load(signal), v128.load(signal, GOOD)));
    const zeros = v128.and(live, v128.xor(v128.load(signal, WORD), v128.load(signal, GOOD + WORD)));
    const entry = load<i32>(group, GROUP_STATE) + count * STATE_ENTRY_SIZE;
    store<i32>(entry, load<i32>(at) - firstNextState + firstState);
    v128.store(entry, ones, 4);
    v128.store(entry, zeros, 4 + WORD);
    count += i32(v128.any_true(v128.or(ones, zeros)));
  }
  store<i32>(group, count, GROUP_STATE_COUNT);

  for (let at = touched; at < touchedEnd; at += 4) inline.always(restore(load<i32>(at)));
  return v128.any_true(detected);
}
