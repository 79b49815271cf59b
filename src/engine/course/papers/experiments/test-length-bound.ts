// Hudli and Seth's Table 2, with the longest test that a fault really needs.

import { searchPairs } from '../../../atpg/exact/pair-search';
import { makeDesign, type Design } from '../../../circuit/design';
import { collapsedFaults } from '../../../circuit/faults';
import { testLengthBound, type TestLengthBound } from '../../../measures/bound';
import { summarize } from '../../../measures/structure';
import { startSnapshot } from '../../../sim/snapshot';
import { counted, roughly } from '../../../support/words';
import { UNKNOWN_CAUSE } from '../comparison';
import { figureText, isBelow, NO_FIGURE, spanOf } from '../figures';
import type { Figure, Figures, Measurements } from '../table';
import { isQuickToExhaust } from './initialization';

const WORK_FOR_EACH_FAULT = 1e8;

const big = (value: bigint): Figure => (value < 1e9 ? Number(value) : roughly(value));
const highest = (values: readonly bigint[]): bigint => values.reduce((a, b) => (a > b ? a : b), 0n);

/** The shortest test of the hardest fault, if every fault's search ends. */
function longestTest(design: Design): Figure {
  if (!isQuickToExhaust(design)) return NO_FIGURE;
  let longest = 0;
  for (const fault of collapsedFaults(design.circuit)) {
    const result = searchPairs(design, fault, startSnapshot(design), WORK_FOR_EACH_FAULT);
    if (result.verdict === 'limit') return NO_FIGURE;
    if (result.verdict === 'test') longest = Math.max(longest, result.steps.length);
  }
  return longest;
}

/** Submachines in series add, so no reading of the procedure gives less than this. */
function heaviestChain({ vertices, graph }: TestLengthBound): bigint {
  const ending: bigint[] = [];
  for (const [vertex, { bound }] of vertices.entries())
    ending.push(bound + highest(graph.predecessors[vertex].map((source) => ending[source])));
  return highest(ending);
}

/** Why a printed figure cannot be the bound of a submachine, if it cannot. */
function noPowerOfThree(printed: Figure | undefined, ours: Figure, flipFlops: number): string | undefined {
  const value = spanOf(printed)?.[0];
  if (!value) return undefined;
  const exponent = Math.floor(Math.log(value) / Math.log(3));
  if ([exponent, exponent + 1].some((each) => big(3n ** BigInt(each)) === printed)) return undefined;
  const [printedDigits, ourDigits] = [printed, ours].map((figure) => String(figure).split('×')[0]);
  return (
    `A submachine’s bound is a power of 3, and the printed one lies between those for ${exponent} and ${exponent + 1} flip-flops. ` +
    `The largest submachine has ${flipFlops}${printedDigits === ourDigits ? ', which gives the printed digits with another exponent' : ''}.`
  );
}

export function bounds({ circuit }: Design, printed: Figures): Measurements {
  const design = makeDesign(circuit);
  const [found, summary] = [testLengthBound(design), summarize(circuit)];
  const own = found.vertices
    .flatMap(({ bound }) => (bound > 0 ? bound : []))
    .sort((a, b) => (a < b ? -1 : 1));
  const [largest, chain] = [big(own.at(-1) ?? 0n), big(heaviestChain(found))];
  const notAPower = noPowerOfThree(printed.largest, largest, summary.largestSubmachine);

  const whyAnotherBound = (): string | undefined => {
    if (notAPower && printed.bound === printed.largest) return notAPower;
    if (isBelow(printed.bound, chain))
      return `The printed bound is too low by the paper’s own rule: one chain of submachines in series adds up to ${figureText(chain)}, and those in parallel add the rest of ours.`;
    if (largest === 1)
      return `Every submachine counts 1 and a product of ones is 1, so the bound is the longest chain, ${chain}. How the paper gets more is unknown.`;
    return undefined;
  };
  const isMisprint =
    printed.submachines === 1 && printed.largest === big(3n ** BigInt(circuit.flipFlopCount));
  return {
    flipFlops: {
      value: circuit.flipFlopCount,
      reason: isMisprint
        ? `A misprint: the same row has one submachine with a bound of ${printed.largest}, which is that of ${circuit.flipFlopCount} flip-flops.`
        : undefined,
    },
    submachines: {
      value: summary.submachines,
      reason: `The S-graph has ${counted(summary.submachines, 'strongly connected component')}. ${UNKNOWN_CAUSE}`,
    },
    largest: { value: largest, reason: notAPower },
    smallest: { value: big(own.at(0) ?? 0n) },
    bound: { value: big(found.bound.value), reason: whyAnotherBound() },
    longest: { value: longestTest(design) },
  };
}
