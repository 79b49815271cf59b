// The estimate of a machine's power.

import { randomSteps, uniformStimulus } from '../../atpg/random/stimulus';
import { fanoutOf } from '../../circuit/circuit';
import { LogicSimulator } from '../../sim/logic';
import { memo } from '../../support/memo';
import { Random } from '../../support/random';
import { multiplexedModel, stopNet, type Machine } from './machine';

const CYCLES = 4000;

/** Pins that change. A clock pin changes twice in a cycle; the latch and the clock gate have one each. */
function switchingOf(machine: Machine, words: readonly string[]): number {
  const { circuit } = machine;
  const { design } = multiplexedModel(machine);
  const netsInModel = new Map(design.circuit.names.map((name, net) => [name, net]));
  const inModel = Int32Array.from(circuit.names, (name) => netsInModel.get(name) ?? -1);
  const loads = inModel.map((_, net) => Math.max(1, fanoutOf(circuit, net).length));
  const simulator = new LogicSimulator(design);
  const last = new Uint8Array(circuit.netCount);
  let total = 0;
  for (const word of words) {
    // In use, the control input is low.
    simulator.step({ inputs: word.padEnd(circuit.inputCount, '0') });
    const { values } = simulator;
    for (let net = 0; net < last.length; net++) {
      if (values[inModel[net]] !== last[net]) total += loads[net];
      last[net] = values[inModel[net]];
    }
    total +=
      2 * ((machine.gating === 'none' ? 0 : 2) + (last[stopNet(machine)] === 1 ? 0 : circuit.flipFlopCount));
  }
  return total;
}

/** Gives the share of `plain`'s switching that a gated form of it saves, on the same uniformly random inputs. */
export function savingOver(plain: Machine, seed: number): (gated: Machine) => number {
  const { design } = multiplexedModel(plain);
  const words = randomSteps(design, uniformStimulus(design), CYCLES, new Random(seed)).map(
    ({ inputs }) => inputs,
  );
  const before = switchingOf(plain, words);
  return (gated) => (before > 0 ? 1 - switchingOf(gated, words) / before : 0);
}

/** The figure that is reported. */
export const reportedSavingOver = memo((plain: Machine) => savingOver(plain, 1));
