// From what a chip answered to the stuck-at faults that could be its cause. Each fault that can reach a failing output
// is simulated on every vector, and its whole response is set against the chip's.

import { firstGate } from '../../circuit/circuit';
import { cone } from '../../circuit/cones';
import type { Design } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { collapsedFaults, representative, siteOf, type Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { observedNets } from '../../circuit/observed';
import { valueAt, type Step } from '../../circuit/steps';
import { differ } from '../../sim/logic';
import { responseSimulatorOf } from '../../sim/response-simulator';
import { cheapest } from '../../support/lists';
import { memo } from '../../support/memo';

/** What a tester recorded. A response may be missing or end early, and an X in it says nothing. */
export interface Log {
  readonly steps: readonly Step[];
  readonly responses: readonly (string | undefined)[];
}

/** A class of equivalent faults. The counts are of values in the responses. */
export interface Candidate {
  /** The member of the collapsed list comes first. */
  readonly faults: readonly Fault[];
  /** Whether nothing in the log speaks against it. */
  readonly exact: boolean;
  /** Failures that the fault would cause, failures that it would not, and passes that it would have failed. */
  readonly explained: number;
  readonly unexplained: number;
  readonly mispredicted: number;
  /** From 1. Candidates share it if this log cannot tell them apart. */
  readonly rank: number;
}

/** One wrong value: its step, and its place in the response. */
export type Failure = readonly [step: number, place: number];

export interface Diagnosis {
  readonly failures: readonly Failure[];
  /** Every exact one, then the best of the others. None if the chip passes. */
  readonly candidates: readonly Candidate[];
  /** Where none is exact: a few faults that each explain failures which those before them do not. */
  readonly together: readonly { readonly fault: Fault; readonly explained: number }[];
}

export const PARTIAL_MATCHES = 30;
const MOST_TOGETHER = 4;

/** What a value of the log is to a fault: not known, a pass, a failure, or a failure that another fault explains. */
const [UNSEEN, PASSED, FAILED, COVERED] = [0, 1, 2, 3];

interface Score {
  readonly fault: Fault;
  explained: number;
  mispredicted: number;
  /** Two sums of hashes of its wrong values: equal for equal responses. */
  readonly signature: [number, number];
}

const classesOf = memo((circuit: Design['circuit']): ReadonlyMap<Fault, readonly Fault[]> => {
  const classes = new Map(Array.from(collapsedFaults(circuit), (fault) => [fault, [fault]]));
  for (const fault of faultsOfKind(circuit, 'all'))
    if (!classes.has(fault)) classes.get(representative(circuit, fault))?.push(fault);
  return classes;
});

function mixed(value: number, factor: number): number {
  const product = Math.imul(value ^ (value >>> 15), factor);
  return Math.imul(product ^ (product >>> 13), 0xc2b2ae35) ^ (product >>> 16);
}

/** A log set against the good circuit, with all its values in one row. */
class Evidence {
  readonly failures: Failure[] = [];
  private readonly width: number;
  private readonly seen: Uint8Array;
  private readonly verdicts: Uint8Array;

  constructor(
    private readonly design: Design,
    private readonly log: Log,
  ) {
    const width = (this.width = observedNets(design).length);
    const good = responseSimulatorOf(design).good(log.steps);
    this.seen = new Uint8Array(good.length);
    this.verdicts = new Uint8Array(good.length).fill(UNSEEN);
    log.responses.forEach((response = '', step) => {
      for (let place = 0, at = step * width; place < response.length; place++, at++) {
        this.seen[at] = valueAt(response, place);
        if (this.seen[at] !== X) this.verdicts[at] = differ(good[at], this.seen[at]) ? FAILED : PASSED;
        if (this.verdicts[at] === FAILED) this.failures.push([step, place]);
      }
    });
  }

  /** The collapsed faults from which a path leads to a failing output. */
  suspects(): Fault[] {
    const { circuit } = this.design;
    const failing = new Set(this.failures.map(([, place]) => observedNets(this.design)[place]));
    const reaches = cone(circuit, failing, 'backward', (net) => net >= firstGate(circuit));
    return [...collapsedFaults(circuit)].filter((fault) => reaches[siteOf(circuit, fault).net]);
  }

  /** Of the faults that explain something. Where a fault gives an X, the chip may have given either value. */
  scores(faults: readonly Fault[]): Score[] {
    const { seen, verdicts } = this;
    const scores = faults.map((fault): Score => ({
      fault,
      explained: 0,
      mispredicted: 0,
      signature: [0, 0],
    }));
    responseSimulatorOf(this.design).forEachDifference(faults, this.log.steps, (index, at, value) => {
      const score = scores[index];
      if (verdicts[at] === FAILED) score.explained++;
      else if (verdicts[at] === PASSED && differ(value, seen[at])) score.mispredicted++;
      else return;
      score.signature[0] = (score.signature[0] + mixed(at + 1, 0x85ebca6b)) | 0;
      score.signature[1] = (score.signature[1] + mixed(at + 1, 0x9e3779b1)) | 0;
    });
    return scores.filter(({ explained }) => explained > 0);
  }

  /** From now on, the failures that this fault explains count for no other. */
  cover(fault: Fault): void {
    responseSimulatorOf(this.design).forEachDifference([fault], this.log.steps, (_, at) => {
      if (this.verdicts[at] === FAILED) this.verdicts[at] = COVERED;
    });
  }

  /** The values that a fault would get wrong, as far as the log has them. */
  predictions(fault: Fault): Failure[] {
    const { seen, verdicts, width } = this;
    const predicted: Failure[] = [];
    responseSimulatorOf(this.design).forEachDifference([fault], this.log.steps, (_, at, value) => {
      if (verdicts[at] === FAILED || (verdicts[at] === PASSED && differ(value, seen[at])))
        predicted.push([Math.floor(at / width), at % width]);
    });
    return predicted;
  }
}

/** The greatest gain is the least disagreement, since the number of failures is the same for all. */
const gainOf = ({ explained, mispredicted }: Score): number => explained - mispredicted;

/** Greedily, and so with no promise that the chip has these faults. */
function jointCauses(evidence: Evidence, first: readonly Score[]): Diagnosis['together'] {
  const chosen: { fault: Fault; explained: number }[] = [];
  for (let scores = first; chosen.length < MOST_TOGETHER;) {
    // Two faults rarely hide each other, so a true one predicts few failures that did not happen.
    const best = cheapest(scores, ({ explained, mispredicted }) => 4 * mispredicted - explained);
    if (!best || gainOf(best) <= 0) break;
    chosen.push({ fault: best.fault, explained: best.explained });
    evidence.cover(best.fault);
    scores = evidence.scores(scores.map(({ fault }) => fault));
  }
  return chosen.length > 1 ? chosen : [];
}

/** Needs a design in which every flip-flop is scanned. */
export function diagnose(design: Design, log: Log, partialMatches = PARTIAL_MATCHES): Diagnosis {
  const evidence = new Evidence(design, log);
  const { failures } = evidence;
  const scores = evidence.scores(evidence.suspects());
  scores.sort(
    (a, b) =>
      gainOf(b) - gainOf(a) ||
      a.mispredicted - b.mispredicted ||
      a.signature[0] - b.signature[0] ||
      a.signature[1] - b.signature[1] ||
      a.fault - b.fault,
  );
  const exactCount = scores.filter((score) => gainOf(score) === failures.length).length;
  const together = exactCount > 0 ? [] : jointCauses(evidence, scores);
  const candidates: Candidate[] = [];
  let rank = 0;
  scores.forEach(({ fault, explained, mispredicted, signature }, index) => {
    if (String(signature) !== String(scores[index - 1]?.signature)) rank++;
    if (index >= exactCount + partialMatches && together.every((cause) => cause.fault !== fault)) return;
    candidates.push({
      faults: classesOf(design.circuit).get(fault) ?? [fault],
      exact: index < exactCount,
      ...{ explained, unexplained: failures.length - explained, mispredicted, rank },
    });
  });
  return { failures, candidates, together };
}

/** Where the log would show failures if the chip had this fault. */
export function predictedFailures(design: Design, log: Log, fault: Fault): Failure[] {
  return new Evidence(design, log).predictions(fault);
}
