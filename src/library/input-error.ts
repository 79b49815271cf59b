import type { Problem } from './types';

/** A file that cannot be read. Its message has a line `file:line: cause` for each error. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The errors and the warnings, in the order of their lines. */
  readonly problems: readonly Problem[];

  constructor(fileName: string, problems: readonly Problem[]) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    super(errors.map(({ line, message }) => `${fileName}:${line}: ${message}`).join('\n'));
    this.problems = problems;
  }
}
