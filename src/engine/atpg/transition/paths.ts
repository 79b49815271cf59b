// Tests by sensitizing one path, many faults to a pair. For each fault:
//
//   give the line its old value in frame 1 and its new value in frame 2
//   open every gate up to the first fanout, as any test must
//   from there, try paths to an output, the easiest first, opening each gate on the way
//   justify all those values
//
// The values stay, and the next fault must fit in with them. One path is neither necessary nor quite sufficient, since
// the effect may reconverge: the simulator confirms each test, and only a failure in the first two lines is a proof.

import type { Fault } from '../../circuit/faults';
import { X } from '../../circuit/gates';
import { valuesToText } from '../../circuit/steps';
import type { TwoFrames } from '../../circuit/two-frames';
import { AND_NODE, ON_OUTPUT } from '../../sim/kernel/layout';
import { networkOf, type Network } from '../../sim/network';
import type { Proof } from '../verdicts';
import { Implications } from './implications';

/** A fault in the network's terms. */
export interface Target {
  /** The literals that hold where the line has its old value in frame 1, and its new one in frame 2. */
  readonly before: number;
  readonly after: number;
  /** The first node that can go wrong, and the pin by which the effect enters it, or ON_OUTPUT. */
  readonly node: number;
  readonly pin: number;
}

export function targetOf(frames: TwoFrames, fault: Fault): Target {
  const network = networkOf(frames.unrolled);
  const { node, pin, value } = network.injectionOf(frames.stuckAt(fault));
  return {
    before: network.literalOf[frames.startNet(fault)] ^ (fault & 1) ^ 1,
    after: (pin === ON_OUTPUT ? 2 * node : network.pins[pin]) ^ value,
    node,
    pin,
  };
}

export class PathSearch {
  private readonly network: Network;
  private readonly values: Implications;
  private readonly blank: number;
  /** Nodes from which the pair's values so far leave no path. More values cannot open one. */
  private readonly isBlocked: Uint8Array;

  constructor(frames: TwoFrames) {
    this.network = networkOf(frames.unrolled);
    this.values = new Implications(this.network);
    this.blank = this.values.mark;
    this.isBlocked = new Uint8Array(this.network.nodeCount);
  }

  /** Begins another pair. */
  clear(): void {
    this.values.undo(this.blank);
    this.isBlocked.fill(0);
  }

  /** The pair so far, as a vector of the two frames, with X where it is free. */
  cube(): string {
    const { holds } = this.values;
    const bits = new Uint8Array(this.network.firstState);
    return valuesToText(bits.map((_, node) => (holds[2 * node] ? 1 : holds[2 * node + 1] ? 0 : X)));
  }

  /** Takes on a cube's values, unless they contradict the pair so far. */
  adopt(cube: string): boolean {
    const { values } = this;
    const start = values.mark;
    const fits = [...cube].every(
      (digit, node) => digit === 'X' || values.assume(2 * node + Number(digit === '0')),
    );
    if (!fits) values.undo(start);
    return fits;
  }

  /** A quick look, which changes no value: false if the pair so far certainly cannot take the fault. */
  mayFit({ before, after, node, pin }: Target): boolean {
    const { holds } = this.values;
    if (holds[before ^ 1] || holds[after ^ 1] || this.isBlocked[node]) return false;
    return (pin === ON_OUTPUT || !this.isClosed(pin)) && this.hasPath(node);
  }

  /** Adds the values that test the fault, or leaves the pair as it was. `patience` counts dead ends. */
  fit(target: Target, patience: number): boolean {
    const start = this.values.mark;
    const stem = this.assumeNecessary(target);
    if (stem >= 0 && this.sensitize(stem, start, patience)) return true;
    this.values.undo(start);
    return false;
  }

