import { undetectedFaults, type TestRun } from '../../engine/atpg/test-run';
import type { Design } from '../../engine/circuit/design';
import { request } from '../workspace/computed';
import { currentDocument } from './document';

export interface Export {
  readonly heading: 'The circuit' | 'With its test hardware' | 'The test';
  readonly label: string;
  readonly detail?: string;
  /** Added to the circuit's name, and decides the format. */
  readonly suffix: string;
  readonly needsTest?: boolean;
  write(design: Design, run?: TestRun): Promise<string>;
}

const circuit = (label: string, suffix: string, detail?: string): Export => ({
  ...{ heading: 'The circuit', label, suffix, detail },
  write: (design) => request('Exporting', 'writeCircuit', design, suffix),
});
const testable = (label: string, suffix: string, detail: string): Export => ({
  ...{ heading: 'With its test hardware', label, suffix, detail },
  write: (design) => request('Exporting', 'writeTestableCircuit', design, suffix),
});
const test = (label: string, suffix: string, detail?: string): Export => ({
  ...{ heading: 'The test', label, suffix, detail, needsTest: true },
  write: (design, run) => request('Exporting', 'writeTest', design, run?.steps ?? [], suffix),
});

export const EXPORTS: readonly Export[] = [
  circuit('Circuit as .bench', '.bench', 'In the form that ABC, HOPE and Atalanta accept.'),
  circuit('Circuit as BLIF', '.blif'),
  circuit('Circuit as Verilog', '.v'),
  {
    ...circuit('Fault list for HOPE', '.flt'),
    write: (design) => request('Exporting', 'writeFaultList', design, currentDocument().faultList),
  },
  testable('Testable circuit as .bench', '_dft.bench', 'A held flip-flop is a multiplexer.'),
  testable('Testable circuit as Verilog', '_dft.v', 'A held flip-flop has a clock enable.'),
  test('Test as JSON', '.json', 'The design and every step, with its clocks.'),
  test('Test as CSV', '.csv'),
  test('Test for HOPE', '.test', 'Vectors alone, so only for one clock and no resets.'),
  test('Patterns as STIL', '.stil', 'With responses, for a tester.'),
  test('Waveforms as VCD', '.vcd'),
  test('Timing diagram for WaveDrom', '.wave.json', 'For slides.'),
  {
    ...test('Undetected faults for HOPE', '_undetected.flt'),
    write: (design, run) => request('Exporting', 'writeFaultList', design, run && undetectedFaults(run)),
  },
  {
    ...test('Verilog test bench', '_tb.v', 'Applies it to the testable circuit, and checks every response.'),
    write: (design, run) => request('Exporting', 'writeTestBench', design, run?.steps ?? []),
  },
];
