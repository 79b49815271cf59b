// The check that an invariant must pass before it counts. It shares no encoding with the model checker: it reads the
// circuit gate by gate, writes every gate's full definition, and lets the solver search in its ordinary way.

import { dataPin, faninOf, flipFlopAt, flipFlopNet } from '../../circuit/circuit';
import { cone } from '../../circuit/cones';
import { rolesOf, SCANNED, stateFlipFlops, type Design } from '../../circuit/design';
import { anchorNet, OUTPUT_BRANCH, siteOf, STEM, type FaultSite } from '../../circuit/faults';
import { controllingValue, Gate, inversion, isLogic, isParity } from '../../circuit/gates';
import { andOf, choiceOf, FALSE, not, orOf, TRUE } from '../../sat/cnf';
import { Solver } from '../../sat/solver';
import {
  factOf,
  flipFlopOf,
  holdsIn,
  isFaulty,
  singleFacts,
  valueOf,
  type Cube,
  type Fact,
  type Invariant,
  type Question,
} from './facts';
import { possibleValues, type Possible } from './possible';

const MOST_CONFLICTS = 50_000;

/**
 * The lemmas that the proof needs, if they hold at the start, hold again after any step, and leave the fault no way to
 * show or act; otherwise null. Those in `confirmed` are known to hold for ever, and the needed ones are added to it.
 * The circuits must start in the same state. What is `given` is relied on.
 */
export function confirm(
  design: Design,
  question: Question,
  invariant: Invariant,
  confirmed = new Set<Cube>(),
  given?: Possible,
): Invariant | null {
  solver.reset();
  const step = new PairStep(design, question, given);
  const switches = invariant.map((cube) => {
    const on = solver.newLiteral();
    solver.addClause([not(on), ...cube.map((fact) => not(step.before(fact)))]);
    return on;
  });
  const needed = new Set<Cube>();
  const isImpossible = (goals: readonly number[]): boolean => {
    if (solver.solve([...goals, ...switches], MOST_CONFLICTS - solver.conflicts) !== 'unsatisfiable')
      return false;
    invariant.forEach((cube, index) => solver.failedAssumptions().has(switches[index]) && needed.add(cube));
    return true;
  };
  if (!isImpossible([step.exposure()])) return null;
  const holdsAtStart = holdsIn(question.from, question.fault);
  for (const cube of needed) {
    if (
      !confirmed.has(cube) &&
      (cube.every(holdsAtStart) || !isImpossible(cube.map((fact) => step.after(fact))))
    )
      return null;
  }
  for (const cube of needed) confirmed.add(cube);
  return [...needed];
}

/** The same check of a fault that never shows, where nobody asks which lemmas are needed. It is several times faster. */
export function isConfirmed(design: Design, question: Question, invariant: Invariant): boolean {
  const given = possibleValues(design, question, singleFacts(invariant));
  const rest = invariant.filter((cube) => !cube.some((fact) => given.never.has(fact)));
  return confirm(design, question, rest, new Set(), given) !== null;
}

const solver = new Solver();

/** The literals for "is 0" and "is 1". */
type Signal = readonly [number, number];

const constant = (value: number): Signal => (value ? [FALSE, TRUE] : [TRUE, FALSE]);
const binary = (isOne: number): Signal => [not(isOne), isOne];
const isBinary = ([zero, one]: Signal): boolean => zero === not(one);

class PairStep {
  private readonly site: FaultSite;
  /** The nets that may differ between the two circuits. */
  private readonly mayDiffer: Uint8Array;
  /** For the good circuit and for the faulty one, by net. */
  private readonly signals = [new Map<number, Signal>(), new Map<number, Signal>()];
  private readonly stored = [new Map<number, Signal>(), new Map<number, Signal>()];
  private readonly pulses: readonly number[];

  constructor(
    private readonly design: Design,
    private readonly question: Question,
    private readonly given?: Possible,
  ) {
    const { circuit, groups, anySubset } = design;
    this.site = siteOf(circuit, question.fault);
    const passes = (net: number): boolean =>
      flipFlopAt(circuit, net) < 0 ||
      (question.asks === 'shows' && rolesOf(design)[flipFlopAt(circuit, net)] !== SCANNED);
    const anchor = anchorNet(circuit, question.fault);
    const spreads = this.site.pin === STEM || (this.site.pin !== OUTPUT_BRANCH && passes(anchor));
    this.mayDiffer = cone(circuit, spreads ? [anchor] : [], 'forward', passes);
    this.pulses = groups.map(() => solver.newLiteral());
    if (anySubset || groups.length === 0) return;
    const alone = this.pulses.map((own) =>
      andOf(
        solver,
        this.pulses.map((each) => (each === own ? each : not(each))),
      ),
    );
    solver.addClause([andOf(solver, this.pulses), ...alone]);
  }

  before(fact: Fact): number {
    return this.state(Number(isFaulty(fact)), flipFlopOf(fact))[valueOf(fact)];
  }

  after(fact: Fact): number {
    return this.captured(Number(isFaulty(fact)), flipFlopOf(fact))[valueOf(fact)];
  }