  /**
   * One fault on its own: how many values its test takes, or a proof that what every test needs cannot be had, or null.
   * Needs a clear pair, and leaves it so.
   */
  tryAlone(target: Target, patience: number): number | Proof | null {
    const { values, blank } = this;
    const attempt = (): number | Proof | null => {
      if (!values.assume(target.after) || !values.assume(target.before)) return 'no-transition';
      const launchedAt = values.mark;
      const stem = this.assumeNecessary(target);
      if (stem >= 0) {
        const necessary = values.mark;
        if (this.sensitize(stem, blank, patience)) return values.mark - blank;
        values.undo(necessary);
        if (values.justify(blank, patience) !== 'impossible') return null;
      }
      values.undo(launchedAt);
      return values.justify(blank, patience) === 'impossible' ? 'no-transition' : 'no-pair';
    };
    const result = attempt();
    values.undo(blank);
    return result;
  }

  /** Returns the first node with fanout, or that is observed; or −1 after a contradiction. */
  private assumeNecessary({ before, after, node: site, pin }: Target): number {
    const { values } = this;
    const { readerStart, readingPins, pinNodes } = values.wiring;
    if (!values.assume(after) || (pin !== ON_OUTPUT && !this.open(pin))) return -1;
    let node = site;
    for (; readerStart[node + 1] === readerStart[node] + 1; node = pinNodes[readingPins[readerStart[node]]])
      if (!this.open(readingPins[readerStart[node]])) return -1;
    return values.assume(before) ? node : -1;
  }

  /** Depth first from `stem`. All that has held since `start` is justified at the end of a path. */
  private sensitize(stem: number, start: number, patience: number): boolean {
    const { values } = this;
    const { readerStart, readingPins, pinNodes } = values.wiring;
    const path = [{ node: stem, slot: readerStart[stem], mark: values.mark }];
    for (let deadEnds = 0; path.length > 0 && deadEnds <= patience;) {
      const last = path[path.length - 1];
      values.undo(last.mark);
      if (last.node >= this.network.firstObserved && values.justify(start, patience) === 'justified')
        return true;
      if (last.slot === readerStart[last.node + 1]) {
        path.pop();
        // Only where there was a choice, or a long chain of gates would use up the patience.
        if (readerStart[last.node + 1] - readerStart[last.node] !== 1) deadEnds++;
        continue;
      }
      const pin = readingPins[last.slot++];
      const node = pinNodes[pin];
      if (this.isBlocked[node] || this.isClosed(pin)) continue;
      if (this.open(pin)) path.push({ node, slot: readerStart[node], mark: values.mark });
      else deadEnds++;
    }
    return false;
  }

  /** Lets the effect through a pin's gate. An XOR does so whatever fills its other inputs. */
  private open(entry: number): boolean {
    const { kinds, pins, pinStart, pinNodes } = this.values.wiring;
    const node = pinNodes[entry];
    for (let pin = pinStart[node]; kinds[node] === AND_NODE && pin < pinStart[node + 1]; pin++)
      if (pin !== entry && !this.values.assume(pins[pin])) return false;
    return true;
  }

  /** Whether another input of the pin's gate has the controlling value. */
  private isClosed(entry: number): boolean {
    const { holds, wiring } = this.values;
    const { kinds, pins, pinStart, pinNodes } = wiring;
    const node = pinNodes[entry];
    if (!holds[2 * node + 1] || kinds[node] !== AND_NODE) return false;
    for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++)
      if (pin !== entry && holds[pins[pin] ^ 1]) return true;
    return false;
  }

  private hasPath(from: number): boolean {
    const { readerStart, readingPins, pinNodes } = this.values.wiring;
    const [nodes, slots] = [[from], [readerStart[from]]];
    for (let top = 0; top >= 0;) {
      const node = nodes[top];
      if (node >= this.network.firstObserved) return true;
      if (slots[top] === readerStart[node + 1]) {
        this.isBlocked[node] = 1;
        top--;
        continue;
      }
      const pin = readingPins[slots[top]++];
      if (this.isBlocked[pinNodes[pin]] || this.isClosed(pin)) continue;
      nodes[++top] = pinNodes[pin];
      slots[top] = readerStart[pinNodes[pin]];
    }
    return false;
  }
}
