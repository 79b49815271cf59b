// Where the fault's effect has got to, and whether it can still get out.

import { flipFlopNet } from '../../circuit/circuit';
import { SCANNED } from '../../circuit/design';
import { OUTPUT_BRANCH, STEM } from '../../circuit/faults';
import { Gate, X } from '../../circuit/gates';
import { clockModes } from '../../circuit/steps';
import { edgesToOutput, outputDistances } from '../../measures/observability';
import type { Place } from './events';
import type { TimeFrames } from './frames';
import { bitIn, GOOD, isEffect, valueIn } from './values';

/** A place from which the effect could be driven on. */
export interface Lead extends Place {
  /** A D-frontier gate; a flip-flop that takes the effect into a frame not yet open; the unexcited site. */
  readonly kind: 'gate' | 'flip-flop' | 'site';
}

export interface Survey {
  /** Where the effect is observed: the net, and the pin if a scan flip-flop or a faulty branch reads it. */
  readonly observed: (Place & { readonly pin: number }) | null;
  readonly leads: Lead[];
}

// The clocks of the window's last frame are never searched, so there any group may be pulsed or not.

function mayCapture(frames: TimeFrames, window: number, time: number, flipFlop: number): boolean {
  return time === window - 1 || frames.isClocked(time, flipFlop);
}

function mayHold(frames: TimeFrames, window: number, time: number, flipFlop: number): boolean {
  if (time < window - 1) return !frames.isClocked(time, flipFlop);
  return frames.roles[flipFlop] >= 0 && clockModes(frames.design).length > 1;
}

export function mayBeExcited(frames: TimeFrames, time: number): boolean {
  return (frames.possible(time, frames.site.net) & valueIn(GOOD, frames.site.stuck ^ 1)) !== 0;
}

/** Follows every D and D̄ from the fault site, through all frames from 0 on. */
export function survey(frames: TimeFrames, window: number): Survey {
  const { circuit, site, roles } = frames;
  const { fanout, fanoutStart, pinOwner, types, inputCount } = circuit;
  const stamp = frames.newStamp();
  const leads: Lead[] = [];
  let effects: number[] = [];
  for (let time = 0; time <= frames.last; time++) {
    const { values } = frames.at(time);
    const stamps = frames.stampsAt(time);
    const carried = new Set<number>();
    /** Returns whether the pin is observed. */
    const enter = (pin: number): boolean => {
      const reader = pinOwner[pin];
      if (types[reader] === Gate.FlipFlop) {
        if (roles[reader - inputCount] === SCANNED) return true;
        if (mayCapture(frames, window, time, reader - inputCount)) carried.add(reader);
      } else if (stamps[reader] !== stamp) {
        stamps[reader] = stamp;
        if (isEffect(values[reader])) effects.push(reader);
        else if (frames.mayShow(time, reader)) leads.push({ kind: 'gate', time, net: reader });
      }
      return false;
    };

    const atSite = bitIn(GOOD, values[site.net]);
    if (atSite === X) {
      if (mayBeExcited(frames, time)) leads.push({ kind: 'site', time, net: site.net });
    } else if (atSite !== site.stuck) {
      if (site.pin === STEM) effects.push(site.net);
      else if (site.pin === OUTPUT_BRANCH || enter(site.pin))
        return { observed: { time, net: site.net, pin: site.pin }, leads };
    }
    for (let net = effects.pop(); net !== undefined; net = effects.pop()) {
      const branchIsStuck = site.pin === OUTPUT_BRANCH && site.net === net;
      if (circuit.outputIndex[net] >= 0 && !branchIsStuck)
        return { observed: { time, net, pin: STEM }, leads };
      if (types[net] === Gate.FlipFlop && mayHold(frames, window, time, net - inputCount)) carried.add(net);
      for (let slot = fanoutStart[net]; slot < fanoutStart[net + 1]; slot++) {
        if (fanout[slot] !== site.pin && enter(fanout[slot]))
          return { observed: { time, net, pin: fanout[slot] }, leads };
      }
    }
    if (time === frames.last)
      for (const net of carried) leads.push({ kind: 'flip-flop', time: time + 1, net });
    else effects = [...carried].filter((net) => isEffect(frames.at(time + 1).values[net]));
  }
  return { observed: null, leads };
}

/** Looks for paths of undecided lines, X-paths, that reach an output within a window of frames. */
export class PathFinder {
  /** Set when a path was given up only because the window ended. */
  ranOutOfFrames = false;
  private readonly stamp: number;
  private readonly pending: number[] = [];

  /** Good for the frames as they are now. */
  constructor(
    private readonly frames: TimeFrames,
    private readonly window: number,
  ) {
    this.stamp = frames.newStamp();
  }

  /** The lead nearest to an output that still has a path: primary outputs come before pseudo outputs. */
  bestLead(leads: Lead[]): Lead | undefined {
    const distances = outputDistances(this.frames.design);
    // Exciting the fault afresh in a later frame is the last resort.
    const rank = (lead: Lead): number => Number(lead.kind === 'site');
    leads.sort((a, b) => rank(a) - rank(b) || distances[a.net] - distances[b.net] || b.time - a.time);
    return leads.find((lead) => this.hasPath(lead));
  }

  hasPath({ kind, time, net }: Lead): boolean {
    const { frames, pending } = this;
    const { fanout, fanoutStart, outputIndex, types, inputCount } = frames.circuit;
    const startPin = kind === 'site' ? frames.site.pin : STEM;
    if (
      startPin === OUTPUT_BRANCH ||
      (startPin === STEM ? this.reach(time, net) : this.enter(time, startPin))
    )
      return true;
    while (pending.length > 0) {
      const [at, from] = [pending[pending.length - 2], pending[pending.length - 1]];
      pending.length -= 2;
      if (outputIndex[from] >= 0) return true;
      if (
        types[from] === Gate.FlipFlop &&
        mayHold(frames, this.window, at, from - inputCount) &&
        this.reach(at + 1, from)
      )
        return true;
      for (let slot = fanoutStart[from]; slot < fanoutStart[from + 1]; slot++)
        if (this.enter(at, fanout[slot])) return true;
    }
    return false;
  }

  private enter(time: number, pin: number): boolean {
    const { circuit, roles } = this.frames;
    const reader = circuit.pinOwner[pin];
    if (circuit.types[reader] !== Gate.FlipFlop) return this.reach(time, reader);
    const flipFlop = reader - circuit.inputCount;
    if (roles[flipFlop] === SCANNED) return true;
    return (
      mayCapture(this.frames, this.window, time, flipFlop) &&
      this.reach(time + 1, flipFlopNet(circuit, flipFlop))
    );
  }

  /** Queues a net of an open frame. Beyond those, says whether an output is near enough. */
  private reach(time: number, net: number): boolean {
    const { frames } = this;
    if (time > frames.last) {
      const needed = time + edgesToOutput(frames.design, net) + 1;
      this.ranOutOfFrames ||= needed > this.window && needed < Infinity;
      return needed <= this.window;
    }
    const stamps = frames.stampsAt(time);
    if (stamps[net] !== this.stamp && frames.mayShow(time, net)) this.pending.push(time, net);
    stamps[net] = this.stamp;
    return false;
  }
}
