import { Gate } from '../../circuit/gates';
import { copyOf } from '../../circuit/simplify';
import { writeCircuit } from '../../formats/writing';
import { writeVerilog } from '../../formats/netlists/verilog-writer';
import { range } from '../../support/lists';
import { multiplexedModel, stopNet, type Machine } from './machine';

/** Verilog has a clock enable; the other formats get the multiplexed model. */
export function writeVariant(machine: Machine, fileName: string, exact = false): string {
  if (!/\.s?v$/i.test(fileName))
    return writeCircuit(multiplexedModel(machine).design.circuit, fileName, true, exact);
  if (machine.gating === 'none') return writeVerilog(machine.circuit, { startsAtZero: true }).text;
  const builder = copyOf(machine.circuit, machine.circuit.name);
  const running = builder.gate(builder.unusedName('running'), Gate.Not, [
    machine.circuit.names[stopNet(machine)],
  ]);
  const built = builder.buildOrThrow();
  const circuit = machine.gating === 'hidden' ? { ...built, outputs: built.outputs.slice(0, -1) } : built;
  return writeVerilog(circuit, {
    startsAtZero: true,
    enables: range(circuit.flipFlopCount).map(() => circuit.names.indexOf(running)),
  }).text;
}
