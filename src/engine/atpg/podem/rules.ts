// The choices that PODEM has at each decision. The search itself is the same under all rules.

import { rolesOf, type Design } from '../../circuit/design';
import { clockModes, listsEveryClockMode, type Clocks } from '../../circuit/steps';
import { canSupply, clocksToTry, type ClockPreference } from './clock-order';
import type { Goal, Limit, Need, ValueChoice } from './events';
import type { TimeFrames } from './frames';
import { isEffect } from './values';

/** Every list is in the order of trial, and is never empty. */
export interface Rules {
  /** For the input or flip-flop at which a backtrace arrived. */
  values(goal: Goal): ValueChoice[];
  /** For frame 0, or for a later one that the effect enters. */
  laterClocks(time: number, isLastOfWindow: boolean): readonly Clocks[];
  /** For an earlier frame that must leave `needs` behind. */
  earlierClocks(time: number, needs: readonly Need[]): readonly Clocks[];
  /** Set if some clocks are never tried, so that running out of choices proves nothing beyond one frame. */
  readonly clockLimit?: Limit;
  /** Whether the way back from a state depends on which partition is active. */
  readonly keepsToPartition?: boolean;
  /** Whether every earlier frame is nearer the start, so that justification needs no limit. */
  readonly knowsTheWay?: boolean;
  /** The frames that propagation needs, if that is known. */
  readonly window?: number;
}

/** Both values of every input, and every clock mode in every frame. */
export function freeRules(frames: TimeFrames, preference: ClockPreference = 'partitions'): Rules {
  const { design } = frames;
  return {
    values: ({ time, net, bit }) => [
      { kind: 'value', time, net, bit },
      { kind: 'value', time, net, bit: bit ^ 1 },
    ],
    laterClocks: (time, isLastOfWindow) => {
      const modes = clocksToTry(design, preference, time > 0 ? frames.at(time - 1).clocks : null);
      // Nothing follows the window's last frame, so its clocks do not matter.
      return isLastOfWindow ? modes.slice(0, 1) : modes;
    },
    earlierClocks: (time, needs) =>
      clocksToTry(design, preference, frames.at(time + 1).clocks).filter((clocks) =>
        canSupply(design, clocks, needs),
      ),
    clockLimit: listsEveryClockMode(design) ? undefined : 'clock-modes',
  };
}

/** Each group alone; with one group, that is the only clock. */
export function partitionsOf(design: Design): readonly Clocks[] {
  return design.groups.length > 1 ? clockModes(design).filter((clocks) => clocks?.length === 1) : [undefined];
}

/**
 * Figure 4 as printed. One partition is active at a time. Its own flip-flops are unit delays, and its pseudo inputs
 * are the other partitions' flip-flops, which keep one value for as long as it is active.
 */
export function paperRules(frames: TimeFrames): Rules {
  const { design } = frames;
  const partitions = partitionsOf(design);
  const others = (active: Clocks): Clocks[] => partitions.filter((clocks) => clocks !== active);
  const isInternal = (active: Clocks, flipFlop: number): boolean =>
    !active || rolesOf(design)[flipFlop] === active[0];
  return {
    values: freeRules(frames).values,
    laterClocks: (time) => {
      // "Activate CLK1", and the next if "the other partition has not been tested".
      if (time === 0) return partitions;
      // "If fault effect propagated to SO, exchange activation of clocks and partitions."
      const active = frames.at(time - 1).clocks;
      const isAtPseudoOutput = design.groups[active?.[0] ?? -1]?.some((flipFlop) =>
        isEffect(frames.nextValue(time - 1, flipFlop)),
      );
      return isAtPseudoOutput ? [active, ...others(active)] : [active];
    },
    earlierClocks: (time, needs) => {
      // A partition sets its own flip-flops. Only its pseudo inputs are handed across a change of clock.
      const active = frames.at(time + 1).clocks;
      if (needs.some(({ flipFlop }) => isInternal(active, flipFlop))) return [active];
      return [...others(active), active].filter((clocks) => canSupply(design, clocks, needs));
    },
    clockLimit: partitions.length < clockModes(design).length ? 'partitions' : undefined,
    keepsToPartition: true,
  };
}
