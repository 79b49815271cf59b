// PODEM guided by a test that another engine found. It sets its own objectives and traces them back as ever,
// but takes every value and clock from the test, and so never has to backtrack.

import { dataPin, flipFlopAt } from '../../circuit/circuit';
import { rolesOf, SCANNED, type Design } from '../../circuit/design';
import { OUTPUT_BRANCH, siteOf, STEM, type Fault } from '../../circuit/faults';
import { isLogic } from '../../circuit/gates';
import { isClocked, type Step } from '../../circuit/steps';
import { range } from '../../support/lists';
import { TimeFrames } from './frames';
import { replay, type FrameView } from './replay';
import type { Rules } from './rules';
import { bitIn, BOTH, GOOD, isEffect, valueIn } from './values';

export class GuidedFrames extends TimeFrames {
  /** The test as simulated, up to the step that detects the fault. */
  readonly guide: readonly FrameView[];
  /** The step of the test that is frame 0. */
  readonly origin: number;

  constructor(design: Design, fault: Fault, test: readonly Step[]) {
    super(design);
    const { frames } = replay(design, fault, test);
    this.guide = frames.slice(0, frames.findIndex(({ detects }) => detects) + 1);
    this.origin = lastExcitation(design, fault, this.guide);
  }

  /** The guide's frame, if it has one at that time. */
  guideAt(time: number): FrameView | undefined {
    return this.guide[this.origin + time];
  }

  override possible(time: number, net: number): number {
    return this.guide[this.origin + time].values[net];
  }
}

export function guidedRules(frames: GuidedFrames): Rules {
  const clocks: Rules['laterClocks'] = (time) => [frames.guideAt(time)?.clocks];
  return {
    values: ({ time, net }) => {
      const isSite = net === frames.site.net && frames.site.pin === STEM;
      const value = isSite
        ? valueIn(BOTH, bitIn(GOOD, frames.possible(time, net)))
        : frames.possible(time, net);
      return [{ kind: 'value', time, net, bit: bitIn(GOOD, value), value }];
    },
    laterClocks: clocks,
    earlierClocks: (time) => clocks(time, false),
    knowsTheWay: true,
    window: frames.guide.length - frames.origin,
  };
}

/** Follows the effect back from the outputs of the last frame, to the latest frame in which the site gave rise to it. */
function lastExcitation(design: Design, fault: Fault, guide: readonly FrameView[]): number {
  const { circuit } = design;
  const { fanin, faninStart, types } = circuit;
  const site = siteOf(circuit, fault);
  let pins = design.scan.map((flipFlop) => dataPin(circuit, flipFlop));
  let nets = [...circuit.outputs];
  for (let step = guide.length - 1; step > 0; step--) {
    const { values } = guide[step];
    const isExcited = bitIn(GOOD, values[site.net]) === (site.stuck ^ 1);
    if (site.pin === OUTPUT_BRANCH || (isExcited && pins.includes(site.pin))) return step;
    const carriers = new Set(
      [...nets, ...pins.map((pin) => fanin[pin])].filter((net) => isEffect(values[net])),
    );
    [pins, nets] = [[], []];
    for (const net of carriers) {
      if (site.pin === STEM && net === site.net) return step;
      const own = range(faninStart[net + 1] - faninStart[net]).map((index) => faninStart[net] + index);
      if (isLogic(types[net])) {
        if (isExcited && own.includes(site.pin)) return step;
        for (const pin of own) if (isEffect(values[fanin[pin]])) carriers.add(fanin[pin]);
      } else {
        const role = rolesOf(design)[flipFlopAt(circuit, net)];
        if (role !== SCANNED && isClocked(role, guide[step - 1].clocks)) pins.push(own[0]);
        else nets.push(net);
      }
    }
  }
  return 0;
}
