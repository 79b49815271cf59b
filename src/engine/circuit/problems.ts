/** Something wrong or doubtful in a user's file. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly line: number;
  readonly message: string;
}

/** What a reader returns: a value unless some problem is an error, and the problems in line order. */
export interface Reading<Value> {
  readonly value: Value | null;
  readonly problems: readonly Problem[];
}

const MOST_LISTED = 100;

/** Collects every problem of one file, so that the user sees them all at once. */
export class ProblemList {
  private readonly problems: Problem[] = [];
  private readonly counts = { error: 0, warning: 0 };

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  error(line: number, message: string): void {
    this.add({ severity: 'error', line, message });
  }

  warning(line: number, message: string): void {
    this.add({ severity: 'warning', line, message });
  }

  finish<Value>(value: Value | null): Reading<Value> {
    const problems = this.problems.toSorted((a, b) => a.line - b.line);
    for (const severity of ['warning', 'error'] as const) {
      const unlisted = this.counts[severity] - MOST_LISTED;
      const line = problems.at(-1)?.line ?? 1;
      if (unlisted > 0) problems.push({ severity, line, message: `${unlisted} more ${severity}s follow` });
    }
    return { value: this.hasErrors ? null : value, problems };
  }

  private add(problem: Problem): void {
    if (++this.counts[problem.severity] <= MOST_LISTED) this.problems.push(problem);
  }
}

export function refusal(line: number, message: string): Reading<never> {
  return { value: null, problems: [{ severity: 'error', line, message }] };
}

/** A user's text inside a message, cut to a readable length. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}
