import { range } from '../support/lists';
import { freeName } from '../support/words';
import type { Circuit } from './circuit';
import { Gate, isLogic } from './gates';
import { ProblemList, quoted, refusal, type Reading } from './problems';

const NO_INPUTS: readonly number[] = [];
const MOST_LOOP_NAMES = 20;

/** A browser's worker has the memory for this many. */
export const MOST_NETS = 2_000_000;

/** Thrown at the first net too many, so that a huge file is refused without being read to its end. */
export class TooManyNets extends Error {
  constructor(readonly line: number) {
    super(`the circuit has more than ${MOST_NETS.toLocaleString('en')} nets; open a part of it`);
  }
}

/** For a reader's catch: any other error is thrown on. */
export function refusalOfSize(error: unknown): Reading<never> {
  if (error instanceof TooManyNets) return refusal(error.line, error.message);
  throw error;
}

/** The line and the message of that error. It stands at the later line, in whichever order a reader meets them. */
export function drivenTwice(name: string, one: number, other: number): [number, string] {
  return [
    Math.max(one, other),
    `${quoted(name)} is already driven on line ${Math.min(one, other)}; rename one of them`,
  ];
}

/** Turns named statements, in any order, into a Circuit. Every reader and generator goes through it. */
export class CircuitBuilder {
  readonly problems = new ProblemList();
  // Nets are numbered by first mention here, and renumbered by build().
  private readonly ids = new Map<string, number>();
  private readonly names: string[] = [];
  private readonly types: Gate[] = [];
  private readonly fanins: (readonly number[])[] = [];
  private readonly lines: number[] = [];
  private readonly inputs: number[] = [];
  private readonly flipFlops: number[] = [];
  private readonly outputs = new Set<number>();
  private readonly causes = new Map<number, string>();

  constructor(private readonly name: string) {}

  input(name: string, line = 0): string {
    return this.gate(name, Gate.Input, [], line);
  }

  output(name: string, line = 0): void {
    const id = this.mention(name, line);
    if (this.outputs.has(id))
      this.problems.warning(line, `output ${quoted(name)} is repeated; it counts once`);
    this.outputs.add(id);
  }

  /** Drives `name`, and returns it for use as another gate's input. */
  gate(name: string, type: Gate, inputs: readonly string[], line = 0): string {
    const id = this.mention(name, line);
    if (this.types[id] !== Gate.Undriven) {
      this.problems.error(...drivenTwice(name, this.lines[id], line));
      return name;
    }
    this.types[id] = type;
    this.lines[id] = line;
    this.fanins[id] = inputs.map((input) => this.mention(input, line));
    if (type === Gate.Input) this.inputs.push(id);
    if (type === Gate.FlipFlop) this.flipFlops.push(id);
    return name;
  }

  /** Says why a net that nothing drives is X, for the warning about it. */
  unknown(name: string, line: number, cause: string): void {
    const id = this.mention(name, line);
    if (this.types[id] === Gate.Undriven) this.lines[id] = line;
    this.causes.set(id, cause);
  }

  isUndriven(name: string): boolean {
    const id = this.ids.get(name);
    return id !== undefined && this.types[id] === Gate.Undriven;
  }

  /** Keeps `name` from ever being returned by unusedName(). */
  reserve(name: string, line = 0): void {
    this.mention(name, line);
  }

  /** A name like `wanted` that no statement so far mentions. The caller must drive it. */
  unusedName(wanted: string): string {
    const name = freeName(wanted, this.ids);
    this.reserve(name);
    return name;
  }

  build(): Reading<Circuit> {
    // After a broken statement its nets look undriven, and saying so would only mislead.
    if (!this.problems.hasErrors) {
      this.types.forEach((type, id) => {
        if (type !== Gate.Undriven) return;
        const cause = this.causes.get(id) ?? `nothing drives ${quoted(this.names[id])}`;
        this.problems.warning(this.lines[id], `${cause}, so it is always X`);
      });
    }
    const order = this.topologicalOrder();
    return this.problems.finish(this.problems.hasErrors ? null : this.renumber(order));
  }

  /** For circuits that the program makes, where a problem is a bug. */
  buildOrThrow(): Circuit {
    const { value, problems } = this.build();
    if (!value) throw new Error(problems.map((problem) => problem.message).join('; '));
    return value;
  }

