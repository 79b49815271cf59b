// Faults of which no two have a test in common need a step each, so their number bounds any test from below.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { largeClique } from '../../graph/large-clique';
import { networkOf } from '../../sim/network';
import { Random } from '../../support/random';
import { Cover } from './cover';
import { cubeSearchOf, type CubeSearch } from './cube-search';

const MOST_CANDIDATES = 6000;
/** A fault that more steps detect is hardly one of those sought. */
const MOST_DETECTIONS = 4;
/** Values that the candidates need, all together. */
const MOST_NEEDS = 1.5e6;

/** Some of the `faults` that independent `steps` detect, no two of which any step can detect together. */
export function incompatibleFaults(
  design: Design,
  faults: readonly Fault[],
  steps: readonly Step[],
): Fault[] {
  const search = cubeSearchOf(design);
  const candidates: Fault[] = [];
  const needs: Int32Array[] = [];
  let room = MOST_NEEDS;
  for (const fault of likeliestFirst(design, faults, steps).slice(0, MOST_CANDIDATES)) {
    const needed = needsOf(search, fault);
    candidates.push(fault);
    needs.push(needed);
    if ((room -= needed.length) < 0) break;
  }
  return candidates.length > 0
    ? largeClique(contradictions(needs)).map((index) => candidates[index])
    : faults.slice(0, 1);
}

/** A net that every test of one fault sets to `value`, and every test of `other` to the opposite. */
export interface Clash {
  readonly other: Fault;
  readonly net: number;
  readonly value: number;
}

/** Why `fault` shares no step with each of `others`, as far as implication shows. */
export function clashesOf(design: Design, fault: Fault, others: readonly Fault[]): Clash[] {
  const [search, { literalOf }] = [cubeSearchOf(design), networkOf(design)];
  const needed = new Set(needsOf(search, fault));
  const netOf = new Map<number, number>();
  for (let net = literalOf.length - 1; net >= 0; net--) netOf.set(literalOf[net] >> 1, net);
  return others.flatMap((other) => {
    // The earliest need is the most direct.
    const literal = needsOf(search, other).find((each) => needed.has(each ^ 1) && netOf.has(each >> 1));
    if (literal === undefined) return [];
    const net = netOf.get(literal >> 1) ?? 0;
    return { other, net, value: literal ^ literalOf[net] };
  });
}

/** In a short test the faults sought are essential, and likeliest in the steps that have few essential faults. */
function likeliestFirst(design: Design, faults: readonly Fault[], steps: readonly Step[]): Fault[] {
  const cover = new Cover(design, faults);
  cover.add(steps);
  const random = new Random(1);
  const ranks = new Map<number, number>();
  for (const member of cover.members)
    random.shuffled(cover.essential(member)).forEach((fault, rank) => ranks.set(fault, rank));
  let ranked = [...ranks].sort((a, b) => a[1] - b[1]).map(([fault]) => fault);
  for (let count = 2; count <= MOST_DETECTIONS; count++) ranked = ranked.concat(cover.detectedBy(count));
  return ranked.map((index) => faults[index]);
}

/** The literals that are true in every test of a fault, as far as implication shows. */
function needsOf(search: CubeSearch, fault: Fault): Int32Array {
  const { good, wiring } = search;
  search.restart();
  search.assumeNeeds(wiring.injectionOf(fault));
  return good.trail.slice(good.bottom, good.size);
}

/** For each list of literals, a bit for each other list that has the opposite of one of them. */
function contradictions(needs: readonly Int32Array[]): Int32Array[] {
  const words = (needs.length + 31) >> 5;
  const holders = new Map<number, Int32Array>();
  needs.forEach((literals, index) => {
    for (const literal of literals) {
      const bits = holders.get(literal) ?? new Int32Array(words);
      bits[index >> 5] |= 1 << index;
      holders.set(literal, bits);
    }
  });
  return needs.map((literals) => {
    const row = new Int32Array(words);
    for (const literal of literals) {
      const bits = holders.get(literal ^ 1);
      for (let word = 0; bits && word < words; word++) row[word] |= bits[word];
    }
    return row;
  });
}