  /** The literal for: the fault shows, or acts, in this step. */
  exposure(): number {
    const { design, site, mayDiffer } = this;
    const { circuit } = design;
    const mayCaptureIt = (flipFlop: number): boolean =>
      dataPin(circuit, flipFlop) === site.pin || mayDiffer[circuit.fanin[dataPin(circuit, flipFlop)]] === 1;
    const watched = [...design.scan, ...(this.question.asks === 'acts' ? stateFlipFlops(design) : [])];
    const pairs = [
      ...watched
        .filter(mayCaptureIt)
        .map((flipFlop) => [0, 1].map((machine) => this.captured(machine, flipFlop))),
      ...Array.from(circuit.outputs).flatMap((net) => {
        if (site.pin === OUTPUT_BRANCH && site.net === net)
          return [[this.signal(0, net), constant(site.stuck)]];
        return mayDiffer[net] ? [[this.signal(0, net), this.signal(1, net)]] : [];
      }),
    ];
    return orOf(
      solver,
      pairs.flatMap(([good, faulty]) =>
        [0, 1].map((value) => andOf(solver, [good[value], faulty[1 - value]])),
      ),
    );
  }

  private state(wanted: number, flipFlop: number): Signal {
    const isFree = this.question.asks === 'acts' || rolesOf(this.design)[flipFlop] === SCANNED;
    const machine = !isFree && this.mayDiffer[flipFlopNet(this.design.circuit, flipFlop)] ? wanted : 0;
    const known = this.stored[machine];
    const rail = (value: number): number =>
      this.given?.never.has(factOf(flipFlop, value, machine === 1)) ? FALSE : solver.newLiteral();
    const signal = known.get(flipFlop) ?? (isFree ? binary(solver.newLiteral()) : [rail(0), rail(1)]);
    if (!known.has(flipFlop)) solver.addClause(signal.map(not));
    known.set(flipFlop, signal);
    return signal;
  }

  private captured(machine: number, flipFlop: number): Signal {
    const data = this.atPin(machine, dataPin(this.design.circuit, flipFlop));
    const role = rolesOf(this.design)[flipFlop];
    if (role < 0) return data;
    const held = this.state(machine, flipFlop);
    return [
      choiceOf(solver, this.pulses[role], data[0], held[0]),
      choiceOf(solver, this.pulses[role], data[1], held[1]),
    ];
  }

  private atPin(machine: number, pin: number): Signal {
    return machine === 1 && pin === this.site.pin
      ? constant(this.site.stuck)
      : this.signal(machine, this.design.circuit.fanin[pin]);
  }

  private signal(wanted: number, net: number): Signal {
    const { circuit } = this.design;
    const machine = this.mayDiffer[net] ? wanted : 0;
    const known = this.signals[machine];
    if (!known.has(net)) {
      // In topological order, so that no call goes deeper than this one.
      const missing = new Set([net]);
      for (const each of missing) {
        if (!isLogic(circuit.types[each]) || this.isAlwaysX(machine, each)) continue;
        for (const input of faninOf(circuit, each))
          if (!known.has(input) && (machine === 0 || this.mayDiffer[input])) missing.add(input);
      }
      for (const each of Int32Array.from(missing).sort()) known.set(each, this.drive(machine, each));
    }
    return known.get(net) as Signal;
  }

  private isAlwaysX(machine: number, net: number): boolean {
    return this.given?.values[machine][net] === 0;
  }

  private drive(machine: number, net: number): Signal {
    const { circuit } = this.design;
    const type = circuit.types[net];
    if (machine === 1 && net === this.site.net && this.site.pin === STEM) return constant(this.site.stuck);
    if (this.isAlwaysX(machine, net)) return [FALSE, FALSE];
    if (type === Gate.FlipFlop) return this.state(machine, flipFlopAt(circuit, net));
    if (type === Gate.Input) return binary(solver.newLiteral());
    if (!isLogic(type)) return type === Gate.Undriven ? [FALSE, FALSE] : constant(Number(type === Gate.One));
    const inputs = Array.from(faninOf(circuit, net), (_, index) =>
      this.atPin(machine, circuit.faninStart[net] + index),
    );
    const [zero, one] = isParity(type)
      ? inputs.reduce(exclusiveOr)
      : controlled(inputs, controllingValue(type) & 1);
    return inversion(type) ? [one, zero] : [zero, one];
  }
}

/** AND if `controlling` is 0, and OR if it is 1. */
function controlled(inputs: readonly Signal[], controlling: number): Signal {
  const some = orOf(
    solver,
    inputs.map((input) => input[controlling]),
  );
  const none = inputs.every(isBinary)
    ? not(some)
    : andOf(
        solver,
        inputs.map((input) => input[1 - controlling]),
      );
  if (none !== not(some)) solver.addClause([not(some), not(none)]);
  return controlling ? [none, some] : [some, none];
}

function exclusiveOr(a: Signal, b: Signal): Signal {
  if (isBinary(a) && isBinary(b)) return binary(choiceOf(solver, a[1], b[0], b[1]));
  const gives = (value: number): number =>
    orOf(
      solver,
      [0, 1].map((first) => andOf(solver, [a[first], b[first ^ value]])),
    );
  return [gives(0), gives(1)];
}
