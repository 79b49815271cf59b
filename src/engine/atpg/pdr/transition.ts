// One step of the good and the faulty circuit, as clauses that are written only when a question reaches them.
//
// Every variable claims something: "this line is 1 in the good circuit", "this line is D". A claim that is made must
// be justified by all, or by one, of some other claims, down to the inputs and the state. Leaving a claim unmade is
// always safe, so the solver is done as soon as every claim is justified, and never visits the rest of the circuit.

import { stateFlipFlops, type Design } from '../../circuit/design';
import { X } from '../../circuit/gates';
import { clockModes, makeStep, valuesToText, type Clocks, type Step } from '../../circuit/steps';
import { FALSE, not, TRUE } from '../../sat/cnf';
import type { Solver } from '../../sat/solver';
import { AND_NODE, HOLD_NODE, ON_OUTPUT, SOURCE_NODE, XOR_NODE } from '../../sim/kernel/layout';
import { networkOf, readerLists, type Injection, type Network } from '../../sim/network';
import { faultyState } from '../../sim/snapshot';
import { range } from '../../support/lists';
import {
  factOf,
  flipFlopOf,
  isFaulty,
  partnerOf,
  valueOf,
  type Cube,
  type Fact,
  type Question,
} from './facts';
import { possibleLiterals } from './seeds';

/** The kinds of claim about a network literal: it is 1 in the good circuit, in the faulty one, or only in the good one. */
const [GOOD, FAULTY, EFFECT] = [0, 1, 2];
const UNMADE = -1;

export class Transition {
  private readonly network: Network;
  private readonly injection: Injection;
  /** By node: whether the fault can ever change it. */
  private readonly isTainted: Uint8Array;
  /** An effect at this node or a later one answers the question. */
  private readonly firstSeen: number;
  /** For the good circuit and the faulty one. What can never be claimed needs no clauses. */
  private readonly possible: readonly Int32Array[];
  private readonly placeOf = new Map<number, number>();
  /** By 3 × network literal + kind. */
  private readonly claims: Int32Array;
  private unwritten: (() => void)[] = [];
  /** By variable: the claims that it needs all of, and those that it needs one of. */
  private allOf: (readonly number[] | undefined)[] = [];
  private oneOf: (readonly number[] | undefined)[] = [];
  /** By variable, for the claims on inputs and on the state: 3 × network literal + kind. */
  private sources = new Map<number, number>();
  /** For each group, the claims that it is pulsed and that it is not. */
  private clocks: (readonly [number, number])[] = [];
  private detection = UNMADE;

  /** `onFact` hears of each fact of the present state as it gets a literal. */
  constructor(
    private readonly solver: Solver,
    private readonly design: Design,
    { fault, from, asks }: Question,
    impossible: ReadonlySet<Fact>,
    private readonly onFact: (fact: Fact, literal: number) => void,
  ) {
    const network = (this.network = networkOf(design));
    this.injection = network.injectionOf(fault);
    this.claims = new Int32Array(6 * network.nodeCount);
    const flipFlops = stateFlipFlops(design);
    flipFlops.forEach((flipFlop, place) => this.placeOf.set(flipFlop, place));
    const faulty = faultyState(from, fault);
    const differing = [...flipFlops.keys()].filter(
      (place) => faulty[flipFlops[place]] !== from.good[flipFlops[place]],
    );
    this.firstSeen = asks === 'acts' ? network.firstNextState : network.firstObserved;
    this.isTainted = tainted(network, this.firstSeen, [
      this.injection.node,
      ...differing.map((place) => network.firstState + place),
    ]);
    this.possible = [null, fault].map((own) =>
      possibleLiterals(
        design,
        own,
        (flipFlop, value) => !impossible.has(factOf(flipFlop, value, own !== null && asks === 'shows')),
      ),
    );
    this.restart();
  }

  /** Empties the solver. */
  restart(): void {
    const { solver, design } = this;
    solver.reset();
    solver.justifyWith((literal) => this.oneOf[literal >> 1]);
    this.claims.fill(UNMADE);
    [this.allOf, this.oneOf, this.sources, this.detection] = [[], [], new Map(), UNMADE];
    this.clocks =
      clockModes(design).length > 1
        ? design.groups.map(() => [solver.newLiteral(), solver.newLiteral()])
        : [];
    for (const [on, off] of this.clocks) solver.addClause([not(on), not(off)]);
    if (design.anySubset || this.clocks.length === 0) return;
    // Unless all groups are pulsed, exactly one is.
    const isAlone = solver.newLiteral();
    solver.addClause(this.clocks.map(([, off]) => not(off)));
    this.clocks.forEach(([on, off], group) => {
      solver.addClause([not(off), isAlone]);
      for (const [other] of this.clocks.slice(0, group))
        solver.addClause([not(isAlone), not(on), not(other)]);
    });
  }

