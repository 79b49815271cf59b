// How an LFSR and a MISR are wired to a circuit.
//
// A combinational circuit with no more inputs than the LFSR has stages takes a pattern straight from it at each clock.
// Any other gets scan chains: for each pattern the LFSR fills them through a phase shifter, the circuit's response is
// captured, and that goes to the MISR while the next pattern comes in.

import { dataNet, firstGate, type Circuit } from '../../circuit/circuit';
import { quoted } from '../../circuit/problems';
import { isControl, takesPlaceOf, type TestPoint } from '../../circuit/test-point';
import { unknownSources } from '../../dft/test-points/core';
import type { NamedPoint, SelfTestSetup } from '../../formats/documents/self-test-setup';
import { cheapest, range } from '../../support/lists';
import { memo } from '../../support/memo';
import { Random } from '../../support/random';
import { exponentsOf } from './polynomial';
import { Register } from './register';

/** A place in a chain: the core's source that it drives, and the sink that it captures. Either may be −1. */
export interface Cell {
  readonly source: number;
  readonly sink: number;
}

/** A channel's output at one of a pattern's clocks. */
export interface Draw {
  readonly channel: number;
  readonly clock: number;
}

/** A bit that enters the MISR, so many clocks before the last of its pattern. Input k goes to stage k modulo the degree. */
export interface Entry {
  readonly input: number;
  readonly delay: number;
}

export interface Wiring {
  readonly circuit: Circuit;
  readonly points: readonly TestPoint[];
  readonly lfsr: Register;
  readonly seed: bigint;
  readonly misr: Register;
  readonly patterns: number;
  /** For each pattern; 0 without chains. The LFSR runs for one clock more, and the MISR only while they shift. */
  readonly shifts: number;
  /** The LFSR's stages whose sum each channel is. Channel k feeds chain k, or without chains source k. */
  readonly channels: readonly (readonly number[])[];
  /** Each from its input to its output. */
  readonly chains: readonly (readonly Cell[])[];
  /** By source, and by sink. */
  readonly draws: readonly Draw[];
  readonly entries: readonly Entry[];
}

const netsByName = memo((circuit: Circuit) => new Map(circuit.names.map((name, net) => [name, net])));

/** @cheap Those whose nets the circuit has. Of two that cannot both be there, the first counts. */
export function pointsOf(circuit: Circuit, named: readonly NamedPoint[]): TestPoint[] {
  return named
    .filter((point, place) => named.findIndex((other) => takesPlaceOf(point, other)) === place)
    .map(({ net, kind }) => ({ net: netsByName(circuit).get(net) ?? -1, kind }))
    .filter(({ net }) => net >= 0);
}

/** @cheap The net of each of the core's sinks. */
export function sinkNets(circuit: Circuit, points: readonly TestPoint[]): number[] {
  return [
    ...circuit.outputs,
    ...range(circuit.flipFlopCount).map((flipFlop) => dataNet(circuit, flipFlop)),
    ...points.filter((point) => !isControl(point)).map(({ net }) => net),
  ];
}

/** @cheap Why the circuit has no signature, if so, and the line that is to blame. */
export function obstacleTo(
  circuit: Circuit,
  points: readonly TestPoint[],
): { line: number; cause: string } | null {
  const sources = unknownSources(circuit);
  const spoilt = sinkNets(circuit, points).find((net) => sources[net] >= 0);
  if (spoilt === undefined) return null;
  const [source, sink] = [sources[spoilt], spoilt].map((net) => quoted(circuit.names[net]));
  return {
    line: Math.max(1, circuit.sourceLines[sources[spoilt]]),
    cause: `nothing drives ${source}, and its X can reach the MISR at ${sink}; one X spoils a signature, so drive that net`,
  };
}

