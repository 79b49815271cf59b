// STIL (IEEE 1450), as test generators write it: a procedure that shifts the chains, and one that captures.
// A load and the one clock pulse after it are a step, and the next unload is part of its response.
//
//   const { value: test, problems } = readStil(text, design);

import { makeDesign, type Design } from '../../../circuit/design';
import type { ScanChain } from '../../../circuit/origin';
import { ProblemList, quoted, refusal, type Reading } from '../../../circuit/problems';
import { allowsClocks, makeStep, type Clocks, type Step } from '../../../circuit/steps';
import { range } from '../../../support/lists';
import { counted, listed } from '../../../support/words';
import { NEEDS_RESETTABLE, type Response, type Test } from '../test';
import { chainsIn, flipped, RESET_PIN, stilNames } from './pins';
import { Signals } from './signals';
import { parseStil, StilError } from './syntax';
import { play, type Cycle, type Listener, type Load } from './tester';

/** The given design if it scans just these flip-flops. */
function designWith(design: Design, chains: readonly ScanChain[]): Design {
  const scan = new Set(chains.flatMap(({ flipFlops }) => flipFlops));
  if (scan.size === design.scan.length && design.scan.every((flipFlop) => scan.has(flipFlop))) return design;
  return makeDesign(design.circuit, { scan: [...scan], start: design.start });
}

interface Capture {
  readonly inputs: string;
  readonly outputs: string;
  readonly clocks: Clocks;
  readonly reset: boolean;
  readonly line: number;
}

class StepCollector implements Listener {
  readonly steps: Step[] = [];
  readonly responses: Response[] = [];
  /** The lines of the loads that no single capture follows. */
  readonly passedOver: number[] = [];
  private readonly names: ReturnType<typeof stilNames>;
  private readonly others: readonly string[];
  private readonly resetPin: string | undefined;
  private readonly places: ReadonlyMap<number, number>;
  private loaded: { values: string; line: number } | null = null;
  private captures: (Capture | null)[] = [];
  /** The outputs that were compared since the inputs last changed or a clock came. */
  private compared: Capture | null = null;

  constructor(
    private readonly design: Design,
    private readonly chains: readonly ScanChain[],
    signals: Signals,
  ) {
    this.names = stilNames(design.circuit);
    const inputs = new Set(this.names.inputs);
    const added = [...signals.directions].flatMap(([name, direction]) =>
      direction === 'In' && !inputs.has(name) ? name : [],
    );
    this.resetPin = added.find((name) => name.replace(/_\d+$/, '') === RESET_PIN);
    this.others = added.filter((name) => name !== this.resetPin);
    this.places = new Map(design.scan.map((flipFlop, place) => [flipFlop, place]));
  }

  cycle({ waveforms, compares, line }: Cycle): void {
    const { design, names } = this;
    const valueOf = (signal: string): string => waveforms.get(signal)?.value ?? 'X';
    const pulse = this.others.map((signal) => waveforms.get(signal)).find((waveform) => waveform?.isPulse);
    // What is compared after the edge belongs to no step.
    const isLate = (signal: string): boolean =>
      (waveforms.get(signal)?.time ?? 0) > (pulse?.time ?? Infinity);
    const inputs = names.inputs.map(valueOf).join('');
    const earlier = this.compared?.inputs === inputs ? this.compared : null;
    const outputs = names.outputs.map((signal, at) =>
      valueOf(signal) === 'X' || isLate(signal) ? (earlier?.outputs[at] ?? 'X') : valueOf(signal),
    );
    const reset = this.resetPin !== undefined && waveforms.get(this.resetPin)?.isPulse === true;
    if (reset && design.start !== 'resettable') throw new StilError(line, `this pattern ${NEEDS_RESETTABLE}`);
    const capture = { inputs, outputs: outputs.join(''), clocks: this.clocksOf(valueOf, line), reset, line };
    this.compared = pulse ? null : capture;
    if (design.circuit.flipFlopCount === 0 ? !compares : !pulse) return;
    if (design.scan.length === 0) return this.add(capture, '');
    const enables = design.circuit.scan?.enables ?? new Map([['scan_enable', 1]]);
    const isShifting = this.others.some((signal) => valueOf(signal) === String(enables.get(signal)));
    this.captures.push(isShifting ? null : capture);
  }

