import type { Design } from '../../src/engine/circuit/design';
import type { SearchContext } from '../../src/engine/dft/optimal';
import type { Ending, Job } from '../../src/engine/support/job';
import { nextTurn } from './next-turn';
import type { Pool } from './pool';

const REPORT_INTERVAL_MS = 100;
const LISTEN_INTERVAL_MS = 20;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The pool, the clock and the cancel button of one running job. */
export class JobContext<Progress> {
  private readonly startedAt = Date.now();
  private cancelled = false;
  private outOfTime = false;
  private nextReportAt = 0;
  private reportInterval = REPORT_INTERVAL_MS;
  private listenedAt = Date.now();

  constructor(
    readonly pool: Pool,
    private readonly onProgress: (progress: Progress) => void,
    private readonly timeLimitSeconds = Infinity,
  ) {}

  /** When this share of the time limit will have passed. */
  momentAt(share: number): number {
    return this.startedAt + 1000 * share * this.timeLimitSeconds;
  }

  /** For a listener that would throw most reports away. */
  reportEvery(milliseconds: number): void {
    this.reportInterval = milliseconds;
    this.nextReportAt = Date.now() + milliseconds;
  }

  /** For a job that gave up some work to stay within the limit. */
  runOutOfTime(): void {
    this.outOfTime = true;
  }

  cancel(): void {
    this.cancelled = true;
    this.pool.close();
  }

  /** For work whose tasks cannot watch the clock themselves. */
  async closingPoolOnTime(work: () => Promise<void>): Promise<void> {
    const left = Math.min(this.momentAt(1) - Date.now(), LONGEST_TIMER_MS);
    const timer = setTimeout(() => {
      this.runOutOfTime();
      this.pool.close();
    }, left);
    await work().finally(() => clearTimeout(timer));
  }

  elapsedSeconds(): number {
    return (Date.now() - this.startedAt) / 1000;
  }

  endedBy(): Ending {
    if (this.cancelled) return 'cancellation';
    return this.outOfTime || Date.now() >= this.momentAt(1) ? 'time limit' : 'completion';
  }

  /** For the searches for the best design, whose solvers run in the pool. */
  searchContext(design: Design, effort: number): SearchContext<Progress> {
    return {
      solvers: {
        anneal: (problem) => this.pool.run('anneal', design, problem),
        pack: (problem) => this.pool.run('pack', design, problem),
      },
      job: this.job((progress: Progress) => progress),
      effort,
    };
  }

  /** The engine's side of this job. `describe` runs only for the reports that are passed on. */
  job<Report>(describe: (report: Report) => Progress): Job<Report> {
    return {
      report: (report) => {
        if (Date.now() < this.nextReportAt) return;
        this.nextReportAt = Date.now() + this.reportInterval;
        this.onProgress(describe(report));
      },
      stopped: async () => {
        if (Date.now() >= this.listenedAt + LISTEN_INTERVAL_MS) {
          await nextTurn();
          this.listenedAt = Date.now();
        }
        return this.endedBy() !== 'completion';
      },
    };
  }
}
