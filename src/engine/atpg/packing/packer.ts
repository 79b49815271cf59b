// Builds one step that detects a given fault, and as many others as fit.

import type { Design } from '../../circuit/design';
import { makeStep, stepValues, valuesToText, type Step } from '../../circuit/steps';
import { X } from '../../circuit/gates';
import type { Injection } from '../../sim/network';
import { cubeSearchOf, type CubeSearch, type Fit, type Site } from './cube-search';
import { Openings } from './openings';
import { Witness } from './witness';

const FIRST_BACKTRACKS = 30;
const LATER_BACKTRACKS = 8;
/** Each loose fault is justified anew with all before it, so after this much work the inputs are fixed. */
const LOOSE_WORK = 2e5;
/** The openings are brought up to date once refusals have cost so much, for each node. */
const WASTE_FOR_A_NODE = 2;

interface Packed {
  /** With X where any value will do. */
  readonly step: Step;
  /** By index of the sites. */
  readonly fits: Uint8Array;
  /** The indexes of those on which the search gave up in the end. */
  readonly givenUp: readonly number[];
}

export class Packer {
  readonly search: CubeSearch;
  private readonly openings: Openings;
  private witness?: Witness;

  constructor(private readonly design: Design) {
    this.search = cubeSearchOf(design);
    this.openings = new Openings(this.search.good);
  }

  begin(site: Injection): Fit {
    this.search.restart();
    return this.search.add(site, FIRST_BACKTRACKS, true);
  }

  /** For a fault on which begin() gives up: keeps of a step only what makes it a test. False if it is none. */
  beginFrom(site: Site, test: Step): boolean {
    const witness = (this.witness ??= new Witness(this.search.wiring));
    const conditions = witness.conditionsOf(site, stepValues(test));
    if (site.condition !== undefined) conditions?.push(site.condition);
    if (conditions) this.search.beginAsIn(witness.good.values, conditions);
    return conditions !== null;
  }

  /** Adds each fault that still fits, in order. */
  finish(sites: readonly Injection[]): Packed {
    const { search, openings } = this;
    openings.isOpen.fill(1);
    let wasted = 0;
    const fits = new Uint8Array(sites.length);
    const givenUp: number[] = [];
    const tryOne = (index: number, staysLoose: boolean): Fit => {
      if (!openings.isOpen[sites[index].node]) return 'gave up';
      const workBefore = search.good.work;
      const fit = search.add(sites[index], LATER_BACKTRACKS, staysLoose);
      if (fit === 'gave up' && !staysLoose) givenUp.push(index);
      if (fit === 'fits') fits[index] = 1;
      else if ((wasted += search.good.work - workBefore) > WASTE_FOR_A_NODE * search.wiring.nodeCount) {
        openings.update();
        wasted = 0;
      }
      return fit;
    };
    const undecided: number[] = [];
    let next = 0;
    for (const end = search.good.work + LOOSE_WORK; next < sites.length && search.good.work < end; next++)
      if (tryOne(next, true) === 'gave up') undecided.push(next);
    search.tighten();
    for (const index of undecided) tryOne(index, false);
    for (; next < sites.length; next++) tryOne(next, false);

    const values = new Uint8Array(search.wiring.inputCount);
    for (let node = 0; node < values.length; node++) values[node] = DIGITS[search.good.values[2 * node] + 1];
    return { step: makeStep(this.design, valuesToText(values), undefined), fits, givenUp };
  }
}

/** For FALSE, UNSET and TRUE. */
const DIGITS = [0, X, 1];
