// Which faults a tree of paths detects. The trunk is simulated, and then each branch from where it leaves the trunk.

import type { Fault } from '../../circuit/faults';
import { FaultSimulator, UNDETECTED } from '../../sim/fault-simulator';
import type { Snapshot } from '../../sim/snapshot';
import type { Workbench } from '../attack';
import { beginningsOf, sharedLength, type Path } from './paths';

/** In steps simulated: what the branches get for each step of the trunk, and at least, and what it costs to begin one. */
const [BRANCH_SHARE, LEAST_ROOM, BRANCH_COST] = [2, 8192, 16];

export class Harvest {
  /** For each target that some path detects, that path up to the detection. */
  readonly tests = new Map<Fault, Path>();
  private readonly onTrunk: FaultSimulator;
  private readonly onBranch: FaultSimulator;

  constructor(private readonly workbench: Workbench) {
    this.onTrunk = new FaultSimulator(workbench.design);
    this.onBranch = new FaultSimulator(workbench.design);
  }

  /** The longest path, and a sample of the others. Those that leave it early go first, since their tests are shorter. */
  simulate(longest: Path, others: readonly Path[]): void {
    const { attack, random, shouldStop } = this.workbench;
    const trunk = beginningsOf(longest);
    this.follow(trunk, attack.from);
    const branches: { end: Path; fork: number }[] = [];
    let room = Math.max(LEAST_ROOM, BRANCH_SHARE * trunk.length);
    for (const end of random.shuffled(others)) {
      const fork = sharedLength(end, trunk);
      branches.push({ end, fork });
      if ((room -= BRANCH_COST + end.length - fork) < 0) break;
    }
    const onTrunk = this.onTrunk.start(this.openFaults(), attack.from);
    for (const { end, fork } of branches.sort((a, b) => a.fork - b.fork)) {
      if (shouldStop()) return;
      onTrunk.apply(trunk.slice(onTrunk.stepCount, fork).map(({ step }) => step));
      this.follow(beginningsOf(end, fork), onTrunk.snapshot());
    }
  }

  private follow(stretch: readonly Path[], from: Snapshot): void {
    const faults = this.openFaults();
    this.onBranch.start(faults, from).apply(stretch.map(({ step }) => step));
    this.onBranch.detectedAt.forEach((step, index) => {
      if (step !== UNDETECTED) this.tests.set(faults[index], stretch[step]);
    });
  }

  private openFaults(): Fault[] {
    return this.workbench.attack.targets.filter((fault) => !this.tests.has(fault));
  }
}
