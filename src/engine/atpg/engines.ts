// An engine is a list of passes, and a pass sends one generator against the faults that are still open.
// Every limit here counts work, and shrinks with the circuit so that a run ends in reasonable time.

import { isCombinational, stateFlipFlops, type Design } from '../circuit/design';
import { controlledNets } from '../circuit/steps';
import { EXACT_LIMITS } from './exact/limits';
import type { GeneratorName } from './generators';

export interface Attacks {
  readonly generator: GeneratorName;
  readonly effort: number;
  /** Every open fault gets its turn, this many to an attack. Without this, each attack takes on them all. */
  readonly batch?: number;
  /** Each attack takes on every open fault, and begins once the last has ended. */
  readonly takesAll?: boolean;
  /** For a search that needs luck: the attacks are shared out among the open faults, if there are at most this many. */
  readonly lastFew?: number;
  /** The pass ends when this many attacks in a row have settled no fault, or after `mostAttacks`. */
  readonly patience: number;
  readonly mostAttacks: number;
}

/** Faults in 1,000 steps, below which the directed search leaves normal mode. */
export const DEFAULT_THRESHOLD = 5;

export type Pass = Attacks | 'compaction';

interface Engine {
  readonly label: string;
  readonly summary: string;
  passes(design: Design): Pass[];
}

const within = (value: number, lowest: number, highest: number): number =>
  Math.round(Math.max(lowest, Math.min(highest, value)));

/** A pass that gives every fault its turn. */
function thorough(generator: GeneratorName, effort: number, batch: number): Attacks {
  return { generator, effort, batch, patience: Infinity, mostAttacks: Infinity };
}

/** A costly search, which on a large circuit gives up where it gets nowhere. */
function costly(design: Design, generator: GeneratorName, effort: number): Attacks {
  const affordable = (work: number): number =>
    Math.ceil(Math.max(4, work / (effort * design.circuit.netCount)));
  return { generator, effort, batch: 8, patience: affordable(6e6), mostAttacks: affordable(2e8) };
}

const compaction: Pass = 'compaction';
const structure = thorough('structure', 1, 4096);
const redundancy = thorough('redundancy', 2000, 128);
const sifting = thorough('sifting', 1, 8192);
const exact = thorough('exact', 2e8, 8);

function quickExact(effort: number): Pass {
  return { generator: 'quickExact', effort, batch: 64, patience: 1, mostAttacks: Infinity };
}

function random({ circuit }: Design, patience: number): Pass {
  return {
    generator: 'random',
    effort: within(4e6 / circuit.netCount, 128, 1024),
    patience,
    mostAttacks: 4 * patience,
  };
}

function directed({ circuit }: Design, intensity: number): Pass {
  const effort = within(Math.min(40 * circuit.netCount, 3e7 / circuit.netCount), 128, 16_000);
  return { generator: 'directed', effort, patience: 4 * intensity, mostAttacks: 16 * intensity };
}

/** With independent steps one attack takes many faults, since it can only merge tests among its own. */
function podem(design: Design, backtracks: number): Pass {
  return isCombinational(design) ? thorough('podem', backtracks, 8000) : costly(design, 'podem', backtracks);
}

/** An attack is a few steps on a very large circuit, so that there is a result to show and to keep. */
function packing({ circuit }: Design): Pass {
  const effort = within(2e6 / circuit.netCount, 8, 1024);
  return { generator: 'packing', effort, takesAll: true, patience: 1, mostAttacks: Infinity };
}

function sat(design: Design, conflicts: number): Pass {
  return isCombinational(design) ? thorough('sat', 1_000_000, 32) : costly(design, 'sat', conflicts);
}

/** Each fault that it fails on costs a second or more, so it looks up from its work sooner. */
function lastSat(design: Design): Pass {
  const pass = costly(design, 'sat', 5000);
  return { ...pass, batch: 2, mostAttacks: 4 * pass.mostAttacks };
}

function illegalStates({ circuit }: Design, patience = 8): Pass {
  return {
    generator: 'illegalStates',
    effort: 500,
    batch: 32,
    patience,
    mostAttacks: 1e6 / circuit.netCount,
  };
}

/** Faults share what is learnt only within an attack, so one attack takes many. */
const dormancy = (propagations: number): Pass => thorough('dormancy', propagations, 1024);

/** An attack ends by itself where it does not pay, so only a few in a row need fail. */
function pdr(propagations: number): Pass {
  return { generator: 'pdr', effort: propagations, batch: 32, patience: 2, mostAttacks: 4e7 / propagations };
}

/** Takes its turn after compaction, since it replays the sequence so far. */
function conjectures(propagations: number, batch: number): Pass {
  const mostAttacks = 2e9 / (propagations * batch);
  return { generator: 'conjectures', effort: propagations, batch, patience: 2, mostAttacks };
}

