import type { Design } from '../../engine/circuit/design';
import { pairCycles } from '../../engine/circuit/transitions';
import { percent } from '../../engine/support/words';
import type { Coverage } from '../../state/workspace/jobs';
import type { TermName } from '../kit/glossary';

type FigureRow = readonly [string, TermName, (coverage: Coverage, design: Design) => number | string];

export const PAIR_FIGURES: readonly FigureRow[] = [
  ['Faults', 'transitionFaults', ({ tally }) => tally.faults],
  ['Detected', 'detectedByPair', ({ tally }) => tally.detected],
  ['Untestable', 'untestable', ({ tally }) => tally.untestable],
  ['Aborted', 'aborted', ({ tally }) => tally.aborted],
  ['Coverage', 'coverage', ({ tally }) => percent(tally.detected, tally.faults)],
  ['Pairs', 'pairs', ({ tally }) => tally.vectors],
  ['Cycles', 'pairCycles', ({ tally }, design) => pairCycles(design, tally.vectors)],
  ['Time', 'time', ({ seconds }) => `${seconds.toFixed(1)} s`],
];
