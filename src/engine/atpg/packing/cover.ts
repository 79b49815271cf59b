// A set of independent steps, and which of them detect each fault.

import type { Design } from '../../circuit/design';
import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import { startSnapshot } from '../../sim/snapshot';
import { runTrials } from '../../sim/trials';

/** Faults are known by their indexes in the cover's list. */
export interface Member {
  readonly step: Step;
  readonly detects: readonly number[];
}

export class Cover {
  readonly members = new Set<Member>();
  /** How many members detect each fault. */
  readonly counts: Int32Array;

  constructor(
    private readonly design: Design,
    readonly faults: readonly Fault[],
  ) {
    this.counts = new Int32Array(faults.length);
  }

  add(steps: readonly Step[]): void {
    const lists = steps.map((): number[] => []);
    const trials = steps.map((step) => [step]);
    runTrials(this.design, this.faults, startSnapshot(this.design), trials, {
      detected: (trial, fault) => void lists[trial].push(fault),
    });
    lists.forEach((detects, index) => {
      this.members.add({ step: steps[index], detects });
      for (const fault of detects) this.counts[fault]++;
    });
  }

  remove(member: Member): void {
    this.members.delete(member);
    for (const fault of member.detects) this.counts[fault]--;
  }

  /** The faults that no other member detects. */
  essential({ detects }: Member): number[] {
    return detects.filter((fault) => this.counts[fault] === 1);
  }

  /** The faults that so many members detect. */
  detectedBy(count: number): number[] {
    const found: number[] = [];
    for (let fault = 0; fault < this.counts.length; fault++)
      if (this.counts[fault] === count) found.push(fault);
    return found;
  }

  get isComplete(): boolean {
    return !this.counts.includes(0);
  }

  get steps(): Step[] {
    return Array.from(this.members, ({ step }) => step);
  }
}
