// Whole responses from the fault simulator, where steps are independent. The simulator tells only that a step detects a
// fault, but it keeps each flip-flop's faulty value; so here every observed line is captured by a flip-flop of its own.

import { CircuitBuilder } from '../circuit/builder';
import { flipFlopAt, OUTPUT_BRANCH, STEM } from '../circuit/circuit';
import { copyGates } from '../circuit/copying';
import { makeDesign, type Design } from '../circuit/design';
import { netsByName } from '../circuit/fault-names';
import { faultAt, siteOf, type Fault } from '../circuit/faults';
import { Gate } from '../circuit/gates';
import { observedNets } from '../circuit/observed';
import { controlledIndexes, controlledNets, stepValues, type Step } from '../circuit/steps';
import { memo } from '../support/memo';
import { Machine } from './machine';
import { unknownSnapshot } from './snapshot';

/** The machine holds the differences of this many faults at a time. */
const FAULTS_AT_ONCE = 2048;

class ResponseSimulator {
  private readonly capturing: Design;
  private readonly machine: Machine;

  constructor(private readonly design: Design) {
    const builder = new CircuitBuilder(design.circuit.name);
    for (const net of controlledNets(design)) builder.input(String(net));
    copyGates(builder, design.circuit, String);
    observedNets(design).forEach((net, place) => builder.gate(`seen${place}`, Gate.FlipFlop, [String(net)]));
    this.capturing = makeDesign(builder.buildOrThrow());
    this.machine = new Machine(this.capturing);
  }

  /** The good circuit's responses, one after the other. */
  good(steps: readonly Step[]): Uint8Array {
    const { length: width } = observedNets(this.design);
    const responses = new Uint8Array(steps.length * width);
    for (const [first, batch] of this.batchesOf(steps)) {
      this.simulate([], batch);
      for (let place = 0; place < width; place++)
        for (let lane = 0; lane < batch.length; lane++)
          responses[(first + lane) * width + place] = this.machine.goodState(place, lane);
    }
    return responses;
  }

  /** Visits each value of a faulty circuit's responses that is not the good one's, by its index in good(). */
  forEachDifference(
    faults: readonly Fault[],
    steps: readonly Step[],
    visit: (faultIndex: number, at: number, value: number) => void,
  ): void {
    const { length: width } = observedNets(this.design);
    const copies = faults.map((fault) => this.copyOf(fault));
    for (const [first, batch] of this.batchesOf(steps)) {
      for (let start = 0; start < faults.length; start += FAULTS_AT_ONCE) {
        const some = copies.slice(start, start + FAULTS_AT_ONCE);
        this.simulate(some, batch);
        for (let group = 0; group < some.length; group++)
          this.machine.forEachDifference(group, (place, lane, _good, value) => {
            if (lane < batch.length) visit(start + group, (first + lane) * width + place, value);
          });
      }
    }
  }

  private *batchesOf(steps: readonly Step[]): Iterable<[first: number, batch: Step[]]> {
    const { lanes } = this.machine;
    for (let first = 0; first < steps.length; first += lanes)
      yield [first, steps.slice(first, first + lanes).map((step) => ({ inputs: stepValues(step) }))];
  }

  private simulate(faults: readonly Fault[], batch: readonly Step[]): void {
    this.machine.load(faults, unknownSnapshot(this.capturing), 'group');
    this.machine.setSteps(batch);
    this.machine.advance(() => true);
  }

  private copyOf(fault: Fault): Fault {
    const [{ circuit }, { circuit: copy }] = [this.design, this.capturing];
    const netNamed = (name: string): number => netsByName(copy).get(name) ?? -1;
    const { net, pin, stuck } = siteOf(circuit, fault);
    const pinCopy = (): number => {
      if (pin === OUTPUT_BRANCH) return copy.faninStart[netNamed(`seen${circuit.outputIndex[net]}`)];
      const reader = circuit.pinOwner[pin];
      if (flipFlopAt(circuit, reader) < 0)
        return copy.faninStart[netNamed(String(reader))] + pin - circuit.faninStart[reader];
      const place = circuit.outputs.length + controlledIndexes(this.design)[reader] - circuit.inputCount;
      return copy.faninStart[netNamed(`seen${place}`)];
    };
    return faultAt(copy, netNamed(String(net)), pin === STEM ? STEM : pinCopy(), stuck);
  }
}

/** Needs a design in which every flip-flop is scanned. */
export const responseSimulatorOf = memo((design: Design) => new ResponseSimulator(design));
