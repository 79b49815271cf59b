// The patterns of a self-test, packed for the simulator. Thirty-two copies of the LFSR run side by side, each a
// pattern ahead of the last, so that a stage is one integer and a clock is a few XORs.

import { firstGate } from '../../circuit/circuit';
import type { Step } from '../../circuit/steps';
import { range } from '../../support/lists';
import { exponentsOf } from './polynomial';
import type { Draw, Wiring } from './wiring';

const COPIES = 32;

/** A linear map as pairs: a stage, and a stage that it is added to. */
function pairsOf(degree: number, map: (state: bigint) => bigint): Int32Array {
  const pairs = range(degree).flatMap((from) =>
    exponentsOf(map(1n << BigInt(from))).flatMap((to) => [from, to]),
  );
  return Int32Array.from(pairs);
}

export class PatternSource {
  /** One more than the LFSR has: the last is always 0, and fills up a channel of fewer than three stages. */
  private stages: Int32Array;
  private spare: Int32Array;
  /** One clock, and the leap from the end of the copies' patterns to their next ones. */
  private readonly clock: Int32Array;
  private readonly leap: Int32Array;
  /** For each clock of a pattern, four numbers for each draw: its place, and its channel's three stages. */
  private readonly drawnAt: readonly Int32Array[];

  /** By default it draws the core's sources, from the first pattern on. */
  constructor(
    { lfsr, seed, shifts, channels, draws: all }: Wiring,
    draws: readonly Draw[] = all,
    firstPattern = 0,
  ) {
    const { degree } = lfsr;
    this.clock = pairsOf(degree, (state) => lfsr.next(state));
    this.leap = pairsOf(degree, lfsr.leap((COPIES - 1) * (shifts + 1)));
    const drawnAt = range(shifts + 1).map((): number[] => []);
    draws.forEach(({ channel, clock }, place) => {
      const [first, second = degree, third = degree] = channels[channel];
      drawnAt[clock].push(place, first, second, third);
    });
    this.drawnAt = drawnAt.map((drawn) => Int32Array.from(drawn));
    [this.stages, this.spare] = [new Int32Array(degree + 1), new Int32Array(degree + 1)];
    const toNextPattern = lfsr.leap(shifts + 1);
    let state = lfsr.leap(firstPattern * (shifts + 1))(seed);
    for (let copy = 0; copy < COPIES; copy++, state = toNextPattern(state))
      for (const stage of exponentsOf(state)) this.stages[stage] |= 1 << copy;
  }

  /** Writes the next 32 × `width` patterns: `width` integers for each draw. */
  fill(words: Int32Array, width: number): void {
    for (let part = 0; part < width; part++) {
      for (const drawn of this.drawnAt) {
        const { stages } = this;
        for (let at = 0; at < drawn.length; at += 4)
          words[drawn[at] * width + part] =
            stages[drawn[at + 1]] ^ stages[drawn[at + 2]] ^ stages[drawn[at + 3]];
        this.move(this.clock);
      }
      this.move(this.leap);
    }
  }

  private move(pairs: Int32Array): void {
    const { stages, spare } = this;
    spare.fill(0);
    for (let at = 0; at < pairs.length; at += 2) spare[pairs[at + 1]] ^= stages[pairs[at]];
    this.stages = spare;
    this.spare = stages;
  }
}

/** `points` has a 1 for each control point that forces its net. */
export type SelfTestStep = Step & { readonly points?: string };

/** The patterns as steps under full scan. */
export function* stepsOf(wiring: Wiring): Iterable<SelfTestStep> {
  const { circuit, draws, patterns } = wiring;
  const [source, words] = [new PatternSource(wiring), new Int32Array(draws.length)];
  const [codes, decoder] = [new Uint8Array(draws.length), new TextDecoder()];
  for (let pattern = 0; pattern < patterns; pattern++) {
    if (pattern % COPIES === 0) source.fill(words, 1);
    for (let place = 0; place < words.length; place++)
      codes[place] = 48 + ((words[place] >> (pattern % COPIES)) & 1);
    const values = decoder.decode(codes);
    yield {
      inputs: values.slice(0, circuit.inputCount),
      ...(circuit.flipFlopCount > 0 && { scan: values.slice(circuit.inputCount, firstGate(circuit)) }),
      ...(values.length > firstGate(circuit) && { points: values.slice(firstGate(circuit)) }),
    };
  }
}
