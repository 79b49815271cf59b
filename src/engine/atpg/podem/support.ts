// PODEM assigns more than it ends up using. This finds the assignments that a result really rests on,
// so that justification has fewer flip-flops to set and compaction has more inputs free.

import { dataPin, flipFlopAt, flipFlopNet } from '../../circuit/circuit';
import { SCANNED } from '../../circuit/design';
import { STEM } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, X } from '../../circuit/gates';
import { settingCosts } from './backtrace';
import type { Need, ValueChoice } from './events';
import type { TimeFrames } from './frames';
import { bitIn, BOTH, FAULTY, GOOD, invert, knownIn, valueIn } from './values';

export class Support {
  /** The pseudo inputs of the earliest frame involved. */
  readonly needs: Need[] = [];
  /** Primary inputs and scan flip-flops. */
  readonly inputs: ValueChoice[] = [];
  usesUndrivenNet = false;
  /** For each time × netCount + net, the machines in which its value is relied on. */
  private readonly reliedOn = new Map<number, number>();
  private readonly pending: { time: number; net: number; machines: number }[] = [];

  constructor(private readonly frames: TimeFrames) {}

  /** The support of a line's value in both machines: a net's stem, or one of its branches. */
  ofLine(time: number, net: number, pin: number): this {
    this.relyOn(time, net, pin !== STEM && pin === this.frames.site.pin ? GOOD : BOTH);
    return this.trace();
  }

  /** The support of what frame `time` must leave behind. */
  ofNeeds(time: number): this {
    for (const { flipFlop, value } of this.frames.at(time).needs)
      this.relyOnNext(time, flipFlop, knownIn(value));
    return this.trace();
  }

  private trace(): this {
    const { frames } = this;
    const { circuit } = frames;
    const needed = new Map<number, number>();
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const { time, net, machines } = next;
      const type = circuit.types[net];
      const flipFlop = flipFlopAt(circuit, net);
      const value = frames.at(time).values[net] & machines;
      if (isLogic(type)) this.relyOnInputs(time, net, value);
      else if (type === Gate.Undriven) this.usesUndrivenNet = true;
      else if (type === Gate.Input || frames.roles[flipFlop] === SCANNED) {
        this.inputs.push({ kind: 'value', time, net, bit: bitIn(machines, value) });
      } else if (flipFlop >= 0 && time > 0) this.relyOnNext(time - 1, flipFlop, machines);
      else if (flipFlop >= 0) needed.set(flipFlop, (needed.get(flipFlop) ?? 0) | value);
    }
    for (const [flipFlop, value] of needed) this.needs.push({ flipFlop, value });
    this.needs.sort((a, b) => a.flipFlop - b.flipFlop);
    return this;
  }

  private relyOnInputs(time: number, gate: number, output: number): void {
    const { faninStart, types } = this.frames.circuit;
    const controlling = controllingValue(types[gate]);
    const uninverted = inversion(types[gate]) ? invert(output) : output;
    // Where the gate is controlled one input is enough, and one for both machines is better than two.
    const controlled = controlling === X ? 0 : uninverted & valueIn(BOTH, controlling);
    if (controlled && !this.relyOnOneInput(time, gate, controlled)) {
      this.relyOnOneInput(time, gate, controlled & GOOD);
      this.relyOnOneInput(time, gate, controlled & FAULTY);
    }
    const uncontrolled = knownIn(uninverted & ~controlled);
    for (let pin = faninStart[gate]; uncontrolled && pin < faninStart[gate + 1]; pin++)
      this.relyOnPin(time, pin, uncontrolled);
  }

  private relyOnOneInput(time: number, gate: number, value: number): boolean {
    const { frames } = this;
    const { fanin, faninStart, netCount } = frames.circuit;
    const costs = settingCosts(frames.design);
    const machines = knownIn(value);
    let [best, lowest] = [-1, Infinity];
    for (let pin = faninStart[gate]; pin < faninStart[gate + 1]; pin++) {
      if ((frames.pinValue(frames.at(time).values, pin) & value) !== value) continue;
      const isFree = (machines & ~(this.reliedOn.get(time * netCount + fanin[pin]) ?? 0)) === 0;
      const cost = isFree ? 0 : costs[2 * fanin[pin] + bitIn(machines, value)];
      if (best < 0 || cost < lowest) [best, lowest] = [pin, cost];
    }
    if (best >= 0) this.relyOnPin(time, best, machines);
    return best >= 0;
  }

  private relyOnNext(time: number, flipFlop: number, machines: number): void {
    const { circuit } = this.frames;
    if (this.frames.isClocked(time, flipFlop)) this.relyOnPin(time, dataPin(circuit, flipFlop), machines);
    else this.relyOn(time, flipFlopNet(circuit, flipFlop), machines);
  }

  private relyOnPin(time: number, pin: number, machines: number): void {
    this.relyOn(
      time,
      this.frames.circuit.fanin[pin],
      pin === this.frames.site.pin ? machines & GOOD : machines,
    );
  }

  private relyOn(time: number, net: number, wanted: number): void {
    const { site, circuit } = this.frames;
    const key = time * circuit.netCount + net;
    const known = this.reliedOn.get(key) ?? 0;
    // The fault supplies the faulty value at its own site.
    const machines = wanted & ~known & (net === site.net && site.pin === STEM ? GOOD : BOTH);
    if (machines === 0) return;
    this.reliedOn.set(key, known | machines);
    this.pending.push({ time, net, machines });
  }
}
