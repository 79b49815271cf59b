// Every test of one fault: the vectors that excite it, and under which the Boolean difference of the outputs
// with respect to its line is 1.

import { faninOf, firstGate, type Circuit } from '../../circuit/circuit';
import { siteOf, type Fault } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isParity } from '../../circuit/gates';
import { Bdds, MOST_NODES, TooManyNodes } from '../../sat/bdd';
import { FALSE, not, TRUE } from '../../sat/cnf';
import { range } from '../../support/lists';
import { isFaulty, logicAround, refusalOf, type End, type Logic, type Refusal } from './logic';

export const MOST_CUBES = 64;
/** Rounding must never claim that every test is listed. */
const ALMOST_ALL = 0.999;
export const MOST_MAP_INPUTS = 6;

/** What a vector does for a fault. A test does both. */
export const [EXCITES, PROPAGATES] = [1, 2];

export interface AllTests {
  /** The inputs and flip-flops that have a say. */
  readonly sources: readonly number[];
  /** Of all vectors. */
  readonly shares: { readonly exciting: number; readonly propagating: number; readonly detecting: number };
  /** Prime cubes of 0, 1 and X for every input and flip-flop. None is covered by the others. */
  readonly cubes: readonly string[];
  /** The share of the tests that the cubes hold: 1, unless there were too many. */
  readonly listedShare: number;
  /** For few inputs: EXCITES and PROPAGATES for each value of `inputs`, of which the first is the highest bit. */
  readonly map?: { readonly inputs: readonly number[]; readonly cells: readonly number[] };
}

/** The conditions of one fault, as decision diagrams. Throws TooManyNodes. */
class Conditions {
  readonly exciting: number;
  readonly propagating: number;
  readonly detecting: number;

  constructor(
    private readonly logic: Logic,
    fault: Fault,
    /** The source that each variable stands for. */
    private readonly order: readonly number[],
    readonly bdds: Bdds,
  ) {
    const site = siteOf(logic.circuit, fault);
    const [low, high] = [FALSE, TRUE].map((held) => this.readingWith(site, held));
    this.propagating = logic.ends.reduce((any, end) => bdds.or(any, bdds.xor(low(end), high(end))), FALSE);
    // The driver of the fault's line is the same whatever the line is held at.
    const driven = low({ net: site.net, pin: site.pin }, true);
    this.exciting = site.stuck === 0 ? driven : not(driven);
    this.detecting = bdds.and(this.exciting, this.propagating);
  }

  /** From a cube over every input and flip-flop. */
  ofCube(cube: string): number {
    return this.bdds.ofCube(this.inOrder(cube));
  }

  holds(condition: number, cube: string): boolean {
    return this.bdds.covers(condition, this.inOrder(cube));
  }

  /** A cube of tests that takes in some of `wanted`, and from which no value can be left out. */
  primeCubeIn(wanted: number): string {
    const [path] = this.bdds.cubes(wanted, this.order.length);
    const cube = range(this.order.length).map(() => 'X');
    this.order.forEach((net, variable) => (cube[net] = path[variable].replace('-', 'X')));
    for (const net of this.order)
      if (cube[net] !== 'X' && this.holds(this.detecting, cube.with(net, 'X').join(''))) cube[net] = 'X';
    return cube.join('');
  }

  private inOrder(cube: string): string {
    return this.order.map((net) => cube[net].replace('X', '-')).join('');
  }

  /** The function that is read at any pin, while `site` is `held`. */
  private readingWith(site: End, held: number): (line: End, atDriver?: boolean) => number {
    const { bdds, logic } = this;
    const { circuit } = logic;
    const functions = new Map(this.order.map((net, variable) => [net, bdds.variable(variable)]));
    const read = (line: End, atDriver = false): number =>
      !atDriver && isFaulty(site, line) ? held : (functions.get(line.net) ?? FALSE);
    for (const gate of logic.gates) {
      const type = circuit.types[gate];
      const inputs = Array.from(faninOf(circuit, gate), (net, at) =>
        read({ net, pin: circuit.faninStart[gate] + at }),
      );
      const plain = isParity(type)
        ? inputs.reduce((a, b) => bdds.xor(a, b), FALSE)
        : controllingValue(type) === 1 || type === Gate.Zero
          ? inputs.reduce((a, b) => bdds.or(a, b), FALSE)
          : inputs.reduce((a, b) => bdds.and(a, b), TRUE);
      functions.set(gate, inversion(type) ? not(plain) : plain);
    }
    return read;
  }
}

