import type { Design } from '../engine/circuit/design';
import type { Step } from '../engine/circuit/steps';
import { tracked } from './activity';
import { workers } from './computed';

export interface Export {
  readonly label: string;
  readonly detail: string;
  /** Added to the circuit's name, and decides the format. */
  readonly suffix: string;
  readonly needsTest?: boolean;
  write(design: Design, steps: readonly Step[], suffix: string): Promise<string>;
}

const writeTest: Export['write'] = (design, steps, suffix) =>
  workers.analysis.runTask('writeTest', design, steps, suffix);
const writeCircuit: Export['write'] = (design, _, suffix) =>
  workers.analysis.runTask('writeTestableCircuit', design, suffix);

export const EXPORTS: readonly Export[] = [
  {
    label: 'Circuit as BLIF',
    detail: 'Gate for gate, without any test hardware.',
    suffix: '.blif',
    write: (design, _, suffix) => workers.analysis.runTask('writeCircuit', design, suffix),
  },
  {
    label: 'Testable circuit as .bench',
    detail: 'With mode inputs and scan chain; a held flip-flop is a multiplexer.',
    suffix: '_dft.bench',
    write: writeCircuit,
  },
  {
    label: 'Testable circuit as Verilog',
    detail: 'With mode inputs and scan chain; a held flip-flop has a clock enable.',
    suffix: '_dft.v',
    write: writeCircuit,
  },
  {
    label: 'Verilog test bench',
    detail: 'Applies the generated test to that circuit, and checks every response.',
    suffix: '_tb.v',
    needsTest: true,
    write: (design, steps) => workers.analysis.runTask('writeTestBench', design, steps),
  },
  {
    label: 'Test as JSON',
    detail: 'The design and every step, with its clocks.',
    suffix: '.json',
    needsTest: true,
    write: writeTest,
  },
  {
    label: 'Test for HOPE',
    detail: 'Vectors alone, so only for one clock.',
    suffix: '.test',
    needsTest: true,
    write: writeTest,
  },
];

export function exportText(
  { write, suffix }: Export,
  design: Design,
  steps: readonly Step[],
): Promise<string> {
  return tracked('Exporting', () => workers.analysis.terminate(), write(design, steps, suffix));
}
