// Local search among sets of independent steps. The step with the fewest essential faults goes, and each fault
// that this orphans moves into the step that it disturbs least, which is packed anew. What no longer fits there is
// an orphan in the next round. A fault weighs more for each round as an orphan, so the hard ones win their place.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import { makeStep, stepValues, type Step } from '../../circuit/steps';
import type { Injection } from '../../sim/network';
import type { ShouldStop } from '../../support/job';
import { range } from '../../support/lists';
import { Random } from '../../support/random';
import { Cover, type Member } from '../packing/cover';
import { Packer } from '../packing/packer';

/** Rounds without a shorter set before giving up. */
const PATIENCE = 16;
/** Steps that are packed anew between two simulations. */
const HOSTS_IN_A_ROUND = 8;
/** A host also tries some essential faults of other steps, which then become easier to drop. */
const GUESTS = 200;
/** The work of simulating one fault, in gates looked at by the search. */
const SIMULATION_WORK = 20;

/** `steps` must detect all `faults`, and so does the result. `work` counts gates looked at. */
export function moveEssentialFaults(
  design: Design,
  faults: readonly Fault[],
  steps: readonly Step[],
  work: number,
  shouldStop: ShouldStop,
): readonly Step[] {
  const mover = new Mover(design, faults, steps);
  const { cover } = mover;
  let best = steps;
  for (let fruitless = 0; ; fruitless++) {
    while (cover.isComplete) {
      best = cover.steps;
      if (best.length <= 1) return best;
      fruitless = 0;
      mover.dropLightest();
    }
    if (fruitless >= PATIENCE || mover.work > work || shouldStop()) return best;
    mover.houseOrphans();
  }
}

class Mover {
  readonly cover: Cover;
  private readonly packer: Packer;
  private readonly sites: readonly Injection[];
  private readonly weights: Int32Array;
  private readonly random = new Random(1);
  /** They have a test for each fault on which the search gives up. */
  private readonly firstMembers: readonly Member[];
  private readonly workBefore: number;
  /** Which faults cannot stay beside an orphan, as far as was asked. The same few are orphans round after round. */
  private readonly clashes = new Map<number, Map<number, boolean>>();
  private rounds = 0;

  constructor(
    private readonly design: Design,
    faults: readonly Fault[],
    steps: readonly Step[],
  ) {
    this.packer = new Packer(design);
    this.sites = faults.map(this.packer.search.wiring.injectionOf);
    this.weights = new Int32Array(faults.length).fill(1);
    this.workBefore = this.packer.search.good.work;
    this.cover = new Cover(design, faults);
    this.cover.add(steps);
    this.firstMembers = [...this.cover.members];
  }

  get work(): number {
    return this.packer.search.good.work - this.workBefore + this.rounds * SIMULATION_WORK * this.sites.length;
  }

  dropLightest(): void {
    const { cover, weights } = this;
    const weighed = Array.from(cover.members, (member) => ({
      member,
      weight: cover.essential(member).reduce((sum, fault) => sum + weights[fault], 0),
    }));
    cover.remove(weighed.reduce((a, b) => (b.weight < a.weight ? b : a)).member);
  }

  houseOrphans(): void {
    const { cover } = this;
    const orphans = this.heaviestFirst(cover.detectedBy(0));
    for (const orphan of orphans) this.weights[orphan]++;
    const essentials = new Map(Array.from(cover.members, (member) => [member, cover.essential(member)]));
    const guests = [...essentials.values()].flat();
    const housed = new Set<number>();
    const repacked: Step[] = [];
    for (const orphan of orphans) {
      if (repacked.length >= HOSTS_IN_A_ROUND || cover.members.size === 0) break;
      if (housed.has(orphan)) continue;
      const host = this.leastDisturbed(orphan, essentials);
      const wanted = [...this.heaviestFirst(cover.essential(host)), ...orphans].filter(
        (fault) => fault !== orphan && !housed.has(fault),
      );
      const { step, fits } = this.repack(host, orphan, [
        ...wanted,
        ...this.welcomeBeside(orphan, host, guests),
      ]);
      wanted.forEach((fault, index) => fits[index] && housed.add(fault));
      cover.remove(host);
      repacked.push(step);
    }
    cover.add(repacked);
    this.rounds++;
  }

  /** Faults that are worth a try once all that are wanted have had theirs. */
  private welcomeBeside(orphan: number, host: Member, guests: readonly number[]): number[] {
    const { cover, random } = this;
    const clashes = this.clashesWith(orphan);
    return [
      ...random.shuffled(host.detects.filter((fault) => cover.counts[fault] === 2)),
      ...new Set(range(Math.min(GUESTS, guests.length)).map(() => random.pick(guests))),
    ].filter((fault) => clashes.get(fault) !== true);
  }

  private repack(host: Member, orphan: number, others: readonly number[]): { step: Step; fits: Uint8Array } {
    this.begin(orphan);
    const { step, fits } = this.packer.finish(others.map((fault) => this.sites[fault]));
    // The free inputs keep their values, and with them many detections that nobody asked for.
    const old = stepValues(host.step);
    const values = stepValues(step).replaceAll('X', (_, index: number) => old[index]);
    return { step: makeStep(this.design, values, undefined), fits };
  }

  private begin(fault: number): void {
    if (this.packer.begin(this.sites[fault]) === 'fits') return;
    const known = this.firstMembers.find(({ detects }) => detects.includes(fault));
    if (known) this.packer.beginFrom(this.sites[fault], known.step);
  }

  /** The member with the least weight of essential faults that certainly cannot stay beside the orphan. */
  private leastDisturbed(orphan: number, essentials: ReadonlyMap<Member, readonly number[]>): Member {
    const { search } = this.packer;
    const members = this.random.shuffled(this.cover.members);
    const clashes = this.clashesWith(orphan);
    search.restart();
    search.assumeNeeds(this.sites[orphan]);
    let [host, least] = [members[0], Infinity];
    for (const member of members) {
      let harm = 0;
      for (const fault of essentials.get(member) ?? []) {
        let clash = clashes.get(fault);
        if (clash === undefined) clashes.set(fault, (clash = search.rulesOut(this.sites[fault])));
        if (clash) harm += this.weights[fault];
        if (harm >= least) break;
      }
      if (harm < least) [host, least] = [member, harm];
      if (least === 0) break;
    }
    return host;
  }

  private clashesWith(orphan: number): Map<number, boolean> {
    if (!this.clashes.has(orphan)) this.clashes.set(orphan, new Map());
    return this.clashes.get(orphan) as Map<number, boolean>;
  }

  private heaviestFirst(faults: readonly number[]): number[] {
    return this.random.shuffled(faults).sort((a, b) => this.weights[b] - this.weights[a]);
  }
}
