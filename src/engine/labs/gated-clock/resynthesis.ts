// The paper's optional step: the machine's logic, minimised again with what gating withholds as don't cares.

import { faninOf, fanoutOf, firstGate, type Circuit } from '../../circuit/circuit';
import { controllingValue, Gate, inversion } from '../../circuit/gates';
import { copyOf, withoutDeadLogic } from '../../circuit/simplify';
import { withDontCares } from './dont-cares';
import { addSumsOfProducts } from '../../fsm/factor';
import type { Product } from '../../fsm/minimize';
import { overlap, type Cube } from '../../fsm/state-table';
import { range } from '../../support/lists';
import type { Gating } from './activation';
import type { Original } from './original';
import { registerValues } from './withheld';

/** Multiplies out synthesised logic, which is sums of products over the `registers`, factored. */
function coverOf(circuit: Circuit, roots: readonly number[], registers: readonly string[]): Product[] {
  const anything = '-'.repeat(registers.length);
  const both = (a: Cube, b: Cube): Cube => a.replaceAll('-', (_, index: number) => b[index]);
  const cubesOf = (net: number, value: number): Cube[] => {
    const type = circuit.types[net];
    if (type === Gate.FlipFlop)
      return [registers.map((name) => (name === circuit.names[net] ? value : '-')).join('')];
    if (type === Gate.Zero || type === Gate.One) return Number(type === Gate.One) === value ? [anything] : [];
    const wanted = value ^ inversion(type);
    const parts = Array.from(faninOf(circuit, net), (input) => cubesOf(input, wanted));
    if (wanted === controllingValue(type)) return parts.flat();
    return parts.reduce((sofar, part) =>
      sofar.flatMap((a) => part.filter((b) => overlap(a, b)).map((b) => both(a, b))),
    );
  };
  const outputsOf = new Map<Cube, number[]>();
  roots.forEach((net, output) => {
    for (const cube of new Set(cubesOf(net, 1)))
      outputsOf.set(cube, [...(outputsOf.get(cube) ?? []), output]);
  });
  return Array.from(outputsOf, ([inputs, outputs]) => ({ inputs, outputs }));
}

/** The gated circuit with new logic, or as it is if that is no smaller. The activation function stays. */
export function resynthesized(original: Original, { circuit, states }: Gating): Circuit {
  const { names } = circuit;
  const ownNames = new Set(original.machine.circuit.names);
  const isLogic = (net: number): boolean => net >= firstGate(circuit) && ownNames.has(names[net]);
  const roots = range(circuit.netCount).filter(
    (net) =>
      isLogic(net) &&
      (circuit.outputIndex[net] >= 0 ||
        fanoutOf(circuit, net).some((pin) => !isLogic(circuit.pinOwner[pin]))),
  );
  const { bdds, held, names: registers } = registerValues(original, states);
  const products = withDontCares(coverOf(circuit, roots, registers), roots.length, bdds, held);

  const builder = copyOf(circuit, circuit.name, (net) => !isLogic(net));
  for (const net of roots) builder.reserve(names[net]);
  addSumsOfProducts(
    builder,
    'n',
    registers,
    roots.map((net) => names[net]),
    products,
  );
  const result = withoutDeadLogic(builder.buildOrThrow());
  return result.fanin.length < circuit.fanin.length ? result : circuit;
}
