// The good and the faulty circuit side by side over time frames, as clauses.
//
// A three-valued signal is two literals, its rails "is 1" and "is 0". Where no X can reach, one is the other's
// negation and costs nothing. The faulty copy shares the good one's literals wherever the fault cannot reach.
// Active-path clauses, after Larrabee, say that the effect travels along some unbroken path of D and D̄.

import { stateFlipFlops, type Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { clockModes, makeStep, valuesToText, type Step } from '../../circuit/steps';
import { andOf, choiceOf, FALSE, not, orOf, TRUE, type ClauseSink } from '../../sat/cnf';
import { AND_NODE, HOLD_NODE, ON_OUTPUT, SOURCE_NODE, XOR_NODE } from '../../sim/kernel/layout';
import { networkOf, readerLists, type Injection, type Network } from '../../sim/network';
import { faultyState, type Snapshot } from '../../sim/snapshot';
import { range } from '../../support/lists';
import { memo } from '../../support/memo';

/**
 * Where the frames begin. From `any` state, a fault that changes neither an output nor the next state is
 * untestable, so there the next state counts as observed and the fault is present only in the last frame.
 */
export type Beginning = Snapshot | 'any';

/** Arrays that one miter after another reuses, since a miter touches only the fault's cone. */
const scratchOf = memo((network: Network) => ({
  /** Rails, by network literal. */
  good: new Int32Array(2 * network.nodeCount),
  faulty: new Int32Array(2 * network.nodeCount),
  /** By node: the literal "the effect's path runs through here". */
  active: new Int32Array(network.nodeCount),
  /** Holds a miter's own number for the nodes in its cone. */
  stamps: new Int32Array(network.nodeCount),
  count: 0,
}));

/** Only one miter of a design can be in use at a time. */
export class Miter {
  private readonly network: Network;
  private readonly scratch: ReturnType<typeof scratchOf>;
  private readonly injection: Injection;
  /** The nodes that matter to the fault, in topological order. */
  private readonly nodes: Int32Array;
  /** Nodes from this one on are observed. */
  private readonly observedFrom: number;
  private readonly frames: { inputs: Map<number, number>; clocks: number[] }[] = [];
  private readonly observedPaths: number[] = [];

  constructor(
    private readonly sink: ClauseSink,
    private readonly design: Design,
    private readonly fault: Fault,
    private readonly beginning: Beginning,
    /** With `any`: the fault-free frames that come first, and rule out states that nothing leads to. */
    private readonly leadIn = 0,
    /** Further nodes to encode, for goodLiteral(). */
    private readonly alsoNeeded: readonly number[] = [],
  ) {
    this.network = networkOf(design);
    this.scratch = scratchOf(this.network);
    this.injection = this.network.injectionOf(fault);
    this.observedFrom = beginning === 'any' ? this.network.firstNextState : this.network.firstObserved;
    this.nodes = this.cone();
    while (this.frames.length < leadIn) this.addFrame();
  }

  get frameCount(): number {
    return this.frames.length;
  }

  get nodeCount(): number {
    return this.nodes.length;
  }

  addFrame(): void {
    const { network, sink, injection } = this;
    const { good, faulty, active } = this.scratch;
    const frame = { inputs: new Map<number, number>(), clocks: this.newClocks() };
    const hasFault = this.frames.length >= this.leadIn;
    const startState =
      this.frames.length === 0 && this.beginning !== 'any'
        ? [this.beginning.good, faultyState(this.beginning, this.fault)]
        : null;
    const toNextState = network.firstNextState - network.firstState;

    for (const node of this.nodes) {
      const one = 2 * node;
      /** The paths that can lead here. */
      const arrivals: number[] = [];
      let differs = false;
      if (network.kinds[node] !== SOURCE_NODE) {
        for (let pin = network.pinStart[node]; pin < network.pinStart[node + 1]; pin++) {
          const literal = network.pins[pin];
          differs ||= good[literal] !== faulty[literal] || good[literal ^ 1] !== faulty[literal ^ 1];
          if (active[literal >> 1] !== FALSE) arrivals.push(active[literal >> 1]);
        }
        this.encode(node, good, frame.clocks, false);
      } else if (this.isState(node) && this.frames.length > 0) {
        for (const rails of [good, faulty])
          rails.copyWithin(one, one + 2 * toNextState, one + 2 * toNextState + 2);
        active[node] = active[node + toNextState];
      } else if (this.isState(node) && startState) {
        const flipFlop = stateFlipFlops(this.design)[node - network.firstState];
        [good, faulty].forEach((rails, machine) => setConstant(rails, one, startState[machine][flipFlop]));
        active[node] = startState[0][flipFlop] + startState[1][flipFlop] === 1 ? sink.newLiteral() : FALSE;
      } else {
        this.encodeSource(node, frame.inputs);
        active[node] = FALSE;
      }

      const isSite = hasFault && node === injection.node;
      if (network.kinds[node] !== SOURCE_NODE) {
        if (differs || isSite) this.encode(node, faulty, frame.clocks, isSite);
        else for (let rail = one; rail < one + 2; rail++) faulty[rail] = good[rail];
        active[node] = FALSE;
      }
      if (isSite && injection.pin === ON_OUTPUT) setConstant(faulty, one, injection.value);
      if (isSite || arrivals.length > 0) this.addActive(node, isSite ? null : arrivals);
    }
    this.addOnwardClauses();
    this.frames.push(frame);
  }

  /** Assumptions under which a model is a test that ends within the frames so far. */
  goal(): number[] {
    const { network, sink } = this;
    const { active } = this.scratch;
    const goal = sink.newLiteral();
    sink.addClause([not(goal), ...this.observedPaths]);
    if (
      this.frames.length === this.leadIn + 1 &&
      (this.beginning === 'any' || network.firstNextState === network.firstObserved)
    ) {
      sink.addClause([
        not(goal),
        this.scratch.stamps[this.injection.node] === this.scratch.count ? active[this.injection.node] : FALSE,
      ]);
    }
    for (const node of this.nodes) {
      if (node >= network.firstNextState && node < this.observedFrom)
        sink.addClause([not(goal), not(active[node])]);
    }
    return [goal];
  }

  /** What says that a literal of the network is 1 in the good circuit's last frame. */
  goodLiteral(literal: number): number {
    return this.scratch.good[literal];
  }

  /** The test in a model. */
  steps(isTrue: (literal: number) => boolean): Step[] {
    return this.frames.map(({ inputs, clocks }) => {
      const values = new Uint8Array(this.network.firstState).fill(X);
      for (const [node, literal] of inputs) values[node] = Number(isTrue(literal));
      return makeStep(
        this.design,
        valuesToText(values),
        range(clocks.length).filter((group) => isTrue(clocks[group])),
      );
    });
  }

  private isState(node: number): boolean {
    const { firstState, firstNextState, firstObserved } = this.network;
    return node >= firstState && node < firstState + firstObserved - firstNextState;
  }

  /** What the observed nodes that the fault can reach depend on. */
  private cone(): Int32Array {
    const { network, scratch } = this;
    const { stamps } = scratch;
    const toNextState = network.firstNextState - network.firstState;
    const { start, readers } = readerLists(network);
    const reached = [this.injection.node];
    const visit = (list: number[], node: number): void => {
      if (stamps[node] !== scratch.count) list.push(node);
      stamps[node] = scratch.count;
    };
    stamps[this.injection.node] = ++scratch.count;
    for (const node of reached) {
      for (let slot = start[node]; slot < start[node + 1]; slot++) visit(reached, readers[slot]);
      if (node >= network.firstNextState && node < this.observedFrom) visit(reached, node - toNextState);
    }
    scratch.count++;
    const needed: number[] = [];
    for (const node of reached) if (node >= this.observedFrom) visit(needed, node);
    for (const node of this.alsoNeeded) visit(needed, node);
    for (const node of needed) {
      for (let pin = network.pinStart[node]; pin < network.pinStart[node + 1]; pin++)
        visit(needed, network.pins[pin] >> 1);
      if (this.isState(node) && (this.beginning !== 'any' || this.leadIn > 0))
        visit(needed, node + toNextState);
    }
    return Int32Array.from(needed).sort();
  }

  /** A literal for each group: whether it is pulsed. */
  private newClocks(): number[] {
    const { design, sink } = this;
    if (clockModes(design).length === 1) return design.groups.map(() => TRUE);
    if (design.anySubset) return design.groups.map(() => sink.newLiteral());
    const normal = sink.newLiteral();
    const alone = design.groups.map(() => sink.newLiteral());
    sink.addClause([normal, ...alone]);
    alone.forEach((a, index) => alone.slice(0, index).forEach((b) => sink.addClause([not(a), not(b)])));
    return alone.map((literal) => orOf(sink, [normal, literal]));
  }

  private encodeSource(node: number, inputs: Map<number, number>): void {
    const { good, faulty } = this.scratch;
    const { constants, firstState } = this.network;
    const one = 2 * node;
    const isConstant = node >= firstState && !this.isState(node);
    const value = !isConstant ? X : constants.includes(one) ? 1 : constants.includes(one ^ 1) ? 0 : X;
    // An undriven net is X for a test, and may be anything for a proof.
    if (isConstant && (value !== X || this.beginning !== 'any')) setConstant(good, one, value);
    else good[one ^ 1] = not((good[one] = this.sink.newLiteral()));
    if (node < firstState) inputs.set(node, good[one]);
    faulty[one] = good[one];
    faulty[one ^ 1] = good[one ^ 1];
  }

  private encode(node: number, rails: Int32Array, clocks: readonly number[], isSite: boolean): void {
    const { network, sink, injection } = this;
    const kind = network.kinds[node];
    const ones: number[] = [];
    const zeros: number[] = [];
    let isBinary = true;
    for (let pin = network.pinStart[node]; pin < network.pinStart[node + 1]; pin++) {
      const isStuck = isSite && pin === injection.pin;
      const one = isStuck ? FALSE ^ injection.value : rails[network.pins[pin]];
      const zero = isStuck ? not(one) : rails[network.pins[pin] ^ 1];
      ones.push(one);
      zeros.push(zero);
      isBinary &&= one === not(zero);
    }

    let [one, zero] = [ones[0], zeros[0]];
    if (kind === AND_NODE) {
      one = andOf(sink, ones);
      zero = isBinary ? not(one) : orOf(sink, zeros);
    } else if (kind === XOR_NODE) {
      for (let index = 1; index < ones.length; index++) {
        const either = (a: number, b: number): number =>
          orOf(sink, [andOf(sink, [one, a]), andOf(sink, [zero, b])]);
        const odd = isBinary
          ? choiceOf(sink, one, zeros[index], ones[index])
          : either(zeros[index], ones[index]);
        zero = isBinary ? not(odd) : either(ones[index], zeros[index]);
        one = odd;
      }
    } else {
      one = choiceOf(sink, clocks[kind - HOLD_NODE], ones[0], ones[1]);
      zero = isBinary ? not(one) : choiceOf(sink, clocks[kind - HOLD_NODE], zeros[0], zeros[1]);
    }
    // Implied by the rest, but the solver should not have to find it out.
    if (!isBinary) sink.addClause([not(one), not(zero)]);
    rails[2 * node] = one;
    rails[2 * node + 1] = zero;
  }

  /** A node on the path is D or D̄, and the path came from one of `arrivals`, or begins here if that is null. */
  private addActive(node: number, arrivals: readonly number[] | null): void {
    const { sink } = this;
    const { good, faulty, active } = this.scratch;
    const off = not((active[node] = sink.newLiteral()));
    const [one, zero] = [2 * node, 2 * node + 1];
    if (good[one] !== not(good[zero])) sink.addClause([off, good[one], good[zero]]);
    sink.addClause([off, not(good[one]), faulty[zero]]);
    sink.addClause([off, not(good[zero]), faulty[one]]);
    if (arrivals) sink.addClause([off, ...arrivals]);
    if (node >= this.observedFrom) this.observedPaths.push(active[node]);
  }

  /** A path goes on until it is observed or enters the next frame. */
  private addOnwardClauses(): void {
    const { active, stamps, count } = this.scratch;
    const { start, readers } = readerLists(this.network);
    for (const node of this.nodes) {
      if (active[node] === FALSE || node >= this.network.firstNextState) continue;
      const clause = [not(active[node])];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        if (stamps[readers[slot]] === count) clause.push(active[readers[slot]]);
      }
      this.sink.addClause(clause);
    }
  }
}

function setConstant(rails: Int32Array, one: number, value: number): void {
  rails[one] = value === 1 ? TRUE : FALSE;
  rails[one ^ 1] = value === 0 ? TRUE : FALSE;
}
