// Three-valued simulation of one machine, good or faulty, with the value of every net in view.

import { dataNet, dataPin, firstGate, flipFlopNet, type Circuit } from '../circuit/circuit';
import { canReset, rolesOf, SCANNED, startValue, type Design } from '../circuit/design';
import { OUTPUT_BRANCH, siteOf, STEM, type Fault, type FaultSite } from '../circuit/faults';
import { controllingValue, Gate, inversion, isParity, X } from '../circuit/gates';
import { controlledNets, isClocked, stepValues, valueAt, type Step } from '../circuit/steps';

const NO_FAULT: FaultSite = { net: -1, pin: STEM, stuck: 0 };

export class LogicSimulator {
  /** The value of each net during the last step, before its clock edge. */
  readonly values: Uint8Array;
  /** What each flip-flop holds now. */
  readonly state: Uint8Array;
  private readonly site: FaultSite;

  constructor(
    private readonly design: Design,
    fault: Fault | null = null,
  ) {
    this.values = new Uint8Array(design.circuit.netCount).fill(X);
    this.state = new Uint8Array(design.circuit.flipFlopCount).fill(startValue(design));
    this.site = fault === null ? NO_FAULT : siteOf(design.circuit, fault);
  }

  /** Returns what a tester sees: the primary outputs, then what the scan flip-flops capture. */
  step(step: Step): Uint8Array {
    const { design, values, state, site } = this;
    const { circuit } = design;
    if (step.reset && canReset(design)) state.fill(0);
    values.set(state, flipFlopNet(circuit, 0));
    const applied = stepValues(step);
    controlledNets(design).forEach((net, index) => (values[net] = valueAt(applied, index)));
    const gatesFrom = firstGate(circuit);
    for (let net = 0; net < circuit.netCount; net++) {
      if (net >= gatesFrom) values[net] = evaluate(circuit, net, values, site);
      if (net === site.net && site.pin === STEM) values[net] = site.stuck;
    }

    const captured = (flipFlop: number): number =>
      site.pin === dataPin(circuit, flipFlop) ? site.stuck : values[dataNet(circuit, flipFlop)];
    rolesOf(design).forEach((role, flipFlop) => {
      if (role !== SCANNED && isClocked(role, step.clocks)) state[flipFlop] = captured(flipFlop);
    });
    const shown = (net: number): number =>
      site.pin === OUTPUT_BRANCH && site.net === net ? site.stuck : values[net];
    return Uint8Array.from([...Array.from(circuit.outputs, shown), ...design.scan.map(captured)]);
  }
}

function evaluate(circuit: Circuit, net: number, values: Uint8Array, site: FaultSite): number {
  const type = circuit.types[net];
  if (type === Gate.Zero || type === Gate.One) return type === Gate.One ? 1 : 0;
  if (type === Gate.Undriven) return X;
  const controlling = controllingValue(type);
  let result = controlling === X ? 0 : controlling ^ 1;
  let unknown = false;
  for (let pin = circuit.faninStart[net]; pin < circuit.faninStart[net + 1]; pin++) {
    const value = pin === site.pin ? site.stuck : values[circuit.fanin[pin]];
    if (value === X) unknown = true;
    else if (value === controlling) return controlling ^ inversion(type);
    else result = isParity(type) ? result ^ value : value;
  }
  return unknown ? X : result ^ inversion(type);
}

/** Whether the two machines certainly differ on a line. */
export function differ(good: number, faulty: number): boolean {
  return good + faulty === 1;
}
