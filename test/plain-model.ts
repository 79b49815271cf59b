// The definitions of "step" and "detected", written as plainly as possible and sharing no code with the engines.
// Values are the characters 0, 1 and X.

import { siteOf } from '../src/engine/circuit/faults';
import { GATE_NAMES } from '../src/engine/circuit/gates';

const not = (a) => (a === 'X' ? 'X' : a === '0' ? '1' : '0');
const and = (all) => (all.includes('0') ? '0' : all.includes('X') ? 'X' : '1');
const or = (all) => (all.includes('1') ? '1' : all.includes('X') ? 'X' : '0');
const xor = (all) => (all.includes('X') ? 'X' : String(all.filter((a) => a === '1').length % 2));
const FUNCTIONS = {
  AND: and,
  NAND: (all) => not(and(all)),
  OR: or,
  NOR: (all) => not(or(all)),
  XOR: xor,
  XNOR: (all) => not(xor(all)),
  NOT: ([a]) => not(a),
  buffer: ([a]) => a,
  'constant 0': () => '0',
  'constant 1': () => '1',
  'undriven net': () => 'X',
};

export const plainStart = (design) =>
  (design.start === 'unknown' ? 'X' : '0').repeat(design.circuit.flipFlopCount);

/** One step of one machine. `fault` is null for the good one. */
export function plainStep(design, fault, before: string, step) {
  const { circuit } = design;
  const state = step.reset ? '0'.repeat(circuit.flipFlopCount) : before;
  const site = fault === null ? { net: -1, pin: -1, stuck: 0 } : siteOf(circuit, fault);
  const known: string[] = [];
  const pin = (index) => (index === site.pin ? String(site.stuck) : net(circuit.fanin[index]));
  const driver = (id) => {
    const kind = GATE_NAMES[circuit.types[id]];
    if (kind === 'input') return step.inputs[id];
    if (kind === 'flip-flop') {
      const place = design.scan.indexOf(id - circuit.inputCount);
      return place >= 0 ? step.scan[place] : state[id - circuit.inputCount];
    }
    const inputs = [];
    for (let index = circuit.faninStart[id]; index < circuit.faninStart[id + 1]; index++)
      inputs.push(pin(index));
    return FUNCTIONS[kind](inputs);
  };
  const net = (id) => (known[id] ??= id === site.net && site.pin === -1 ? String(site.stuck) : driver(id));
  const captured = (flipFlop) => pin(circuit.faninStart[circuit.inputCount + flipFlop]);

  const outputs = [...circuit.outputs].map((id) =>
    id === site.net && site.pin === -2 ? String(site.stuck) : net(id),
  );
  const next = [...state].map((held, flipFlop) => {
    if (design.scan.includes(flipFlop)) return held;
    const group = design.groups.findIndex((members) => members.includes(flipFlop));
    return group < 0 || !step.clocks || step.clocks.includes(group) ? captured(flipFlop) : held;
  });
  return { observed: [...outputs, ...design.scan.map(captured)].join(''), next: next.join(''), net };
}

const clash = (good: string, faulty: string) =>
  [...good].some((value, at) => ['01', '10'].includes(value + faulty[at]));

export function plainResponses(design, fault, steps) {
  let state = plainStart(design);
  return steps.map((step) => {
    const { observed, next } = plainStep(design, fault, state, step);
    state = next;
    return observed;
  });
}

/** For each fault, the first step that detects it, or −1. */
export function plainGrade(design, faults, steps) {
  const good = plainResponses(design, null, steps);
  return Array.from(faults, (fault) => {
    let state = plainStart(design);
    return steps.findIndex((step, index) => {
      const { observed, next } = plainStep(design, fault, state, step);
      state = next;
      return clash(good[index], observed);
    });
  });
}

export const binaryWords = (length: number) =>
  Array.from({ length: 2 ** length }, (_, value) => (2 ** length + value).toString(2).slice(1));

export function everyStep(design) {
  const groups = [...design.groups.keys()];
  const modes = design.anySubset
    ? binaryWords(groups.length).map((bits) => groups.filter((group) => bits[group] === '1'))
    : [groups, ...groups.map((group) => [group])];
  return binaryWords(design.circuit.inputCount).flatMap((inputs) =>
    binaryWords(design.scan.length).flatMap((scan) => modes.map((clocks) => ({ inputs, scan, clocks }))),
  );
}

/** The length of a shortest test, by trying every step from every pair of states; Infinity if there is none. */
export function plainShortestTest(design, fault, good = plainStart(design), faulty = good) {
  const steps = everyStep(design);
  const depths = new Map([[`${good}/${faulty}`, 0]]);
  for (const [pair, depth] of depths) {
    const [goodState, faultyState] = pair.split('/');
    for (const step of steps) {
      const [a, b] = [plainStep(design, null, goodState, step), plainStep(design, fault, faultyState, step)];
      if (clash(a.observed, b.observed)) return depth + 1;
      if (!depths.has(`${a.next}/${b.next}`)) depths.set(`${a.next}/${b.next}`, depth + 1);
    }
  }
  return Infinity;
}
