// The complete search for one transition fault: its stuck-at miter on the two frames, with the old value assumed.

import type { Fault } from '../../circuit/faults';
import type { Step } from '../../circuit/steps';
import type { TwoFrames } from '../../circuit/two-frames';
import { Solver } from '../../sat/solver';
import { unknownSnapshot } from '../../sim/snapshot';
import type { Job } from '../../support/job';
import { Miter } from '../sat/miter';
import { siteIn } from './site';

/** A cancel is heard after this many conflicts. */
const CONFLICTS_AT_ONCE = 2000;

export class ExactSearch {
  private readonly solver = new Solver();

  constructor(private readonly frames: TwoFrames) {}

  /** A vector of the two frames, with X outside the fault's cones. `none` is a proof. */
  async find(
    fault: Fault,
    conflictLimit: number,
    job: Pick<Job<never>, 'stopped'>,
  ): Promise<Step | 'none' | 'limit'> {
    const { solver, frames } = this;
    const { condition } = siteIn(frames, fault);
    solver.reset();
    const from = unknownSnapshot(frames.unrolled);
    const miter = new Miter(solver, frames.unrolled, frames.stuckAt(fault), from, 0, [condition >> 1]);
    miter.addFrame();
    for (const literal of [...miter.goal(), miter.goodLiteral(condition)]) solver.addClause([literal]);
    do {
      const answer = solver.solve([], CONFLICTS_AT_ONCE);
      if (answer === 'unsatisfiable') return 'none';
      if (answer === 'satisfiable') return miter.steps((literal) => solver.isTrue(literal))[0];
    } while (solver.conflicts < conflictLimit && !(await job.stopped()));
    return 'limit';
  }
}
