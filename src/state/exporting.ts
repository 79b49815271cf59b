import type { Design } from '../engine/circuit/design';
import type { Step } from '../engine/circuit/steps';
import { tracked } from './activity';
import { workers } from './computed';

export const EXPORTS = {
  test: {
    label: 'Test as JSON',
    detail: 'The design and every step, with its clocks.',
    suffix: '.json',
    needsTest: true,
  },
  hope: {
    label: 'Test for HOPE',
    detail: 'Vectors alone, so only for one clock.',
    suffix: '.test',
    needsTest: true,
  },
} as const;

export type ExportName = keyof typeof EXPORTS;

export function exportText(name: ExportName, design: Design, steps: readonly Step[]): Promise<string> {
  const work = workers.analysis.runTask('writeTest', design, steps, EXPORTS[name].suffix);
  return tracked('Exporting', () => workers.analysis.terminate(), work);
}