  private mention(name: string, line: number): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.names.length;
      if (id === MOST_NETS) throw new TooManyNets(Math.max(1, line));
      this.ids.set(name, id);
      this.names.push(name);
      this.types.push(Gate.Undriven);
      this.fanins.push(NO_INPUTS);
      this.lines.push(line);
    }
    return id;
  }

  /** Depth first from the outputs, which keeps each cone together: simulation gains from the locality. */
  private topologicalOrder(): number[] {
    const [UNSEEN, ON_PATH, PLACED] = [0, 1, 2];
    const order = [...this.inputs, ...this.flipFlops];
    const marks = new Uint8Array(this.names.length);
    const nextPin = new Int32Array(this.names.length);
    for (const id of order) marks[id] = PLACED;
    const captured = this.flipFlops.flatMap((id) => this.fanins[id]);
    for (const root of [...this.outputs, ...captured, ...range(this.names.length)]) {
      if (marks[root] !== UNSEEN) continue;
      const path = [root];
      let loopReported = false;
      marks[root] = ON_PATH;
      while (path.length > 0) {
        const id = path[path.length - 1];
        if (nextPin[id] === this.fanins[id].length) {
          marks[id] = PLACED;
          order.push(id);
          path.pop();
          continue;
        }
        const input = this.fanins[id][nextPin[id]++];
        if (marks[input] === UNSEEN) {
          marks[input] = ON_PATH;
          path.push(input);
        } else if (marks[input] === ON_PATH && !loopReported) {
          loopReported = true;
          this.reportLoop([input, ...path.slice(path.lastIndexOf(input)).reverse()]);
        }
      }
    }
    return order;
  }

  private reportLoop(loop: number[]): void {
    const names = loop.slice(0, MOST_LOOP_NAMES).map((id) => this.names[id]);
    if (loop.length > MOST_LOOP_NAMES) names.push(`… (${loop.length - 1} nets)`);
    this.problems.error(
      this.lines[loop[0]],
      `a loop without a flip-flop: ${names.join(' → ')}; put a DFF in it`,
    );
  }

  private renumber(order: number[]): Circuit {
    const netCount = order.length;
    const netOf = new Int32Array(netCount);
    const faninStart = new Int32Array(netCount + 1);
    order.forEach((id, net) => {
      netOf[id] = net;
      faninStart[net + 1] = faninStart[net] + this.fanins[id].length;
    });

    const types = new Uint8Array(netCount);
    const sourceLines = new Int32Array(netCount);
    const level = new Int32Array(netCount);
    const fanin = new Int32Array(faninStart[netCount]);
    const pinOwner = new Int32Array(fanin.length);
    const fanoutStart = new Int32Array(netCount + 1);
    let gateCount = 0;
    order.forEach((id, net) => {
      types[net] = this.types[id];
      sourceLines[net] = this.lines[id];
      if (isLogic(types[net])) gateCount++;
      let pin = faninStart[net];
      for (const input of this.fanins[id]) {
        const source = netOf[input];
        fanin[pin] = source;
        pinOwner[pin++] = net;
        fanoutStart[source + 1]++;
        if (isLogic(types[net])) level[net] = Math.max(level[net], level[source] + 1);
      }
    });

    for (let net = 0; net < netCount; net++) fanoutStart[net + 1] += fanoutStart[net];
    const fanout = new Int32Array(fanin.length);
    const nextSlot = fanoutStart.slice();
    for (let pin = 0; pin < fanin.length; pin++) fanout[nextSlot[fanin[pin]]++] = pin;

    const outputs = Int32Array.from(this.outputs, (id) => netOf[id]);
    const outputIndex = new Int32Array(netCount).fill(-1);
    outputs.forEach((net, index) => (outputIndex[net] = index));

    return {
      ...{ name: this.name, names: order.map((id) => this.names[id]), netCount, gateCount },
      ...{ inputCount: this.inputs.length, flipFlopCount: this.flipFlops.length },
      ...{
        types,
        faninStart,
        fanin,
        pinOwner,
        fanoutStart,
        fanout,
        outputs,
        outputIndex,
        level,
        sourceLines,
      },
    };
  }
}
