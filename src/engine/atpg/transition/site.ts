// A transition fault as the structural search sees it: a stuck-at fault of the two frames, with a condition.

import type { Fault } from '../../circuit/faults';
import type { TwoFrames } from '../../circuit/two-frames';
import { networkOf } from '../../sim/network';
import { range } from '../../support/lists';
import type { CubeSearch, Site } from '../packing/cube-search';
import { excitation } from '../packing/effect';

export type SlowSite = Required<Site>;

export function siteIn(frames: TwoFrames, fault: Fault): SlowSite {
  const network = networkOf(frames.unrolled);
  const { node, pin, value } = network.injectionOf(frames.stuckAt(fault));
  return { node, pin, value, condition: network.literalOf[frames.startNet(fault)] ^ (fault & 1) ^ 1 };
}

/** Whether the line's old and new value contradict each other, gate by gate. This ends the search's pair. */
export function cannotChange(search: CubeSearch, site: SlowSite): boolean {
  search.restart();
  return (
    search.isTwoValued &&
    !(search.good.assume(site.condition) && search.good.assume(excitation(search.wiring, site)))
  );
}

/** An input is broad if one of its values settles this share of the nodes. */
const BROAD_SHARE = 0.02;
const SIZING_BACKTRACKS = 5;

/**
 * Gives a function for how many values a fault's test takes, or 0 if none is found at once. Most tests set a reset or
 * an enable, whose implications are most of the work; so such inputs are set here, once, to their milder values.
 * It works until the search begins something else.
 */
export function sizing(search: CubeSearch): (site: SlowSite) => number {
  const { good, wiring } = search;
  const reachOf = (literal: number): number => {
    search.restart();
    good.assume(literal);
    return good.size - good.bottom;
  };
  const mild = range(wiring.inputCount).flatMap((node) => {
    const [one, zero] = [reachOf(2 * node), reachOf(2 * node + 1)];
    return Math.max(one, zero) < BROAD_SHARE * wiring.nodeCount ? [] : 2 * node + Number(zero < one);
  });
  search.restart();
  for (const literal of mild) good.assume(literal);
  const base = good.size;
  return (site) => {
    const size = search.add(site, SIZING_BACKTRACKS, false) === 'fits' ? good.size - base + 1 : 0;
    good.undoTo(base);
    return size;
  };
}
