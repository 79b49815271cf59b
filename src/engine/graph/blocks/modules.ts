// A flattened netlist remembers its modules in the names of its nets, such as "alu.adder.carry".
// Synthesis makes up the names, and then only a gate's line in the source tells.

import { faninOf, fanoutOf, firstGate, type Circuit } from '../../circuit/circuit';
import { isFromVerilog } from '../../rtl/datapath';

/** What synthesis calls a net that the source did not name. */
const MADE_UP = /^(n\d+|_\d+_|\$.*)$/;
const DEEPEST = 12;
const SMALLEST = 3;

function pathIn(name: string): string {
  return name.startsWith('$') ? '' : name.split(/[./]/).slice(0, -1).slice(0, DEEPEST).join('.');
}

function commonPath(paths: readonly string[]): string {
  const [first = [], ...others] = [...new Set(paths)].map((path) => path.split('.'));
  const differs = first.findIndex((step, depth) => others.some((other) => other[depth] !== step));
  return (differs < 0 ? first : first.slice(0, differs)).join('.');
}

/** The path of the module that each net's driver lies in; empty at the top. */
export function modulePaths(circuit: Circuit): string[] {
  const { top = '', moduleLines = [] } = isFromVerilog(circuit) ? circuit : {};
  if (moduleLines.length < 2) return pathsByName(circuit);
  const inner = moduleLines.filter(({ name }) => name !== top);
  return Array.from(circuit.sourceLines, (line, net) =>
    net < circuit.inputCount
      ? ''
      : (inner.find(({ first, last }) => first <= line && line <= last)?.name ?? ''),
  );
}

function pathsByName(circuit: Circuit): string[] {
  const named = circuit.names.map((name, net) => (net < circuit.inputCount ? '' : pathIn(name)));
  if (named.every((path) => path === '')) return named;
  const paths = [...named];
  for (let net = circuit.netCount - 1; net >= firstGate(circuit); net--) {
    if (MADE_UP.test(circuit.names[net])) {
      paths[net] = commonPath(Array.from(fanoutOf(circuit, net), (pin) => paths[circuit.pinOwner[pin]]));
      continue;
    }
    // A port bears its name from outside, but its gate reads the module's own nets.
    const inner = Array.from(faninOf(circuit, net), (input) => named[input]).filter(
      (path) => path !== '' && (named[net] === '' || path.startsWith(`${named[net]}.`)),
    );
    if (inner.length > 0) paths[net] = commonPath(inner);
  }
  // A stray name or two do not make a module.
  const sizes = new Map<string, number>();
  const outermost = paths.map((path) => path.split('.', 1)[0]);
  for (const name of outermost) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  return paths.map((path, net) => ((sizes.get(outermost[net]) ?? 0) < SMALLEST ? '' : path));
}
