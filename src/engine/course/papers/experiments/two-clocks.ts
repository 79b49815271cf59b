// Einspahr, Seth and Agrawal's Table 2: one clock against two, on many samples of faults and at equal coverage.

import { Workbench, type Generator } from '../../../atpg/attack';
import { compact } from '../../../atpg/compaction';
import { chaseManyFaults, initialize } from '../../../atpg/directed/contest';
import { directedGenerator } from '../../../atpg/directed/generator';
import { Moves } from '../../../atpg/directed/moves';
import { suitsExactSearch } from '../../../atpg/exact/limits';
import { searchPairs } from '../../../atpg/exact/pair-search';
import { generateTests } from '../../../atpg/flow';
import { tally } from '../../../atpg/test-run';
import { makeDesign, type Design } from '../../../circuit/design';
import { collapsedFaults, type Fault } from '../../../circuit/faults';
import type { Step } from '../../../circuit/steps';
import { partitionByFeedbackSet } from '../../../dft/fvs-partition';
import { sGraphOf } from '../../../graph/s-graph';
import { grade, UNDETECTED } from '../../../sim/fault-simulator';
import { startSnapshot } from '../../../sim/snapshot';
import { neverStop } from '../../../support/job';
import { largest, range, sum } from '../../../support/lists';
import { Random } from '../../../support/random';
import { SAMPLE_SIZE, SAMPLES } from '../claims/clock-partitioning';
import { UNKNOWN_CAUSE } from '../comparison';
import { figureText, isAtMost, isBelow, NO_FIGURE, sampled, yesIf } from '../figures';
import type { Figure, Figures, Measured, Measurements } from '../table';

const STEPS_FOR_EACH_NET = 40;
const MOST_STEPS = 8000;
/** A little more than the longest of the paper's sequences. */
const MOST_WALK_STEPS = 400;
const COMPACTION_WORK = 3e6;
const EXACT_WORK = 1e7;
const FULL_RUNS = 3;

/** For one clock, and for two. */
type Pair<Value> = readonly Value[];

interface Sequence {
  readonly design: Design;
  readonly steps: readonly Step[];
  readonly detectedAt: Int32Array;
}

/** One sample of faults under both designs. */
export interface Contest {
  readonly detected: Pair<number>;
  /** The faults that both detect, and for each design a sequence that ends when it has detected the last of them. */
  readonly common: Int32Array;
  readonly sequences: Pair<Sequence>;
}

/** The nearest thing that we have to the paper's generator: no bursts of random steps, and no genetic search. */
const greedyWalk: Generator = (workbench) => {
  const moves = new Moves(workbench);
  initialize(workbench, moves);
  while (workbench.steps.length < workbench.attack.effort && [...workbench.openTargets()].length > 0)
    chaseManyFaults(workbench, moves);
};

function sampleOf({ circuit }: Design, seed: number): Fault[] {
  return new Random(seed)
    .shuffled([...collapsedFaults(circuit)])
    .slice(0, SAMPLE_SIZE)
    .sort((a, b) => a - b);
}

/** Two clocks may be used from the first step, as most of the paper's vectors were made in that mode. */
export function contest(designs: Pair<Design>, generator: Generator, effort: number, seed: number): Contest {
  const targets = sampleOf(designs[0], seed);
  const runs = designs.map((design) => {
    const attack = {
      targets,
      from: startSnapshot(design),
      effort,
      seed,
      serial: 0,
      history: [],
      normalModeOnly: false,
    };
    const workbench = new Workbench(design, attack, neverStop);
    generator(workbench);
    return {
      design,
      steps: workbench.steps,
      detectedAt: grade(design, Int32Array.from(targets), workbench.steps),
    };
  });
  const shared = range(targets.length).filter((index) =>
    runs.every(({ detectedAt }) => detectedAt[index] !== UNDETECTED),
  );
  return {
    detected: runs.map(({ detectedAt }) => detectedAt.filter((step) => step !== UNDETECTED).length),
    common: Int32Array.from(shared, (index) => targets[index]),
    sequences: runs.map(({ design, steps, detectedAt }) => {
      const times = Int32Array.from(shared, (index) => detectedAt[index]);
      return { design, steps: steps.slice(0, largest(times.map((step) => step + 1))), detectedAt: times };
    }),
  };
}

/** Null where compaction got nowhere. A second pass still gains, as it meets the faults in another order. */
function compactedLength({ design, ...sequence }: Sequence, faults: Int32Array): number | null {
  const once = compact(design, { ...sequence, faults, work: COMPACTION_WORK });
  return once && (compact(design, { ...once, faults, work: COMPACTION_WORK }) ?? once).steps.length;
}

const savings = (lengths: readonly Pair<number>[]): number[] =>
  lengths.flatMap(([one, two]) => (one > 0 ? 100 - (100 * two) / one : []));

