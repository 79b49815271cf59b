import { ENGINES } from '../engine/atpg/engines';
import * as flow from '../engine/atpg/flow';
import { statusOf, tally, type TestRun } from '../engine/atpg/test-run';
import { proofInWords } from '../engine/atpg/verdicts';
import type { Circuit as Netlist } from '../engine/circuit/circuit';
import { faultName } from '../engine/circuit/faults';
import { testerCycles, valuesToText } from '../engine/circuit/steps';
import { mismatchesOf } from '../engine/export/mismatches';
import { exportTest } from '../engine/export/responses';
import * as formats from '../engine/formats';
import * as faultSimulator from '../engine/sim/fault-simulator';
import { LogicSimulator } from '../engine/sim/logic';
import {
  checkChoice,
  checkSteps,
  checkText,
  checkWhole,
  engineDesign,
  faultOf,
  faultsOf,
  jobFor,
  publicDesign,
} from './bridge';
import { InputError } from './input-error';
import type {
  Design,
  FaultOptions,
  GeneratedTest,
  GenerateOptions,
  GradedFault,
  Grading,
  Observation,
  Step,
  Tally,
  Test,
  TestedFault,
} from './types';

/** Three-valued simulation from the start state, of the good circuit or of the one with `fault`. */
export function simulate(
  design: Design,
  steps: readonly Step[],
  { fault }: { readonly fault?: string } = {},
): Observation[] {
  const inner = engineDesign(design);
  checkSteps(steps, inner);
  const simulator = new LogicSimulator(inner, fault === undefined ? null : faultOf(inner.circuit, fault));
  const outputCount = inner.circuit.outputs.length;
  return steps.map((step) => {
    const seen = valuesToText(simulator.step(step));
    return { outputs: seen.slice(0, outputCount), scan: seen.slice(outputCount) };
  });
}

function gradedFaults(netlist: Netlist, faults: Int32Array, detectedAt: Int32Array): GradedFault[] {
  return Array.from(faults, (fault, index) => ({
    fault: faultName(netlist, fault),
    detectedAt: detectedAt[index] === faultSimulator.UNDETECTED ? null : detectedAt[index],
  }));
}

/** Fault simulation: which faults the steps detect, and when. */
export function grade(design: Design, steps: readonly Step[], options: FaultOptions = {}): Grading {
  const inner = engineDesign(design);
  checkSteps(steps, inner);
  const faults = faultsOf(inner.circuit, options.faults);
  const results = gradedFaults(inner.circuit, faults, faultSimulator.grade(inner, faults, steps));
  const detected = results.filter(({ detectedAt }) => detectedAt !== null).length;
  return { faults: faults.length, detected, testerCycles: testerCycles(inner, steps.length), results };
}

function tallyOf(run: TestRun): Tally {
  const { faults, detected, untestable, aborted } = tally(run);
  return { faults, detected, untestable, aborted };
}

function testedFaults(netlist: Netlist, run: TestRun): TestedFault[] {
  return gradedFaults(netlist, run.faults, run.detectedAt).map((graded, index) => {
    const [status, name] = [statusOf(run, index), run.proofs.get(run.faults[index])];
    if (status !== 'untestable' || !name) return { ...graded, status };
    const { reason, logic } = proofInWords(netlist, name);
    return { ...graded, status, proof: `${reason} ${logic}` };
  });
}

/** Generates a test on the caller's thread. It is the one that `faultlens atpg` gives for the same seed. */
export async function generateTests(design: Design, options: GenerateOptions = {}): Promise<GeneratedTest> {
  const inner = engineDesign(design);
  const { engine = 'auto', seed = 1, effort = 1, onProgress } = options;
  checkChoice('engine', engine, Object.keys(ENGINES));
  checkWhole('seed', seed, 0, 2 ** 32 - 1);
  checkWhole('effort', effort, 1, 1000);
  const faults = options.faults && [...faultsOf(inner.circuit, options.faults)];
  const job = jobFor(options, ({ run }: flow.FlowProgress) => onProgress?.(tallyOf(run)));
  const run = await flow.generateTests(inner, { engine, seed, effort, faults }, job);
  return {
    ...tallyOf(run),
    steps: run.steps,
    testerCycles: testerCycles(inner, run.steps.length),
    results: testedFaults(inner.circuit, run),
  };
}

/** Reads any test format, which the content decides. A JSON test brings its own design, which then wins. */
export function readTest(text: string, design: Design, fileName = 'test'): Test {
  checkText('a test’s text', text);
  const { value, problems } = formats.readTest(text, engineDesign(design));
  if (!value) throw new InputError(fileName, problems);
  const mismatches = mismatchesOf(value);
  return {
    design: publicDesign(design.circuit, value.design),
    steps: value.steps,
    ...(mismatches && { mismatches: mismatches.count }),
    warnings: [...problems, ...(mismatches?.first ?? [])],
  };
}

/** The text of a file of this name: `.test` for HOPE, `.csv`, `.stil`, `.vcd`, or else JSON, which can hold any test. */
export function writeTest(design: Design, steps: readonly Step[], fileName: string): string {
  const inner = engineDesign(design);
  checkSteps(steps, inner);
  checkText('fileName', fileName);
  return exportTest({ design: inner, steps }, fileName);
}