  /** Whether a fact is impossible, or is about a flip-flop whose value the fault replaces. No lemma may have one. */
  isSettled(fact: Fact): boolean {
    return this.now(fact) <= FALSE;
  }

  /** The claim that a fact holds before the step. */
  now(fact: Fact): number {
    return this.written(this.claim(Number(isFaulty(fact)), this.literalOf(fact, this.network.firstState)));
  }

  /** Rules a cube out before the step, unless one of some literals is true. */
  forbid(cube: Cube, unless: readonly number[]): void {
    this.solver.addClause([...unless, ...cube.map((fact) => not(this.now(fact)))]);
  }

  /** The claims that a cube holds after it, fact by fact, and then the effects that follow from those. */
  next(cube: Cube): number[] {
    return cube.map((fact) => {
      const literal = this.literalOf(fact, this.network.firstNextState);
      // An effect must have come along a path, which the solver finds far sooner if it is told.
      if (cube.includes(partnerOf(fact)) && !isFaulty(fact)) this.claim(EFFECT, literal);
      return this.written(this.claim(Number(isFaulty(fact)), literal));
    });
  }

  /** The claim that the fault shows, or acts, in this step. */
  detects(): number {
    const { firstSeen, network } = this;
    if (this.detection === UNMADE) {
      const literals = range(2 * (network.nodeCount - firstSeen)).map((offset) => 2 * firstSeen + offset);
      this.detection = this.written(
        this.define(
          this.solver.newLiteral(),
          [],
          literals.map((each) => this.claim(EFFECT, each)),
        ),
      );
    }
    return this.detection;
  }

  /** After the solver has justified `goals`: the facts and the step that they really rest on. */
  support(goals: readonly number[]): { cube: Cube; step: Step } {
    const { solver, network, design } = this;
    const used = new Set(goals);
    const inputs = new Uint8Array(network.firstState).fill(X);
    const cube: Fact[] = [];
    for (const claim of used) {
      for (const each of this.allOf[claim >> 1] ?? []) used.add(each);
      const options = this.oneOf[claim >> 1];
      if (options && !options.some((each) => used.has(each)))
        used.add(options.find((each) => solver.isTrue(each)) ?? TRUE);
      const source = this.sources.get(claim >> 1);
      if (source === undefined) continue;
      const literal = Math.floor(source / 3);
      if (literal >> 1 < network.firstState) inputs[literal >> 1] = 1 - (literal & 1);
      else cube.push(this.factAt(literal, source % 3));
    }
    return {
      cube: cube.sort((a, b) => a - b),
      step: makeStep(design, valuesToText(inputs), this.pulsed(used)),
    };
  }

  private pulsed(used: ReadonlySet<number>): Clocks {
    const allowed = range(this.clocks.length).filter((group) => !used.has(this.clocks[group][1]));
    if (allowed.length === this.clocks.length) return undefined;
    if (this.design.anySubset) return allowed;
    return [allowed.find((group) => used.has(this.clocks[group][0])) ?? allowed[0]];
  }

  private literalOf(fact: Fact, firstNode: number): number {
    return 2 * (firstNode + (this.placeOf.get(flipFlopOf(fact)) ?? 0)) + 1 - valueOf(fact);
  }

  private factAt(literal: number, kind: number): Fact {
    return factOf(
      stateFlipFlops(this.design)[(literal >> 1) - this.network.firstState],
      1 - (literal & 1),
      kind === FAULTY,
    );
  }

  private written(claim: number): number {
    for (let write = this.unwritten.pop(); write; write = this.unwritten.pop()) write();
    return claim;
  }

