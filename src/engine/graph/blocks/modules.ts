// A flattened netlist remembers its modules only in the names of its nets, such as "alu.adder.carry".

import { faninOf, fanoutOf, firstGate, type Circuit } from '../../circuit/circuit';

/** What synthesis calls a net that the source did not name. */
const MADE_UP = /^(n\d+|_\d+_|\$.*)$/;
const DEEPEST = 12;

function pathIn(name: string): string {
  return name.startsWith('$') ? '' : name.split(/[./]/).slice(0, -1).slice(0, DEEPEST).join('.');
}

export function commonPath(paths: readonly string[]): string {
  const [first = [], ...others] = [...new Set(paths)].map((path) => path.split('.'));
  const differs = first.findIndex((step, depth) => others.some((other) => other[depth] !== step));
  return (differs < 0 ? first : first.slice(0, differs)).join('.');
}

/** The path of the module instance that each net's driver lies in; empty at the top. */
export function modulePaths(circuit: Circuit): string[] {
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
  return paths;
}
