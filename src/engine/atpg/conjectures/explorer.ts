// Walks from the start state or from a sample, 32 lanes at a time, and remembers the way to each sample that it keeps.

import { rolesOf, stateFlipFlops, type Design } from '../../circuit/design';
import type { Step } from '../../circuit/steps';
import { lowestBit } from '../../support/bits';
import { Random } from '../../support/random';
import { WordCircuit } from '../exact/word-circuit';
import { factOf, flipFlopOf, holdsIn, valueOf, type Cube, type Fact, type Question } from '../pdr/facts';
import { along, onwardFrom, stepInLane, type Move, type Moves } from './moves';
import { lanesWith, Samples, type Row, type Sample } from './samples';

interface Walk {
  readonly from: Sample;
  readonly moves: Moves;
  readonly seed: number;
}

const START: Sample = 0;
/** More rows than this make every search of the samples slow, so a long replay keeps a random part of its own. */
const MOST_ROWS_REPLAYED = 1024;
/** Half of all walks give up after twice this many idle steps, a quarter after four times, and so on. */
const [LEAST_PATIENCE, MOST_PATIENCE] = [32, 4096];
/** A large circuit's budget pays for a few hundred steps, too few for a counter. So a walk may take this many regardless. */
const FREE_STEPS = 2 * MOST_PATIENCE;
/** How many nodes are evaluated in the time of one propagation. */
const NODES_PER_WORK = 8;

/** For whether a fault `acts` only the good circuit is simulated, so all faults can share one explorer. */
export class Explorer {
  readonly samples: Samples;
  /** A sample on the way to which the fault showed. */
  detection: Sample | null = null;
  private readonly machines: readonly WordCircuit[];
  private readonly facts: readonly Fact[];
  /** For each of `facts`, the network's literal in the present state. */
  private readonly literals: readonly number[];
  private readonly state: Row;
  /** By row. The start state has none. */
  private readonly origins: ({ readonly walk: Walk; readonly length: number } | null)[] = [null];
  private readonly workPerStep: number;
  private stepCount = 0;

  constructor(
    private readonly design: Design,
    { fault, from, asks }: Question,
    readonly random: Random,
  ) {
    this.machines = (asks === 'acts' ? [null] : [null, fault]).map((own) => new WordCircuit(design, own));
    const { firstState, nodeCount } = this.machines[0].network;
    const held = this.machines.flatMap((_, machine) =>
      stateFlipFlops(design).flatMap((flipFlop, place) =>
        [0, 1].map((value) => factOf(flipFlop, value, machine === 1)).map((fact) => ({ fact, place })),
      ),
    );
    this.facts = held.map(({ fact }) => fact);
    this.literals = held.map(({ fact, place }) => 2 * (firstState + place) + 1 - valueOf(fact));
    this.workPerStep = (this.machines.length * nodeCount) / NODES_PER_WORK + firstState;
    this.state = new Int32Array(4 * design.circuit.flipFlopCount);
    for (const fact of this.facts.filter(holdsIn(from, fault))) this.state[fact] = -1;
    this.samples = new Samples(this.facts);
    this.samples.add(this.state);
  }

  /** In propagations, or as much time. */
  get work(): number {
    return this.stepCount * this.workPerStep + this.samples.work;
  }

  /** Follows as many of `steps` as `work` pays for, from the start state, and again from there at each reset. */
  replay(steps: readonly Step[], work: number): void {
    const afforded = steps.slice(0, Math.floor(work / this.workPerStep));
    const starts = [...afforded.keys()].filter((index) => index === 0 || afforded[index].reset);
    starts.forEach((start, index) => {
      for (const keep of this.walk(START, along(this.design, afforded.slice(start, starts[index + 1]))))
        if (this.random.chance(MOST_ROWS_REPLAYED / afforded.length)) keep();
    });
  }

  /** Takes `step` from a sample, and goes on for as long as it meets more of the `wanted` cubes. Returns those. */
  explore(from: Sample, step: Step, wanted: readonly Cube[], work: number): Set<Cube> {
    const patience = Math.min(MOST_PATIENCE, LEAST_PATIENCE / this.random.fraction());
    const met = new Set<Cube>();
    const [lastWork, lastFreeStep] = [this.work + work, this.stepCount + FREE_STEPS];
    let idle = -1;
    for (const keep of this.walk(from, onwardFrom(this.design, step))) {
      const before = met.size;
      for (const cube of wanted) if (lanesWith(this.state, cube) !== 0) met.add(cube);
      this.samples.work += wanted.length / NODES_PER_WORK;
      idle = met.size > before ? 0 : idle + 1;
      if (idle === 0) keep();
      if (idle > patience || (this.work > lastWork && this.stepCount > lastFreeStep)) break;
    }
    return met;
  }

  /** The steps from the start state to a sample. */
  stepsTo(sample: Sample): Step[] {
    const stretches: Step[][] = [];
    for (let at = sample, origin; (origin = this.origins[at >> 5]); at = origin.walk.from) {
      const steps: Step[] = [];
      for (const move of origin.walk.moves(new Random(origin.walk.seed)))
        if (steps.push(stepInLane(this.design, move, at & 31)) === origin.length) break;
      stretches.push(steps);
    }
    return stretches.reverse().flat();
  }

  /** After each move, yields a way to keep the states that it led to. Ends once the fault has shown. */
  private *walk(from: Sample, moves: Moves): Iterable<() => void> {
    const walk = { from, moves, seed: this.random.word() };
    let length = 0;
    const keep = (): void => {
      this.samples.add(this.state);
      this.origins.push({ walk, length });
    };
    this.samples.spread(from, this.state);
    for (const move of this.detection === null ? moves(new Random(walk.seed)) : []) {
      const showing = this.advance(move);
      length++;
      if (showing !== 0) {
        this.detection = 32 * this.samples.rowCount + lowestBit(showing);
        return keep();
      }
      yield keep;
    }
  }

  /** Returns the lanes in which an output shows the fault. */
  private advance({ inputs, pulses }: Move): number {
    const { machines, facts, literals, state } = this;
    const { firstState, firstNextState, firstObserved, nodeCount } = machines[0].network;
    const roles = rolesOf(this.design);
    this.stepCount++;
    for (let index = 0; index < facts.length; index++)
      machines[facts[index] & 1].rails[literals[index]] = state[facts[index]];
    for (const machine of machines) {
      for (let input = 0; input < firstState; input++) machine.setBinary(input, inputs[input]);
      machine.evaluate();
    }
    for (let index = 0; index < facts.length; index++) {
      const fact = facts[index];
      const group = roles[flipFlopOf(fact)];
      const pulsed = group < 0 ? -1 : pulses[group];
      const captured = machines[fact & 1].rails[literals[index] + 2 * (firstNextState - firstState)];
      state[fact] = (captured & pulsed) | (state[fact] & ~pulsed);
    }
    const [good, faulty] = [machines[0].rails, machines[machines.length - 1].rails];
    let showing = 0;
    for (let literal = 2 * firstObserved; literal < 2 * nodeCount; literal++)
      showing |= good[literal] & faulty[literal ^ 1];
    return showing;
  }
}