  /** Its clauses are left for written(), so that a deep circuit needs no deep recursion. */
  private claim(wanted: number, literal: number): number {
    const { solver, claims, network, injection } = this;
    const node = literal >> 1;
    const isSource = network.kinds[node] === SOURCE_NODE;
    const isState = isSource && node >= network.firstState && node < network.firstState + this.placeOf.size;
    if (!this.isTainted[node] && wanted === EFFECT) return FALSE;
    const kind = this.isTainted[node] ? wanted : GOOD;
    if (kind === FAULTY && node === injection.node && injection.pin === ON_OUTPUT)
      return (literal & 1) ^ injection.value ? TRUE : FALSE;
    if (kind === GOOD && isSource && node >= network.firstState && !isState)
      return network.constants.includes(literal) ? TRUE : FALSE;
    if (network.kinds[node] < HOLD_NODE && !this.isPossible(kind, literal)) return FALSE;
    if (claims[3 * literal + kind] !== UNMADE) return claims[3 * literal + kind];

    const claim = (claims[3 * literal + kind] = solver.newLiteral());
    const opposite = claims[3 * (literal ^ 1) + kind];
    if (opposite !== UNMADE && kind !== EFFECT) solver.addClause([not(claim), not(opposite)]);
    if (kind === EFFECT) this.unwritten.push(() => this.defineEffect(claim, literal));
    else if (!isSource) this.unwritten.push(() => this.defineValue(claim, literal, kind));
    else this.sources.set(claim >> 1, 3 * literal + kind);
    if (isState && kind !== EFFECT) this.onFact(this.factAt(literal, kind), claim);
    return claim;
  }

  private isPossible(kind: number, literal: number): boolean {
    if (kind !== EFFECT) return this.possible[kind][literal] !== 0;
    return this.isPossible(GOOD, literal) && this.isPossible(FAULTY, literal ^ 1);
  }

  private defineValue(claim: number, literal: number, kind: number): void {
    const { network, injection, solver } = this;
    const [node, isZero] = [literal >> 1, literal & 1];
    const [first, count] = [network.pinStart[node], network.pinStart[node + 1] - network.pinStart[node]];
    const pin = (index: number, zero: number): number => {
      if (kind === FAULTY && first + index === injection.pin) return injection.value ^ zero ? TRUE : FALSE;
      return this.claim(kind, network.pins[first + index] ^ zero);
    };
    const both = (a: number, b: number): number => this.define(solver.newLiteral(), [a, b]);
    if (network.kinds[node] === AND_NODE) {
      const pins = range(count).map((index) => pin(index, isZero));
      if (isZero) this.define(claim, [], pins);
      else this.define(claim, pins);
    } else if (network.kinds[node] === XOR_NODE) {
      let parity = [pin(0, 0), pin(0, 1)];
      for (let index = 1; index < count; index++) {
        const [odd, even] = parity;
        parity = [0, 1].map((zero) =>
          this.define(
            solver.newLiteral(),
            [],
            [both(odd, pin(index, zero ^ 1)), both(even, pin(index, zero))],
          ),
        );
      }
      this.define(claim, [parity[isZero]]);
    } else {
      const [on, off] = this.clocks[network.kinds[node] - HOLD_NODE];
      this.define(claim, [], [both(on, pin(0, isZero)), both(off, pin(1, isZero))]);
    }
  }

  private defineEffect(claim: number, literal: number): void {
    const { network } = this;
    const node = literal >> 1;
    const values = [this.claim(GOOD, literal), this.claim(FAULTY, literal ^ 1)];
    this.define(claim, values);
    if (node >= network.firstNextState) this.solver.addClause([claim, ...values.map(not)]);
    if (node === this.injection.node || network.kinds[node] === SOURCE_NODE) return;
    const pins = network.pins.slice(network.pinStart[node], network.pinStart[node + 1]);
    const arrivals =
      network.kinds[node] === XOR_NODE
        ? pins.flatMap((pin) => [pin, pin ^ 1])
        : pins.map((pin) => pin ^ (literal & 1));
    this.define(
      claim,
      values,
      arrivals.map((each) => this.claim(EFFECT, each)),
    );
  }

  private define(claim: number, all: readonly number[], one?: readonly number[]): number {
    if (this.allOf[claim >> 1] !== all) for (const each of all) this.solver.addClause([not(claim), each]);
    if (one) this.solver.addClause([not(claim), ...one]);
    while (this.allOf.length <= claim >> 1) [this.allOf, this.oneOf].forEach((list) => list.push(undefined));
    this.allOf[claim >> 1] = all;
    this.oneOf[claim >> 1] = one;
    return claim;
  }
}

/** Marks what `roots` can reach, over any number of steps. */
function tainted(network: Network, firstSeen: number, roots: readonly number[]): Uint8Array {
  const { start, readers } = readerLists(network);
  const marks = new Uint8Array(network.nodeCount);
  const reached = new Set(roots);
  for (const node of reached) {
    marks[node] = 1;
    for (let slot = start[node]; slot < start[node + 1]; slot++) reached.add(readers[slot]);
    if (node >= network.firstNextState && node < firstSeen)
      reached.add(node - network.firstNextState + network.firstState);
  }
  return marks;
}