  /** Also ends the pattern before it, whose captured values it shifts out. */
  load({ shifted, line }: Load): void {
    const [capture, second] = this.captures;
    if (this.loaded && capture && second === undefined)
      this.add(capture, this.loaded.values, this.scanValues(shifted, 'output', line), line);
    else if (this.loaded) this.passedOver.push(this.loaded.line);
    const loads = this.chains.some(({ input }) => shifted.has(input));
    [this.loaded, this.captures, this.compared] = [
      loads ? { values: this.scanValues(shifted, 'input', line), line } : null,
      [],
      null,
    ];
  }

  /** The first bit in goes to the far end of its chain, and the first bit out comes from there. */
  private scanValues(shifted: Load['shifted'], end: 'input' | 'output', line: number): string {
    const values = this.design.scan.map(() => 'X');
    for (const chain of this.chains) {
      const [data, { flipFlops, inverted }] = [shifted.get(chain[end]), chain];
      if (data === undefined) continue;
      if (data.length < flipFlops.length)
        throw new StilError(
          line,
          `${quoted(chain[end])} gets ${counted(data.length, 'value')}, but its chain has ${flipFlops.length}`,
        );
      flipFlops.forEach((flipFlop, at) => {
        values[this.places.get(flipFlop) ?? 0] =
          end === 'input'
            ? flipped(data[data.length - 1 - at], inverted[at])
            : flipped(data[flipFlops.length - 1 - at], inverted[at] !== inverted[flipFlops.length]);
      });
    }
    return values.join('');
  }

  /** From the pins that our own test hardware has for it. */
  private clocksOf(valueOf: (signal: string) => string, line: number): Clocks {
    const raised = (pattern: RegExp): number[] =>
      this.others.flatMap((signal) =>
        valueOf(signal) === '1' ? (pattern.exec(signal)?.slice(1).map(Number) ?? []) : [],
      );
    const [stopped, code] = [
      raised(/^stop_clock(\d+)$/),
      raised(/^mode(\d)$/).reduce((total, bit) => total + 2 ** bit, 0),
    ];
    if (code === 0 && stopped.length === 0) return undefined;
    const { length } = this.design.groups;
    const clocks = code > 0 ? [code - 1] : range(length).filter((group) => !stopped.includes(group + 1));
    if (!allowsClocks(this.design, clocks) || stopped.some((clock) => clock > length))
      throw new StilError(
        line,
        `this pattern picks clocks that the design cannot pulse; it has ${counted(length, 'group')}`,
      );
    return clocks;
  }

  private add(
    { inputs, outputs, clocks, reset, line }: Capture,
    scan: string,
    captured = '',
    scanLine?: number,
  ): void {
    this.steps.push(makeStep(this.design, inputs + scan, clocks, reset));
    this.responses.push({ values: outputs + captured, line, scanLine });
  }
}

function readPatterns(text: string, given: Design): Reading<Test> {
  const [file, problems] = [parseStil(text), new ProblemList()];
  const [signals, { inputs, outputs }] = [new Signals(file), stilNames(given.circuit)];
  const line = file.find(({ words }) => words[0] === 'Signals')?.line ?? 1;
  const [missing, unseen] = [inputs, outputs].map((names) =>
    names.filter((name) => !signals.directions.has(name)).map(quoted),
  );
  if (missing.length > 0)
    return refusal(
      line,
      `there is no signal for the input ${listed(missing)}; are these patterns for another circuit?`,
    );
  if (unseen.length > 0)
    problems.warning(
      line,
      `there is no signal for the output ${listed(unseen)}, so nothing is expected of it`,
    );

  const chains = chainsIn(file, given.circuit);
  const design = designWith(given, chains);
  const collector = new StepCollector(design, chains, signals);
  play(file, signals, collector);
  collector.load({ shifted: new Map(), line });
  const { steps, responses, passedOver } = collector;
  if (passedOver.length > 0)
    problems.warning(
      passedOver[0],
      `${counted(passedOver.length, 'pattern')}, from here on, passed over: a step is a load and exactly one capture pulse`,
    );
  if (steps.length === 0) problems.error(line, 'there are no patterns here that can be graded');
  return problems.finish({ design, steps, responses });
}

export function readStil(text: string, design: Design): Reading<Test> {
  try {
    return readPatterns(text, design);
  } catch (error) {
    if (error instanceof StilError) return refusal(error.line, error.message);
    throw error;
  }
}
