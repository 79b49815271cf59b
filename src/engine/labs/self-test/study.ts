// What a self-test detects, what COP expects of it, and what it costs.

import type { Curve } from '../../atpg/test-run';
import { chanceWithin, cop, detectionChance } from '../../measures/cop';
import { UNDETECTED } from '../../sim/fault-simulator';
import { range, sum } from '../../support/lists';
import { costOf, insertSelfTest, type SelfTestCost } from './hardware';
import { distinctPatterns } from './period';
import { faultsOf, firstDetections, type Listed } from './running';
import { goldenSignature } from './signatures';
import type { Wiring } from './wiring';

export interface SelfTestStudy {
  readonly faults: Int32Array;
  /** By fault: the first pattern that detects it, before the MISR, and COP's chance for one pattern. */
  readonly detectedAt: Int32Array;
  readonly chances: Float64Array;
  readonly detected: number;
  readonly curve: Curve;
  readonly predicted: Curve;
  readonly signature: bigint;
  readonly repeatsAfter: bigint;
  readonly shifts: number;
  readonly chains: number;
  readonly cost: SelfTestCost;
}

/** 0, then about so many lengths in each doubling, up to `patterns`. */
function lengthsUpTo(patterns: number, perDoubling: number): number[] {
  const count = Math.ceil(Math.log2(patterns) * perDoubling);
  return [...new Set([0, ...range(count).map((step) => Math.floor(2 ** (step / perDoubling))), patterns])];
}

export function studySelfTest(wiring: Wiring, listed?: Listed): SelfTestStudy {
  const { circuit, points, patterns, shifts, chains } = wiring;
  const faults = faultsOf(wiring, listed).own;
  const [detectedAt, signature] = [firstDetections(wiring, listed), goldenSignature(wiring)];
  const measures = cop(circuit, points);
  const chances = Float64Array.from(faults, (fault) => detectionChance(circuit, measures, fault));
  const times = detectedAt.filter((time) => time !== UNDETECTED).sort();
  let detected = 0;
  const curve = lengthsUpTo(patterns, 24).map((length): [number, number] => {
    while (times[detected] < length) detected++;
    return [length, detected];
  });
  const predicted = lengthsUpTo(patterns, 3).map((length): [number, number] => [
    length,
    sum(chances.map((chance) => chanceWithin(chance, length))),
  ]);
  return {
    ...{ faults, detectedAt, chances, detected, curve, predicted, signature, shifts, chains: chains.length },
    repeatsAfter: distinctPatterns(wiring.lfsr, wiring.seed, shifts + 1),
    cost: costOf(circuit, insertSelfTest(wiring, signature)),
  };
}
