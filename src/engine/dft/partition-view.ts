import { dataNet, flipFlopNet } from '../circuit/circuit';
import { cone } from '../circuit/cones';
import { rolesOf, type Design } from '../circuit/design';
import { Gate } from '../circuit/gates';
import { isClocked } from '../circuit/steps';
import { range } from '../support/lists';

/**
 * Marks the nets that matter while only `group` is clocked: those that feed an output or an internal
 * flip-flop. The paper calls the rest, which serves dummy outputs alone, disabled.
 * @cheap
 */
export function enabledNets(design: Design, group: number): Uint8Array {
  const { circuit } = design;
  const internal = range(circuit.flipFlopCount).filter((flipFlop) =>
    isClocked(rolesOf(design)[flipFlop], [group]),
  );
  const roots = [
    ...circuit.outputs,
    ...internal.flatMap((each) => [dataNet(circuit, each), flipFlopNet(circuit, each)]),
  ];
  return cone(circuit, roots, 'backward', (net) => circuit.types[net] !== Gate.FlipFlop);
}