/** By how much two clocks shorten the shortest tests, in sum, of the first sample's faults whose searches both end. */
function shortening(designs: Pair<Design>): Figure {
  if (!designs.every(suitsExactSearch)) return NO_FIGURE;
  const lengths = sampleOf(designs[0], 1).flatMap((fault) => {
    const pair: number[] = [];
    for (const design of designs) {
      const result = searchPairs(design, fault, startSnapshot(design), EXACT_WORK);
      if (result.verdict !== 'test') return [];
      pair.push(result.steps.length);
    }
    return [pair];
  });
  return sampled(savings([range(2).map((side) => sum(lengths.map((pair) => pair[side])))])).value;
}

/** The paper's figure is one draw, of faults that it does not name. `beyondChance` is said if no draw of ours reaches it. */
function againstOneDraw(
  values: readonly number[],
  printed: Figure | undefined,
  beyondChance: string,
): Measured {
  if (typeof printed !== 'number' || values.length === 0) return sampled(values);
  const [lowest, highest] = [Math.min(...values), Math.max(...values)].map(Math.round);
  const ours = `our ${values.length} samples give, ${[...new Set([lowest, highest])].map(figureText).join(' to ')}`;
  const reason =
    lowest <= printed && printed <= highest
      ? `The paper draws one sample, and this lies within what ${ours}.`
      : `This lies outside what ${ours}. ${beyondChance}`;
  return { ...sampled(values), reason };
}

async function mostInFullRuns(design: Design): Promise<number> {
  const counts = [];
  for (let seed = 1; seed <= FULL_RUNS; seed++)
    counts.push(
      tally(await generateTests(design, { engine: 'directed', seed, faults: sampleOf(design, seed) }))
        .detected,
    );
  return largest(counts);
}

export async function twoClocks({ circuit, start }: Design, printed: Figures): Promise<Measurements> {
  const groups = partitionByFeedbackSet(sGraphOf(circuit), 2);
  const designs = [makeDesign(circuit, { start }), makeDesign(circuit, { start, groups })];
  const effort = Math.min(MOST_STEPS, STEPS_FOR_EACH_NET * circuit.netCount);
  const contests = (generator: Generator, steps: number): Contest[] =>
    range(SAMPLES).map((sample) => contest(designs, generator, steps, sample + 1));
  const lengthsOf = ({ sequences }: Contest): number[] => sequences.map(({ steps }) => steps.length);
  const [searches, walks] = [
    contests(directedGenerator, effort),
    contests(greedyWalk, Math.min(effort, MOST_WALK_STEPS)),
  ];
  const compacted = searches.map(({ sequences, common }) =>
    sequences.map((each) => compactedLength(each, common)),
  );
  const lengths = searches.map((search, sample) =>
    lengthsOf(search).map((raw, side) => compacted[sample][side] ?? raw),
  );

  const detected = async (side: number, figure?: Figure): Promise<Measured> => {
    const counts = searches.map((search) => search.detected[side]);
    const byWalk = sampled(walks.map((walk) => walk.detected[side])).value;
    const inFull = isBelow(largest(counts), figure) ? await mostInFullRuns(designs[side]) : 0;
    const beyondChance = isAtMost(figure, inFull)
      ? `Our search is cut short at ${figureText(effort)} steps; a full run of it detects up to ${inFull}.`
      : `Contest’s greedy walk alone detects ${byWalk}. ${UNKNOWN_CAUSE}`;
    return againstOneDraw(counts, figure, beyondChance);
  };
  const vectors = (side: number, figure?: Figure): Measured => {
    const failures = compacted.filter((pair) => pair[side] === null).length;
    const raw = figureText(sampled(searches.map((search) => lengthsOf(search)[side])).value);
    const byWalk = figureText(sampled(walks.map((walk) => lengthsOf(walk)[side])).value);
    const compaction =
      failures > SAMPLES / 2
        ? `Ours are mostly random bursts, and compaction fails on ${failures} of them`
        : `Ours are compacted, from ${raw}`;
    const beyondChance = `The length is the generator’s. ${compaction}; Contest’s greedy walk alone takes ${byWalk}.`;
    return againstOneDraw(
      lengths.map((pair) => pair[side]),
      figure,
      beyondChance,
    );
  };
  const [gains, saved] = [searches.map(({ detected: [one, two] }) => two - one), savings(lengths)];
  const reaching = saved.filter((saving) => Math.round(saving) >= Number(printed.saved)).length;
  return {
    detectedByOne: await detected(0, printed.detectedByOne),
    detectedByTwo: await detected(1, printed.detectedByTwo),
    vectorsOfOne: vectors(0, printed.vectorsOfOne),
    vectorsOfTwo: vectors(1, printed.vectorsOfTwo),
    noFewer: {
      value: yesIf(Number(sampled(gains).value) >= 0),
      reason: `Two clocks detect fewer in ${gains.filter((gain) => gain < 0).length} of ${SAMPLES} samples, though they can do all that one can. ${UNKNOWN_CAUSE}`,
    },
    saved: {
      ...sampled(saved),
      reason: `${reaching} of our ${saved.length} samples save as much as the paper’s one. ${UNKNOWN_CAUSE}`,
    },
    savedByWalk: sampled(savings(walks.map(lengthsOf))),
    shortened: { value: shortening(designs) },
  };
}
