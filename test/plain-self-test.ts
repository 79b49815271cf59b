// A self-test clock by clock, in arrays of bits. It takes the wiring's lists, and shares no algorithm with the engine.

import { siteOf } from '../src/engine/circuit/faults';
import { GATE_NAMES } from '../src/engine/circuit/gates';

export const bitsOf = (value, degree) =>
  Array.from({ length: degree }, (_, place) => Number((BigInt(value) >> BigInt(place)) & 1n));
export const numberOf = (bits) => BigInt(`0b${bits.toReversed().join('')}`);
const parity = (bits) => bits.filter(Boolean).length % 2;

export function plainClock({ exponents, feedback }, bits) {
  if (feedback === 'external') return [...bits.slice(1), parity(exponents.slice(1).map((tap) => bits[tap]))];
  return bits.map((_, stage) => (bits[stage - 1] ?? 0) ^ (exponents.includes(stage) ? bits.at(-1) : 0));
}

const GATES = {
  AND: (all) => all.every(Boolean),
  NAND: (all) => !all.every(Boolean),
  OR: (all) => all.some(Boolean),
  NOR: (all) => !all.some(Boolean),
  XOR: parity,
  XNOR: (all) => !parity(all),
  NOT: ([a]) => !a,
  buffer: ([a]) => a,
  'constant 0': () => 0,
  'constant 1': () => 1,
};

/** The sinks' values. `sources` are the inputs, the flip-flops and the control points' enables. */
export function plainResponse(circuit, points, fault, sources) {
  const site = fault === null ? { net: -1 } : siteOf(circuit, fault);
  const stuckOr = (net, pin, value) => (site.net === net && site.pin === pin ? site.stuck : value);
  const controls = points.filter(({ kind }) => kind !== 'observe');
  const own = circuit.inputCount + circuit.flipFlopCount;
  const [driven, read] = [[], []];
  const pinsOf = (net) =>
    [...circuit.fanin.slice(circuit.faninStart[net], circuit.faninStart[net + 1])].map((input, place) =>
      stuckOr(input, circuit.faninStart[net] + place, read[input]),
    );
  for (let net = 0; net < circuit.netCount; net++) {
    const value = net < own ? sources[net] : Number(GATES[GATE_NAMES[circuit.types[net]]]?.(pinsOf(net)));
    const control = controls.findIndex((point) => point.net === net);
    driven[net] = stuckOr(net, -1, value);
    read[net] = control >= 0 && sources[own + control] ? Number(controls[control].kind.at(-1)) : driven[net];
  }
  return [
    ...[...circuit.outputs].map((net) => stuckOr(net, -2, read[net])),
    ...Array.from({ length: circuit.flipFlopCount }, (_, each) => pinsOf(circuit.inputCount + each)[0]),
    ...points.filter(({ kind }) => kind === 'observe').map(({ net }) => driven[net]),
  ];
}

/** The patterns, the responses, and both registers before each clock and after the last. */
export function plainSelfTest({ circuit, points, channels, chains, shifts }, setup, fault = null) {
  let [lfsr, misr] = [bitsOf(setup.seed, setup.lfsr.exponents[0]), bitsOf(0, setup.misr.exponents[0])];
  let cells = chains.map((chain) => chain.map(() => NaN));
  const [patterns, responses, states] = [[], [], [[numberOf(lfsr), 0n]]];
  const fed = () => channels.map((taps) => parity(taps.map((stage) => lfsr[stage])));
  const clock = (entering) => {
    lfsr = plainClock(setup.lfsr, lfsr);
    if (entering) misr = plainClock(setup.misr, misr);
    entering?.forEach((bit, input) => (misr[input % misr.length] ^= bit));
    states.push([numberOf(lfsr), numberOf(misr)]);
  };
  const load = () => {
    for (let shift = 0; shift < shifts; shift++) {
      const [leaving, coming] = [cells.map((chain) => chain.at(-1)), fed()];
      cells = cells.map((chain, index) => [coming[index], ...chain.slice(0, -1)]);
      clock(responses.length > 0 ? leaving : null);
    }
  };
  while (patterns.length < setup.patterns) {
    load();
    const pattern = shifts > 0 ? [] : fed();
    chains.forEach((chain, index) =>
      chain.forEach(({ source }, place) => source >= 0 && (pattern[source] = cells[index][place])),
    );
    const response = plainResponse(circuit, points, fault, pattern);
    patterns.push(pattern.join(''));
    responses.push(response.join(''));
    cells = chains.map((chain) => chain.map(({ sink }) => response[sink] ?? 0));
    clock(shifts > 0 ? null : response);
  }
  load();
  return { patterns, responses, states, signature: numberOf(misr) };
}