/** Every source, as a depth-first walk from the ends meets them. */
function sourcesInDepth({ circuit, ends }: Logic, site: number): number[] {
  const met = new Set<number>();
  const byLevel = (nets: Iterable<number>): number[] =>
    [...nets].sort((a, b) => circuit.level[a] - circuit.level[b]);
  const pending = [site, ...byLevel(ends.map(({ net }) => net))];
  for (let net = pending.pop(); net !== undefined; net = pending.pop()) {
    if (net >= firstGate(circuit) && !met.has(net)) pending.push(...byLevel(faninOf(circuit, net)));
    met.add(net);
  }
  return [...new Set([...met, ...range(firstGate(circuit))])].filter((net) => net < firstGate(circuit));
}

function withConditions<Result>(
  circuit: Circuit,
  fault: Fault,
  use: (conditions: Conditions, logic: Logic) => Result,
): Result | Refusal {
  const logic = logicAround(circuit, fault);
  const refusal = refusalOf(logic, 'The cone of this fault');
  if (refusal) return refusal;
  // Neither order suits every circuit, and the wrong one is best given up early.
  const orders = [sourcesInDepth(logic, siteOf(circuit, fault).net), range(firstGate(circuit))];
  for (const mostNodes of [MOST_NODES / 32, MOST_NODES / 4, MOST_NODES]) {
    for (const order of orders) {
      try {
        return use(new Conditions(logic, fault, order, new Bdds(mostNodes)), logic);
      } catch (error) {
        if (!(error instanceof TooManyNodes)) throw error;
      }
    }
  }
  return { refusal: 'The tests of this fault do not fit a decision diagram of a million nodes.' };
}

function primeCover(conditions: Conditions): { cubes: string[]; covered: number } {
  const { bdds, detecting } = conditions;
  const union = (some: readonly string[]): number =>
    some.reduce((all, cube) => bdds.or(all, conditions.ofCube(cube)), FALSE);
  let cubes: string[] = [];
  let covered = FALSE;
  while (covered !== detecting && cubes.length < MOST_CUBES) {
    cubes.push(conditions.primeCubeIn(bdds.and(detecting, not(covered))));
    covered = bdds.or(covered, union(cubes.slice(-1)));
  }
  const careCount = (cube: string): number => cube.replaceAll('X', '').length;
  cubes.sort((a, b) => careCount(a) - careCount(b) || (a < b ? -1 : 1));
  // The smallest go first, if the others cover them. Only cubes that meet one can help to cover it.
  for (const cube of cubes.toReversed()) {
    const others = cubes.filter((other) => other !== cube);
    const meeting = others.filter(
      (other) => ![...cube].some((bit, at) => Number(bit) + Number(other[at]) === 1),
    );
    const left = meeting.reduce((rest, other) => bdds.and(rest, not(union([other]))), union([cube]));
    if (left === FALSE) cubes = others;
  }
  return { cubes, covered };
}

function mapOf(conditions: Conditions, { circuit, sources }: Logic): AllTests['map'] {
  const every = range(firstGate(circuit));
  const inputs = every.length <= MOST_MAP_INPUTS ? every : sources;
  if (inputs.length > MOST_MAP_INPUTS) return undefined;
  const cells = range(2 ** inputs.length).map((cell) => {
    const bitOf = (at: number): number | string => (at < 0 ? 'X' : (cell >> (inputs.length - 1 - at)) & 1);
    const vector = every.map((net) => bitOf(inputs.indexOf(net))).join('');
    return (
      (conditions.holds(conditions.exciting, vector) ? EXCITES : 0) +
      (conditions.holds(conditions.propagating, vector) ? PROPAGATES : 0)
    );
  });
  return { inputs, cells };
}

export function allTests(circuit: Circuit, fault: Fault): AllTests | Refusal {
  return withConditions(circuit, fault, (conditions, logic) => {
    const { cubes, covered } = primeCover(conditions);
    const [exciting, propagating, detecting, listed] = [
      ...[conditions.exciting, conditions.propagating, conditions.detecting, covered],
    ].map((each) => conditions.bdds.density(each));
    return {
      ...{ sources: logic.sources, shares: { exciting, propagating, detecting }, cubes },
      listedShare: covered === conditions.detecting ? 1 : Math.min(ALMOST_ALL, listed / detecting),
      map: mapOf(conditions, logic),
    };
  });
}

/** The first of `cubes` that holds a vector which is no test, and the share of all vectors that are tests in none. */
export function compareWithTests(
  circuit: Circuit,
  fault: Fault,
  cubes: readonly string[],
): { wrongCube?: string; missingShare: number } | Refusal {
  return withConditions(circuit, fault, (conditions) => {
    const { bdds, detecting } = conditions;
    const missing = cubes.reduce((rest, cube) => bdds.and(rest, not(conditions.ofCube(cube))), detecting);
    return {
      wrongCube: cubes.find((cube) => !conditions.holds(detecting, cube)),
      missingShare: bdds.density(missing),
    };
  });
}