/** A deep test takes luck, and several tries keep all workers busy. Worth the wait only if it may leave none aborted. */
const lastConjectures: Pass = {
  generator: 'conjectures',
  effort: 2e7,
  batch: 1,
  lastFew: 8,
  patience: 6,
  mostAttacks: 24,
};

/** One attack for all, so that they share one walk. */
const longTests: Pass = { generator: 'longTests', effort: 1.6e8, batch: 1024, patience: 1, mostAttacks: 1 };

/** One attack for all, since its search is the same for every fault. */
const novelty: Pass = { generator: 'novelty', effort: 4e9, batch: 8192, patience: 1, mostAttacks: 1 };

/** Whether the exact search is likely to settle the last faults. */
function isSmall(design: Design): boolean {
  return (
    controlledNets(design).length <= 11 &&
    stateFlipFlops(design).length <= 32 &&
    design.circuit.netCount <= 2000
  );
}

function sequentialPasses(design: Design): Pass[] {
  const provers = [illegalStates(design, 2), dormancy(1e6), pdr(2e5)];
  const ifSmall = (pass: Pass): Pass[] => (isSmall(design) ? [pass] : []);
  // With so few flip-flops the exact search nearly always ends, and sooner than the model checkers do.
  const secondExact = stateFlipFlops(design).length <= 12 ? exact : quickExact(1e7);
  // Simulation is the cheaper way to a test only in a large circuit, and its tests are longer.
  const searches =
    design.circuit.netCount <= 2000
      ? [quickExact(2e6), ...provers, ...ifSmall(secondExact), directed(design, 1), longTests, novelty]
      : [directed(design, 1), ...provers];
  // In a large circuit so few faults could be tried this hard that next to none would be gained.
  const hardest = [conjectures(1e7, 2), ...ifSmall(exact), lastSat(design), pdr(1e7), lastConjectures];
  return [
    ...[structure, random(design, 2), redundancy, ...searches, compaction],
    ...[conjectures(2e6, 32), podem(design, 100), sat(design, 1000), dormancy(1e6), pdr(2e6), compaction],
    ...[directed(design, 2), compaction, directed(design, 4), compaction],
    ...(design.circuit.netCount <= 5000 ? [...hardest, compaction] : []),
  ];
}

const TABLE = {
  auto: {
    label: 'Automatic',
    summary: 'Cheap proofs and simulation first, then each of the searches on what is left.',
    passes: (design) => {
      if (isCombinational(design))
        return [structure, sifting, packing(design), sat(design, 1000), compaction];
      return sequentialPasses(design);
    },
  },
  random: {
    label: 'Random',
    summary: 'Random sequences until they stop detecting faults.',
    passes: (design) => [structure, random(design, 16), compaction],
  },
  podem: {
    label: 'PODEM',
    summary: 'The structural search over time frames and clock partitions.',
    passes: (design) => [
      structure,
      ...[30, 500, 3000].map((backtracks) => podem(design, backtracks)),
      compaction,
    ],
  },
  directed: {
    label: 'Directed',
    summary: 'Simulation guided by Contest’s cost functions, with held inputs, reuse and genetic search.',
    passes: (design) => [
      structure,
      directed(design, 1),
      redundancy,
      illegalStates(design),
      compaction,
      directed(design, 2),
      compaction,
      directed(design, 4),
      compaction,
    ],
  },
  sat: {
    label: 'SAT',
    summary: 'A clause-learning solver on the circuit unrolled over time.',
    passes: (design) =>
      isCombinational(design)
        ? [structure, sat(design, 1000), compaction]
        : [structure, sat(design, 200), redundancy, illegalStates(design), sat(design, 5000), compaction],
  },
  exact: {
    label: 'Exact',
    summary: `Every input in every reachable pair of states. ${EXACT_LIMITS}`,
    passes: () => [exact, structure, redundancy, compaction],
  },
} as const satisfies Record<string, Engine>;

export type EngineName = keyof typeof TABLE;
export const ENGINES: Readonly<Record<EngineName, Engine>> = TABLE;

/** These spend long on a few faults. */
const NEVER_BRIEF: readonly GeneratorName[] = ['dormancy', 'pdr', 'conjectures', 'longTests', 'novelty'];

/** One pass of each quick generator, which gives up soon, and no compaction. */
export function briefly(passes: readonly Pass[]): Pass[] {
  return passes
    .filter((pass) => pass !== 'compaction')
    .filter(({ generator }) => !NEVER_BRIEF.includes(generator))
    .filter((pass, index, all) => all.findIndex(({ generator }) => generator === pass.generator) === index)
    .map((pass) => (pass.patience < Infinity ? { ...pass, patience: Math.min(pass.patience, 3) } : pass));
}
