// Larrabee's formula for one fault under full scan, with active clauses, in clauses of at most three literals.
// Unlike the miter it keeps a variable for every net, so that each clause can be shown at its gate.

import { dataNet, faninOf, fanoutOf, firstGate, type Circuit } from '../../circuit/circuit';
import { cone, marked } from '../../circuit/cones';
import { anchorNet, OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isParity } from '../../circuit/gates';
import { not } from '../../sat/cnf';
import type { ShortClauses } from '../../sat/parallel/implications';
import { range } from '../../support/lists';

export type Part = 'good' | 'faulty' | 'active';

/** What a variable or clause is about. Helper variables, numbered from 1, split a wide gate. */
export interface Origin {
  readonly part: Part;
  readonly net: number;
  readonly helper?: number;
}

export interface LarrabeeFormula extends ShortClauses {
  readonly variables: readonly Origin[];
  /** Parallel to `clauses`. */
  readonly origins: readonly Origin[];
}

export function larrabeeFormula(circuit: Circuit, fault: Fault): LarrabeeFormula {
  const site = siteOf(circuit, fault);
  const isGate = (net: number): boolean => net >= firstGate(circuit);
  const observed = new Set([
    ...circuit.outputs,
    ...range(circuit.flipFlopCount).map((flipFlop) => dataNet(circuit, flipFlop)),
  ]);
  // A fault on a branch into an output or a flip-flop is seen as soon as it is excited.
  const isSeenAtOnce =
    site.pin === OUTPUT_BRANCH || (site.pin !== STEM && !isGate(circuit.pinOwner[site.pin]));
  const anchor = anchorNet(circuit, fault);
  const affected = cone(circuit, isSeenAtOnce ? [] : [anchor], 'forward', isGate);
  const needed = cone(circuit, [site.net, ...marked(affected)], 'backward', isGate);

  const variables: Origin[] = [];
  const clauses: number[][] = [];
  const origins: Origin[] = [];
  const newLiteral = (origin: Origin): number => 2 * (variables.push(origin) - 1);
  const add = (origin: Origin, ...literals: number[]): void => {
    const clause = [...new Set(literals)];
    if (clause.some((literal) => clause.includes(not(literal)))) return;
    clauses.push(clause);
    origins.push(origin);
  };
  const helper = (origin: Origin): number => {
    const { net, part, helper: number = 0 } = variables.at(-1) ?? origin;
    return newLiteral({ ...origin, helper: net === origin.net && part === origin.part ? number + 1 : 1 });
  };

  const addPair = (origin: Origin, isXor: boolean, a: number, b: number, output: number): number => {
    const clauses = isXor
      ? range(4).map((flips) => [a ^ (flips & 1), b ^ (flips >> 1), not(output) ^ (flips & 1) ^ (flips >> 1)])
      : [
          [not(output), a],
          [not(output), b],
          [output, not(a), not(b)],
        ];
    for (const clause of clauses) add(origin, ...clause);
    return output;
  };
  /** output = AND of the inputs, or their XOR, two inputs at a time. */
  const combine = (origin: Origin, [first, ...rest]: number[], output: number, isXor: boolean): void => {
    if (rest.length === 0) for (const flip of [0, 1]) add(origin, not(output) ^ flip, first ^ flip);
    rest.reduce(
      (sofar, next, index) =>
        addPair(origin, isXor, sofar, next, index < rest.length - 1 ? helper(origin) : output),
      first,
    );
  };
  const encodeGate = (origin: Origin, inputs: number[], output: number): void => {
    const type = circuit.types[origin.net];
    if (type === Gate.Zero || type === Gate.One) return add(origin, type === Gate.One ? output : not(output));
    const deMorgan = controllingValue(type) === 1 ? 1 : 0;
    if (inputs.length > 0)
      combine(
        origin,
        inputs.map((input) => input ^ deMorgan),
        output ^ deMorgan ^ inversion(type),
        isParity(type),
      );
  };

  const literals = {
    good: new Map<number, number>(),
    faulty: new Map<number, number>(),
    active: new Map<number, number>(),
  };
  const literalOf = (part: Part, net: number): number =>
    literals[part].get(net) ?? literals.good.get(net) ?? -1;
  const declare = (part: Part, net: number): number => {
    literals[part].set(net, newLiteral({ part, net }));
    return literalOf(part, net);
  };
  const stuckLiteral = (): number => {
    const literal =
      site.pin === STEM ? declare('faulty', site.net) : helper({ part: 'faulty', net: site.net });
    add({ part: 'faulty', net: site.net }, literal ^ site.stuck ^ 1);
    return literal;
  };

  for (const net of marked(needed)) {
    const inputs = isGate(net) ? [...faninOf(circuit, net)] : [];
    encodeGate(
      { part: 'good', net },
      inputs.map((input) => literalOf('good', input)),
      declare('good', net),
    );
    if (!affected[net]) continue;
    if (net === anchor && site.pin === STEM) stuckLiteral();
    else {
      const seen = inputs.map((input, index) =>
        circuit.faninStart[net] + index === site.pin ? stuckLiteral() : literalOf('faulty', input),
      );
      encodeGate({ part: 'faulty', net }, seen, declare('faulty', net));
    }
    declare('active', net);
  }

  add({ part: 'good', net: site.net }, literalOf('good', site.net) ^ site.stuck);
  for (const [net, active] of literals.active) {
    const origin: Origin = { part: 'active', net };
    if (net === anchor) add(origin, active);
    for (const flip of [0, 1])
      add(origin, not(active), literalOf('good', net) ^ flip, literalOf('faulty', net) ^ flip);
    if (observed.has(net)) continue;
    // The path goes on through some reader; a long choice becomes a chain of short ones.
    const readers = Array.from(fanoutOf(circuit, net), (pin) => literalOf('active', circuit.pinOwner[pin]));
    let reached = active;
    while (readers.length > 2) {
      const rest = helper(origin);
      add(origin, not(reached), readers.pop() ?? -1, rest);
      reached = rest;
    }
    add(origin, not(reached), ...readers);
  }
  return { variableCount: variables.length, variables, clauses, origins };
}

/** "G8", "G8·f" in the faulty circuit, "act·G8" on the active path; a helper has a prime and its number. @cheap */
export function literalName(
  circuit: Circuit,
  { variables }: Pick<LarrabeeFormula, 'variables'>,
  literal: number,
): string {
  const { part, net, helper } = variables[literal >> 1];
  const name = `${part === 'active' ? 'act·' : ''}${circuit.names[net]}${part === 'faulty' ? '·f' : ''}${helper ? `′${helper}` : ''}`;
  return literal & 1 ? `¬${name}` : name;
}
