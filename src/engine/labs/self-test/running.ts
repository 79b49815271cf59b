// Puts a self-test's patterns through the fault simulator, a word of them at a time.

import { collapsedFaults, type Fault } from '../../circuit/faults';
import type { TestPoint } from '../../circuit/test-point';
import { coreOf, piecesOf } from '../../dft/test-points/core';
import { UNDETECTED } from '../../sim/fault-simulator';
import { Machine, type KernelName } from '../../sim/machine';
import { startSnapshot } from '../../sim/snapshot';
import { PatternSource } from './patterns';
import type { Wiring } from './wiring';

/** The faults of a run: a list of the user's, or else the collapsed one. */
export type Listed = readonly Fault[] | undefined;

export function faultsOf(
  { circuit, points }: Wiring,
  listed: Listed,
): ReturnType<typeof piecesOf> & { own: Int32Array } {
  const own = listed ? Int32Array.from(listed) : collapsedFaults(circuit);
  return { own, ...piecesOf(circuit, points, own, listed === undefined) };
}

export class Run {
  readonly machine: Machine;
  /** The word that is set holds `count` patterns, from the one numbered `first`. */
  first = 0;
  count = 0;
  private readonly source: PatternSource;
  private readonly words: Int32Array;

  /** Fault i is the machine's group i. `probes` are further sinks. */
  constructor(
    private readonly wiring: Wiring,
    faults: Int32Array,
    sinksAre: Parameters<typeof coreOf>[2],
    { kernel, probes = [] }: { kernel?: KernelName; probes?: readonly TestPoint[] } = {},
  ) {
    const { design, faultOf } = coreOf(wiring.circuit, [...wiring.points, ...probes], sinksAre);
    this.machine = new Machine(design, kernel);
    this.machine.load(faults.map(faultOf), startSnapshot(design), 'group');
    this.source = new PatternSource(wiring);
    this.words = new Int32Array((wiring.draws.length * this.machine.lanes) / 32);
  }

  /** Sets the next word of patterns, if there is one. */
  next(): boolean {
    const { machine } = this;
    this.first += this.count;
    this.count = Math.min(machine.lanes, this.wiring.patterns - this.first);
    if (this.count === 0) return false;
    this.source.fill(this.words, machine.lanes / 32);
    machine.setWords(this.words);
    return true;
  }
}

/** For each fault, the first pattern after which a wrong bit is on its way to the MISR, or UNDETECTED. */
export function firstDetections(wiring: Wiring, listed?: Listed, kernel?: KernelName): Int32Array {
  const { own, faults, ownerOf } = faultsOf(wiring, listed);
  const run = new Run(wiring, faults, 'outputs', { kernel });
  const detectedAt = new Int32Array(faults.length).fill(UNDETECTED);
  let left = faults.length;
  const detect = (group: number, lane: number): boolean => {
    if (lane < run.count) detectedAt[group] = run.first + lane;
    run.machine.dropGroup(group);
    left--;
    return true;
  };
  while (left > 0 && run.next()) run.machine.advance(detect);
  for (let piece = own.length; piece < faults.length; piece++) {
    const times = [detectedAt[piece], detectedAt[ownerOf[piece]]];
    detectedAt[ownerOf[piece]] = times.includes(UNDETECTED) ? UNDETECTED : Math.max(...times);
  }
  return detectedAt.slice(0, own.length);
}
