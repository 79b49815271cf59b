// Fits tests for many faults into one step. Unlike PODEM it decides on inner lines and implies backwards too, so
// it sees at once that most faults do not fit.

import type { Design } from '../../circuit/design';
import { Gate } from '../../circuit/gates';
import { AND_NODE, ON_OUTPUT } from '../../sim/kernel/layout';
import type { Injection } from '../../sim/network';
import { memo } from '../../support/memo';
import { Effect, excitation, NOWHERE } from './effect';
import { FALSE, Implications, UNSET } from './implications';
import { Justifier, NO_LITERAL } from './justifier';
import { wiringOf, type Wiring } from './wiring';

/** `impossible` is a proof that no step with the values so far detects the fault. */
export type Fit = 'fits' | 'impossible' | 'gave up';

/** A fault that acts only while a further literal is true, as a slow line does after its old value. */
export interface Site extends Injection {
  readonly condition?: number;
}

interface Decision {
  readonly literal: number;
  readonly trailSize: number;
  readonly cursor: number;
  readonly isShown: boolean;
}

export class CubeSearch {
  readonly wiring: Wiring;
  readonly good: Implications;
  private readonly effect: Effect;
  private readonly justifier: Justifier;
  /** An undriven net is neither 0 nor 1, so trying both values of a line is then no proof. */
  readonly isTwoValued: boolean;
  /** The decisions whose other value is still to be tried. */
  private readonly decisions: Decision[] = [];
  private readonly needed: number[] = [];
  /** Whether the values show the fault at an observed node, and since which size of the trail. */
  private isShown = false;
  private shownSince = 0;

  constructor(design: Design) {
    this.wiring = wiringOf(design);
    this.good = new Implications(this.wiring);
    this.effect = new Effect(this.good);
    this.justifier = new Justifier(this.good);
    this.isTwoValued = !design.circuit.types.includes(Gate.Undriven);
  }

  /** Begins an empty step. */
  restart(): void {
    this.good.restart();
    this.justifier.looseFrom = this.good.size;
  }

  /**
   * Adds values by which the fault is detected, or else changes nothing. If `staysLoose`, the inputs that would
   * give those values are found but not kept, so that a later fault may ask for others.
   */
  add(site: Site, backtrackLimit: number, staysLoose: boolean): Fit {
    if (this.isBlocked(site)) return 'impossible';
    const { good, justifier } = this;
    const start = good.size;
    const isPossible = this.assumeNeeds(site);
    if (isPossible && this.isShown && good.size === start) return 'fits';
    const fit = isPossible ? this.search(site, start, backtrackLimit) : 'impossible';
    if (fit !== 'fits') good.undoTo(start);
    else if (staysLoose) {
      justifier.model.set(good.values);
      good.undoTo(this.shownSince);
    } else justifier.looseFrom = good.size;
    return fit;
  }

  /** Begins a step with loose literals that are all true in `model`, the values under some step. */
  beginAsIn(model: Int8Array, literals: readonly number[]): void {
    this.restart();
    this.justifier.model.set(model);
    for (const literal of literals) this.good.assume(literal);
  }

  /** Sets the inputs that the loose values need. */
  tighten(): void {
    this.justifier.followModel();
  }

  /** Assumes what every test of the fault needs. False if it has none; either way the caller undoes. */
  assumeNeeds(site: Site): boolean {
    const { good, effect, needed } = this;
    const { kinds, pinStart, pins } = this.wiring;
    needed.length = 0;
    needed.push(excitation(this.wiring, site));
    if (site.condition !== undefined) needed.push(site.condition);
    if (site.pin !== ON_OUTPUT && kinds[site.node] === AND_NODE) {
      for (let pin = pinStart[site.node]; pin < pinStart[site.node + 1]; pin++)
        if (pin !== site.pin) needed.push(pins[pin]);
    }
    while (needed.length > 0) {
      for (const literal of needed) if (!good.assume(literal)) return false;
      needed.length = 0;
      if (this.shows(site)) return true;
      if (!effect.findWays()) return false;
      effect.collectNeeds(needed);
    }
    return true;
  }

