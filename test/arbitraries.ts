import fc from 'fast-check';
import { canReset, makeDesign } from '../src/engine/circuit/design';
import { digraph } from '../src/engine/graph/digraph';
import { circuitFrom } from './benchmarks';

const KINDS = ['AND', 'NAND', 'OR', 'NOR', 'AND', 'OR', 'NOR', 'NAND', 'XOR', 'XNOR', 'NOT', 'NOT', 'BUFF'];
const pick = fc.noBias(fc.nat(9999));
const picks = (minLength: number, maxLength: number) => fc.array(pick, { minLength, maxLength, size: 'max' });

/** Netlists with repeated pins, dangling gates and, unless `tidy`, constants and undriven nets. */
export function netlists({ inputs = 3, flipFlops = 4, gates = 14, tidy = false } = {}) {
  const shape = fc.record({
    inputCount: fc.integer({ min: 1, max: inputs }),
    captures: picks(0, flipFlops),
    logic: fc.array(fc.tuple(pick, picks(1, 3)), { minLength: 2, maxLength: gates, size: 'max' }),
    outputs: picks(1, 3),
    odd: fc.subarray(tidy ? [] : ['gnd', 'vdd', 'floating']),
  });
  return shape.map(({ inputCount, captures, logic, outputs, odd }) => {
    const nets = Array.from({ length: inputCount }, (_, index) => `i${index}`);
    const lines = nets.map((net) => `INPUT(${net})`);
    nets.push(...captures.map((_, index) => `q${index}`), ...odd);
    logic.forEach(([kind, sources], index) => {
      const name = KINDS[kind % KINDS.length];
      const pins = (name === 'NOT' || name === 'BUFF' ? sources.slice(0, 1) : sources).map(
        (each) => nets[each % nets.length],
      );
      lines.push(`g${index} = ${name}(${pins})`);
      nets.push(`g${index}`);
    });
    // Two picks in three are gates, which keeps most of the logic in use.
    const late = (choice: number) => (choice % 3 ? `g${choice % logic.length}` : nets[choice % nets.length]);
    captures.forEach((choice, index) => lines.push(`q${index} = DFF(${late(choice)})`));
    for (const net of new Set([nets.at(-1), ...outputs.map(late)])) lines.push(`OUTPUT(${net})`);
    return lines.join('\n');
  });
}

export const circuits = (size = {}) => netlists(size).map((text) => circuitFrom(text));

/** Every kind of design: up to three groups, always-clocked and scan flip-flops, subsets, every start. */
export function designs(size = {}) {
  const choices = fc.record({
    circuit: circuits(size),
    groupCount: fc.integer({ min: 1, max: 3 }),
    extraRoles: fc.constantFrom([], [], ['always'], ['scan'], ['always', 'scan']),
    roles: picks(16, 16),
    anySubset: fc.boolean(),
    start: fc.constantFrom('unknown', 'unknown', 'reset', 'resettable'),
  });
  return choices.map(({ circuit, groupCount, extraRoles, roles, anySubset, start }) => {
    const groups = Array.from({ length: groupCount }, (): number[] => []);
    const scan: number[] = [];
    const lists = [...groups, ...extraRoles.map((role) => (role === 'scan' ? scan : []))];
    for (let index = 0; index < circuit.flipFlopCount; index++)
      lists[roles[index % 16] % lists.length].push(index);
    return makeDesign(circuit, { groups, scan, anySubset, start });
  });
}

/** Full scan, with the chain in any order. */
export const scannedDesigns = (size = {}) =>
  circuits(size).chain((circuit) => {
    const all = [...Array(circuit.flipFlopCount).keys()];
    return fc.shuffledSubarray(all, { minLength: all.length }).map((scan) => makeDesign(circuit, { scan }));
  });

export function sequences(design, maxLength = 12, values = '010101X') {
  const text = (length: number) =>
    fc.string({ unit: fc.constantFrom(...values), minLength: length, maxLength: length });
  const groups = [...design.groups.keys()];
  const clocks = design.anySubset
    ? fc.subarray(groups)
    : fc.constantFrom(undefined, ...groups.map((group) => [group]));
  const plain = fc.record({
    inputs: text(design.circuit.inputCount),
    scan: text(design.scan.length),
    clocks,
  });
  const step = canReset(design)
    ? fc.tuple(plain, pick).map(([each, draw]) => (draw % 5 ? each : { ...each, reset: true }))
    : plain;
  return fc.array(step, { minLength: 1, maxLength, size: 'max' });
}

export const designsWithSteps = (size = {}, maxLength = 12, values = '010101X') =>
  designs(size).chain((design) => fc.tuple(fc.constant(design), sequences(design, maxLength, values)));

export function digraphs(maxVertices = 8) {
  return fc
    .tuple(fc.integer({ min: 1, max: maxVertices }), fc.integer({ min: 1, max: 8 }))
    .chain(([count, density]) =>
      picks(count * count, count * count).map((draws) => {
        const vertices = [...Array(count).keys()];
        return digraph(
          vertices.map((a) => vertices.filter((b) => a !== b && draws[a * count + b] % 10 < density)),
        );
      }),
    );
}

/** For a slow property. Unlike a fixed count, it still grows with FUZZ_RUNS. */
export const shareOfRuns = (share: number) => ({
  numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns),
});