/** Test points get chains of their own, so that adding one changes no other bit of any pattern. */
export function wire(
  circuit: Circuit,
  setup: SelfTestSetup,
  points: readonly TestPoint[] = pointsOf(circuit, setup.points),
): Wiring {
  const obstacle = obstacleTo(circuit, points);
  if (obstacle) throw new Error(obstacle.cause);
  const lfsr = new Register(setup.lfsr);
  const registers = { lfsr, seed: BigInt(setup.seed), misr: new Register(setup.misr) };
  const common = { circuit, points, patterns: setup.patterns, ...registers };
  const { inputCount, flipFlopCount, outputs } = circuit;

  if (flipFlopCount === 0 && inputCount <= lfsr.degree) {
    const sources = range(inputCount + points.filter(isControl).length);
    const stages = sources.slice(0, lfsr.degree).map((stage) => [stage]);
    return {
      ...{ ...common, shifts: 0, chains: [], channels: phaseShifter(lfsr, stages, sources.length, 1) },
      draws: sources.map((channel) => ({ channel, clock: 0 })),
      entries: sinkNets(circuit, points).map((_, input) => ({ input, delay: 0 })),
    };
  }

  // One cell serves an input and an output.
  const own: Cell[] = [
    ...range(Math.max(inputCount, outputs.length)).map((pin) => ({
      source: pin < inputCount ? pin : -1,
      sink: pin < outputs.length ? pin : -1,
    })),
    ...range(flipFlopCount).map((each) => ({ source: inputCount + each, sink: outputs.length + each })),
  ];
  let [sourceCount, sinkCount] = [firstGate(circuit), outputs.length + flipFlopCount];
  const added = points.map((point) =>
    isControl(point) ? { source: sourceCount++, sink: -1 } : { source: -1, sink: sinkCount++ },
  );
  const shifts = Math.ceil(own.length / setup.chains);
  const chains = [own, added].flatMap((cells) =>
    range(Math.ceil(cells.length / shifts)).map((chain) => cells.slice(chain * shifts, (chain + 1) * shifts)),
  );
  const [draws, entries] = [new Array<Draw>(sourceCount), new Array<Entry>(sinkCount)];
  chains.forEach((cells, chain) =>
    cells.forEach(({ source, sink }, place) => {
      if (source >= 0) draws[source] = { channel: chain, clock: shifts - 1 - place };
      if (sink >= 0) entries[sink] = { input: chain, delay: shifts - cells.length + place };
    }),
  );
  return {
    ...common,
    shifts,
    chains,
    channels: phaseShifter(lfsr, [], chains.length, shifts),
    draws,
    entries,
  };
}

const MOST_TRIES = 24;

/**
 * Every sum of stages gives the same sequence, at some phase. This adds sums of three until there are `count`, each at
 * least `distance` clocks from the others so that no two cells of a pattern get the same bit. A short LFSR has no room
 * for that, and gets those that overlap least.
 */
function phaseShifter(lfsr: Register, given: number[][], count: number, distance: number): number[][] {
  // A sum of stages moves through time as a state of the register with the other kind of feedback does.
  const dual = new Register({
    exponents: exponentsOf(lfsr.polynomial),
    feedback: lfsr.isInternal ? 'external' : 'internal',
  });
  const phasesOf = (sum: bigint): bigint[] => {
    const phases = [sum];
    while (phases.length < distance) phases.push(dual.next(phases[phases.length - 1]));
    return phases;
  };
  const random = new Random(lfsr.degree);
  const stage = (): bigint => 1n << BigInt(random.below(lfsr.degree));
  const taken = new Set(given.flatMap(([only]) => phasesOf(1n << BigInt(only))));
  const overlap = (phases: bigint[]): number => phases.filter((phase) => taken.has(phase)).length;
  const channels = [...given];
  while (channels.length < count) {
    const tried: bigint[][] = [];
    do tried.push(phasesOf(stage() ^ stage() ^ stage()));
    while (tried.length < MOST_TRIES && overlap(tried[tried.length - 1]) > 0);
    const phases = cheapest(tried, overlap) ?? [];
    for (const phase of phases) taken.add(phase);
    channels.push(exponentsOf(phases[0]));
  }
  return channels;
}

/** @cheap Clock cycles for so many patterns, with the last response shifted out. */
export function cyclesFor({ shifts }: Pick<Wiring, 'shifts'>, patterns: number): number {
  return patterns === 0 ? 0 : patterns * (shifts + 1) + shifts;
}

/** @cheap The clock before which a pattern's response is first in view: in the chains, or at the outputs. */
export function responseCycle({ shifts }: Pick<Wiring, 'shifts'>, pattern: number): number {
  return shifts === 0 ? pattern : (pattern + 1) * (shifts + 1);
}
