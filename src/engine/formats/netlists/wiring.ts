// The parts of a draft, and how to follow a net back through its buffers and inverters.

import { Gate, inversion, isLogic } from '../../circuit/gates';

export interface Port {
  readonly net: string;
  readonly line: number;
}

export interface DraftGate extends Port {
  readonly type: Gate;
  readonly inputs: readonly string[];
}

/** A net, and the value at which it acts. A clock acts as it goes to that value. */
export interface Control {
  readonly net: string;
  readonly level: number;
}

export interface Register extends Port {
  readonly data: string;
  /** Absent where the format leaves the clock unsaid. */
  readonly clock?: Control;
  /** Asynchronous clears and sets. The first that is active wins. */
  readonly forces?: readonly (Control & { readonly value: number })[];
  readonly scan?: { readonly enable: Control; readonly input: string };
}

export class Wiring {
  readonly drivers = new Map<string, DraftGate>();
  private readonly inputs: ReadonlySet<string>;
  private readonly contested = new Set<string>();
  private readonly sources = new Map<string, Control>();

  constructor(gates: readonly DraftGate[], registers: readonly Register[], inputs: readonly Port[]) {
    this.inputs = new Set(inputs.map(({ net }) => net));
    for (const gate of gates) {
      if (this.drivers.has(gate.net)) this.contested.add(gate.net);
      this.drivers.set(gate.net, gate);
    }
    for (const { net } of [...inputs, ...registers]) if (this.drivers.delete(net)) this.contested.add(net);
  }

  isInput(net: string): boolean {
    return this.inputs.has(net);
  }

  hasOneDriver(net: string): boolean {
    return !this.contested.has(net);
  }

  /** The net behind any buffers and inverters, and its value when `net` is at `level`. */
  sourceOf(net: string, level = 1): Control {
    const path: DraftGate[] = [];
    let at = net;
    for (
      let gate;
      !this.sources.has(at) && (gate = this.drivers.get(at)) && passesOn(gate);
      at = gate.inputs[0]
    ) {
      // A loop ends the walk at itself; the builder reports it.
      this.sources.set(at, { net: at, level: 1 });
      path.push(gate);
    }
    let source = this.sources.get(at) ?? { net: at, level: 1 };
    for (const gate of path.reverse()) {
      source = { net: source.net, level: source.level ^ inversion(gate.type) };
      this.sources.set(gate.net, source);
    }
    return level === 1 ? source : { net: source.net, level: source.level ^ 1 };
  }
}

export const passesOn = ({ type, inputs }: DraftGate): boolean => isLogic(type) && inputs.length === 1;