  /** Whether the fault's needs contradict the values. This changes nothing. */
  rulesOut(site: Injection): boolean {
    const { size } = this.good;
    const isRuledOut = this.isBlocked(site) || !this.assumeNeeds(site);
    this.good.undoTo(size);
    return isRuledOut;
  }

  /** Whether the values stop the fault inside its fanout-free region. This changes nothing. */
  isBlocked(site: Site): boolean {
    const { kinds, pinStart, pins, readerStart, readers } = this.wiring;
    const { values } = this.good;
    this.good.work++;
    if (values[excitation(this.wiring, site)] === FALSE) return true;
    if (site.condition !== undefined && values[site.condition] === FALSE) return true;
    for (let node = site.node, from = NOWHERE; ; from = node, node = readers[readerStart[from]]) {
      if (kinds[node] === AND_NODE && (from !== NOWHERE || site.pin !== ON_OUTPUT)) {
        for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++)
          if (values[pins[pin]] === FALSE && pin !== site.pin && pins[pin] >> 1 !== from) return true;
      }
      if (readerStart[node + 1] - readerStart[node] !== 1) return false;
    }
  }

  /** After assumeNeeds(): opens a way to an observed node, and then justifies every loose value. */
  private search(site: Injection, start: number, backtrackLimit: number): Fit {
    const { good, effect, decisions, justifier } = this;
    decisions.length = 0;
    justifier.begin(start);
    let isConsistent = this.isShown || this.openWay();
    for (let backtracks = 0; ;) {
      if (!isConsistent) {
        const last = decisions.pop();
        if (!last) return this.isTwoValued ? 'impossible' : 'gave up';
        if (backtracks++ >= backtrackLimit) return 'gave up';
        good.undoTo(last.trailSize);
        justifier.cursor = last.cursor;
        this.isShown = last.isShown;
        isConsistent = good.assume(last.literal ^ 1);
      } else if (!this.isShown) {
        isConsistent = this.shows(site) || (effect.findWays() && this.openWay());
      } else {
        const literal = justifier.next();
        if (literal === NO_LITERAL) return 'fits';
        isConsistent = this.decide(literal);
      }
    }
  }

  private shows(site: Injection): boolean {
    this.shownSince = this.good.size;
    return (this.isShown = this.effect.trace(site) !== NOWHERE);
  }

  private decide(literal: number): boolean {
    const { good, justifier, isShown } = this;
    this.decisions.push({ literal, trailSize: good.size, cursor: justifier.cursor, isShown });
    return good.assume(literal);
  }

  /** Decides on the side inputs of the cheapest way, or on something else that it waits for: on one at least. */
  private openWay(): boolean {
    const { good, effect } = this;
    const { kinds, pinStart, pins, costs } = this.wiring;
    const before = good.size;
    for (
      let node = effect.region[0], from = NOWHERE;
      node !== NOWHERE;
      from = node, node = effect.onward[from]
    ) {
      if (good.size === before && effect.faultyValue(node) !== UNSET && good.values[2 * node] !== UNSET)
        continue;
      const isAnd = kinds[node] === AND_NODE;
      for (let pin = pinStart[node]; pin < pinStart[node + 1]; pin++) {
        const literal = pins[pin];
        if (literal >> 1 === from) continue;
        if (effect.reaches(pin)) {
          // Where ways meet, what to ask for depends on the values that arrive, so those must be up to date.
          if (good.size > before) return true;
          if (effect.faultyAt(pin) === UNSET) return this.decide(effect.backtrace(pin));
        }
        if (good.values[literal] === UNSET) {
          if (!this.decide(isAnd || costs[literal] <= costs[literal ^ 1] ? literal : literal ^ 1))
            return false;
        } else if (isAnd && good.values[literal] === FALSE && good.size > before) return true;
      }
    }
    return true;
  }
}

export const cubeSearchOf = memo((design: Design) => new CubeSearch(design));
