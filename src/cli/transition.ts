// What `atpg` and `grade` do under --model transition.

import type { Command } from 'commander';
import type { Pool } from '../../workers/runtime/pool';
import { gradeTransitions, type TransitionResult } from '../../workers/work/transition';
import { TRANSITION_JOBS } from '../../workers/work/transition-jobs';
import { PROOFS, type Proof } from '../engine/atpg/verdicts';
import { isCombinational, type Design } from '../engine/circuit/design';
import type { Fault } from '../engine/circuit/faults';
import { collapsedTransitions, launchName, pairCycles } from '../engine/circuit/transitions';
import { exportTransitionTest, readTransitionTest } from '../engine/export/transition-tests';
import { namedDesign } from '../engine/formats/documents/named-design';
import { inputNames } from '../engine/formats/tests/columns';
import type { Test } from '../engine/formats/tests/test';
import type { KernelName } from '../engine/sim/machine';
import { Random } from '../engine/support/random';
import { percent } from '../engine/support/words';
import { describeProgress } from './coverage';
import type { DesignOptions } from './design-options';
import { listedFaults, saveUndetected, type FaultOptions } from './fault-options';
import { accept, saveFile } from './files';
import { print, type Row } from './output';
import { runJob } from './running';
import type { ModelOptions } from './transition-options';

type Options = DesignOptions & FaultOptions & ModelOptions;

interface GenerationOptions extends Options {
  readonly engine: string;
  readonly seed: number;
  readonly sample?: number;
  readonly timeLimit?: number;
  readonly out?: string;
}

/** Transition faults collapse by rules of their own. */
async function faultsFor({ circuit }: Design, options: Options): Promise<readonly Fault[]> {
  const listed = options.faultList === 'collapsed' ? undefined : await listedFaults(circuit, options);
  return listed ?? collapsedTransitions(circuit);
}

function report(design: Design, result: TransitionResult, options: Options, json: object, rows: Row[]): void {
  const [{ faults, detected, vectors: pairCount }, { launch }] = [result.tally, result.run];
  const { faults: file, faultList = 'collapsed' } = options;
  const testerCycles = pairCycles(design, pairCount);
  print(
    options,
    {
      ...{ model: 'transition', launch, faultList: file === undefined ? faultList : 'file' },
      ...{ faults, detected, pairCount, vectors: 2 * pairCount, testerCycles, ...json },
    },
    [
      ['scan flip-flops', design.scan.length],
      ['fault model', `transition, ${launchName(design, launch)}`],
      ['fault list', file ?? faultList],
      ['faults', faults],
      ['detected', `${detected} (${percent(detected, faults)})`],
      ...rows,
      ['pairs', pairCount],
      ['tester cycles', testerCycles],
      ['seconds', result.seconds.toFixed(2)],
    ],
  );
  saveUndetected(design.circuit, result.run, options);
}

export async function generateTransitionTest(
  pool: Pool,
  design: Design,
  options: GenerationOptions,
  command: Command,
): Promise<void> {
  if (!isCombinational(design)) command.error('error: transition faults need full scan; add --scan full');
  if (options.engine !== 'auto')
    console.error('warning: transition faults have one generator; --engine is passed over');
  const { launch = 'capture', seed, effort, sample, out } = options;
  const listed = await faultsFor(design, options);
  const drawn =
    sample === undefined ? undefined : new Set(new Random(seed).shuffled(listed).slice(0, sample));
  const faults = drawn ? listed.filter((fault) => drawn.has(fault)) : listed;
  const result = await runJob(
    pool,
    describeProgress,
    (context) => TRANSITION_JOBS.generatePairs(design, context, { launch, seed, effort, faults }),
    options.timeLimit,
  );
  const [{ untestable, aborted }, { pairs }] = [result.tally, result.run];
  const proofs: Partial<Record<Proof, number>> = {};
  for (const proof of result.run.proofs.values()) proofs[proof] = (proofs[proof] ?? 0) + 1;
  report(
    design,
    result,
    options,
    { inputNames: inputNames(design.circuit), ...namedDesign(design), untestable, aborted, proofs, pairs },
    [
      ['untestable', untestable],
      ...Object.entries(proofs).map(([proof, count]) => [`  ${PROOFS[proof as Proof].label}`, count]),
      ['aborted', aborted],
    ],
  );
  if (out) saveFile(out, () => exportTransitionTest({ design, launch, pairs }, out));
}

/** For grading pairs on stuck-at faults: only each second vector's response is observed. */
export function vectorsOfPairs(fallback: Design, [file, text]: [name: string, text: string]): Test {
  const { design, pairs } = accept(file, readTransitionTest(text, fallback));
  return { design, steps: pairs.map(([, second]) => second) };
}

export async function gradeTransitionTest(
  fallback: Design,
  [file, text]: [name: string, text: string],
  options: Options & { readonly kernel: KernelName },
): Promise<void> {
  const { design, launch, pairs, mismatches } = accept(
    file,
    readTransitionTest(text, fallback, options.launch),
  );
  accept(file, { value: pairs, problems: mismatches?.first ?? [] });
  const result = await gradeTransitions(
    design,
    launch,
    pairs,
    await faultsFor(design, options),
    options.kernel,
  );
  report(
    design,
    result,
    options,
    { mismatches: mismatches?.count },
    mismatches ? [['mismatches', mismatches.count]] : [],
  );
}
