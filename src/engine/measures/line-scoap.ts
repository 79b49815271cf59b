// SCOAP on lines, as courses tabulate it: a branch is set as its stem is, but is observed through its own gate.

import { faninOf, flipFlopAt, OUTPUT_BRANCH, STEM } from '../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../circuit/design';
import { linesOfNet } from '../circuit/faults';
import { Gate } from '../circuit/gates';
import { cappedSum } from './controllability';
import { RULES, type NetMeasures } from './net-measures';
import { passingSetting } from './observability';

/** CO or SO of the line that `pin` of `net` names. @cheap */
export function lineObservability(
  design: Design,
  { setting, observing }: NetMeasures,
  rules: 'combinational' | 'sequential',
  { net, pin }: { readonly net: number; readonly pin: number },
): number {
  const { circuit } = design;
  if (pin === STEM) return observing[rules].costs[net];
  if (pin === OUTPUT_BRANCH) return 0;
  const reader = circuit.pinOwner[pin];
  const isFlipFlop = circuit.types[reader] === Gate.FlipFlop;
  if (isFlipFlop && rolesOf(design)[flipFlopAt(circuit, reader)] === SCANNED) return 0;
  let cost = cappedSum(observing[rules].costs[reader], RULES[rules][isFlipFlop ? 'flipFlop' : 'gate']);
  for (const at of faninOf(circuit, reader).keys()) {
    const side = circuit.faninStart[reader] + at;
    const passing = passingSetting(circuit, setting[rules], side);
    if (side !== pin) cost = cappedSum(cost, setting[rules][2 * passing.net + passing.value]);
  }
  return cost;
}

export interface LineScoap {
  readonly net: number;
  readonly pin: number;
  readonly costs: readonly [cc0: number, cc1: number, co: number];
}

/** Each stem, followed by its branches. */
export function lineScoap(design: Design, measures: NetMeasures): LineScoap[] {
  const setting = measures.setting.combinational;
  return design.circuit.names.flatMap((_, net) =>
    linesOfNet(design.circuit, net).map((pin) => ({
      ...{ net, pin },
      costs: [
        setting[2 * net],
        setting[2 * net + 1],
        lineObservability(design, measures, 'combinational', { net, pin }),
      ] as const,
    })),
  );
}
