// What the jobs that generate or grade a test report.

import { coverageCurve, tally, type Curve, type Tally, type TestRun } from '../../src/engine/atpg/test-run';
import type { Ending } from '../../src/engine/support/job';
import type { JobContext } from '../runtime/job-context';

export interface Coverage {
  readonly tally: Tally;
  readonly curve: Curve;
  readonly seconds: number;
}

export interface TestProgress extends Coverage {
  readonly phase: string;
}

export interface TestResult extends Coverage {
  readonly run: TestRun;
  readonly endedBy: Ending;
}

export function coverageOf(run: TestRun, context: JobContext<never>): Coverage {
  return { tally: tally(run), curve: coverageCurve(run), seconds: context.elapsedSeconds() };
}
