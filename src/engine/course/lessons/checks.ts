// The checks that a lesson's task can ask for. Each works out its verdict afresh from the student's work.

import { locates } from '../../atpg/diagnosis/location';
import { generateTests } from '../../atpg/flow';
import { PROOFS } from '../../atpg/verdicts';
import { flipFlopName, type Circuit } from '../../circuit/circuit';
import {
  ALWAYS_CLOCKED,
  fullScan,
  isCombinational,
  makeDesign,
  rolesOf,
  type Design,
} from '../../circuit/design';
import { collapsedFaults } from '../../circuit/faults';
import { quoted } from '../../circuit/problems';
import type { Step } from '../../circuit/steps';
import { transitionName } from '../../circuit/transitions';
import { readTransitionTest } from '../../export/transition-tests';
import { readTest } from '../../formats/tests';
import type { Task } from '../../formats/documents/lesson-file';
import { designNamed } from '../../formats/documents/named-design';
import type { Work } from '../../formats/documents/project-file';
import { testLengthBound } from '../../measures/bound';
import { groupShapes } from '../../measures/structure';
import { grade, UNDETECTED } from '../../sim/fault-simulator';
import { LogicSimulator } from '../../sim/logic';
import { gradePairs } from '../../sim/transition-simulator';
import { counted, percent, roughly } from '../../support/words';
import { gate } from '../../labs/gated-clock/activation';
import { originalOf, Unsuitable } from '../../labs/gated-clock/original';
import { testVariant } from '../../labs/gated-clock/variants';
import { DEFAULT_BUDGET, VARIANTS } from '../../labs/gated-clock/words';
import { DEFAULT_LAB, studyVirtually } from '../../labs/parallel-sat/study';
import { faultIn, Unfit, unfit, type Verdict } from './verdict';
import { WORKED_CHECKS } from './worked-checks';

export type { Verdict };

interface Limits {
  readonly mostClocks?: number;
  readonly mostScan?: number;
}

function withinLimits(design: Design, plain: Design, { mostClocks = 1, mostScan = 0 }: Limits): Design {
  // Where a group can be stopped, the flip-flops in no group are on a clock of their own.
  const canStop = design.anySubset || design.groups.length > 1;
  const clocks = design.groups.length + Number(canStop && rolesOf(design).includes(ALWAYS_CLOCKED));
  if (clocks > mostClocks)
    unfit(`The design has ${counted(clocks, 'clock')}; the task allows ${mostClocks}.`);
  if (canStop && mostClocks === 1) unfit('The task has one clock, which cannot be stopped.');
  if (design.scan.length > mostScan)
    unfit(`The design scans ${counted(design.scan.length, 'flip-flop')}; the task allows ${mostScan}.`);
  if (design.start !== plain.start) unfit(`The task starts from ${START_WORDS[plain.start]}.`);
  return design;
}

const START_WORDS = { unknown: 'the unknown state', reset: 'reset, once', resettable: 'reset, at will' };

const designIn = ({ design }: Work, plain: Design): Design =>
  designNamed(design, plain, (cause) => unfit(`${cause}.`));

/** A test in JSON brings its own design, and then that one must keep the limits. */
function testIn(
  work: Work,
  plain: Design,
  limits: Limits & { mostVectors: number },
): { design: Design; steps: readonly Step[] } {
  if (!work.vectors?.trim()) unfit('There are no vectors yet.');
  const { value: test, problems } = readTest(work.vectors, designIn(work, plain));
  if (!test) unfit(`Line ${problems[0].line} of the vectors: ${problems[0].message}.`);
  withinLimits(test.design, plain, limits);
  if (test.steps.length > limits.mostVectors)
    unfit(`The test has ${counted(test.steps.length, 'vector')}; the task allows ${limits.mostVectors}.`);
  return test;
}

type Checks = {
  [Name in Task['check']]: (
    task: Extract<Task, { check: Name }>,
    work: Work,
    plain: Design,
  ) => Verdict | Promise<Verdict>;
};

const CHECKS: Checks = {
  ...WORKED_CHECKS,

  acyclic(task, work, plain) {
    const design = withinLimits(designIn(work, plain), plain, task);
    const nameOf = (flipFlop: number): string => flipFlopName(plain.circuit, flipFlop);
    const loose = rolesOf(design).indexOf(ALWAYS_CLOCKED);
    if (loose >= 0) unfit(`${nameOf(loose)} is in no group, and is not scanned.`);
    const cycle = groupShapes(design).find(({ exampleCycle }) => exampleCycle.length > 0)?.exampleCycle;
    return {
      passed: !cycle,
      found: cycle
        ? `A cycle remains: ${[...cycle, cycle[0]].map(nameOf).join(' → ')}.`
        : 'No group has a cycle.',
    };
  },

  bound(task, work, plain) {
    const { value } = testLengthBound(withinLimits(designIn(work, plain), plain, task)).bound;
    return { passed: value <= task.most, found: `The bound is ${roughly(value)}.` };
  },

  async untestable(task, work, plain) {
    const design = withinLimits(designIn(work, plain), plain, task);
    const fault = faultIn(plain.circuit, work.fault ?? unfit('No fault is selected.'));
    const run = await generateTests(design, { engine: 'auto', seed: 1, faults: [fault] });
    const proof = run.proofs.get(fault);
    if (proof) return { passed: true, found: `${work.fault} is untestable: ${PROOFS[proof].label}.` };
    return {
      passed: false,
      found: `${work.fault} ${run.detectedAt[0] === UNDETECTED ? 'could not be proved untestable' : 'has a test'}.`,
    };
  },

  detect(task, work, plain) {
    const { design, steps } = testIn(work, plain, task);
    const [step] = grade(design, Int32Array.of(faultIn(plain.circuit, task.fault)), steps);
    return step === UNDETECTED
      ? { passed: false, found: `${task.fault} is not detected by ${counted(steps.length, 'vector')}.` }
      : { passed: true, found: `Vector ${step + 1} detects ${task.fault}.` };
  },

  coverage(task, work, plain) {
    const { design, steps } = testIn(work, plain, task);
    const faults = collapsedFaults(plain.circuit);
    const detected = grade(design, faults, steps).filter((step) => step !== UNDETECTED).length;
    return {
      passed: detected >= task.leastDetected,
      found: `${detected} of ${counted(faults.length, 'fault')} are detected by ${counted(steps.length, 'vector')}.`,
    };
  },

  reach(task, work, plain) {
    const { design, steps } = testIn(work, plain, task);
    const net = plain.circuit.names.indexOf(task.net);
    if (net < 0) unfit(`The circuit has no net ${quoted(task.net)}.`);
    const simulator = new LogicSimulator(design);
    const step = steps.findIndex((each) => (simulator.step(each), simulator.values[net] === task.value));
    return {
      passed: step >= 0,
      found: `${task.net} is ${step >= 0 ? `${task.value} in frame ${step + 1}` : `never ${task.value} in ${counted(steps.length, 'frame')}`}.`,
    };
  },

  locate(task, work, plain) {
    const { design, steps } = testIn(work, plain, task);
    if (!isCombinational(design)) unfit('Diagnosis needs full scan.');
    return locates(design, faultIn(plain.circuit, task.fault), steps);
  },

  transition(task, work, { circuit }) {
    if (!work.pairs?.trim()) unfit('There are no pairs yet.');
    const { value: test, problems } = readTransitionTest(work.pairs, fullScan(circuit), task.launch);
    if (!test) unfit(`Line ${problems[0].line} of the pairs: ${problems[0].message}.`);
    const [fault, given] = [faultIn(circuit, task.fault), counted(test.pairs.length, 'pair')];
    if (test.pairs.length > task.mostPairs)
      unfit(`The test has ${given}; the task allows ${task.mostPairs}.`);
    const [[pair], name] = [
      gradePairs(test.design, task.launch, [fault], test.pairs),
      transitionName(circuit, fault),
    ];
    return pair === UNDETECTED
      ? { passed: false, found: `${name} is not detected by ${given}.` }
      : { passed: true, found: `Pair ${pair + 1} detects ${name}.` };
  },

  gating(task, work, { circuit }) {
    const { variant = 'gated', budget = DEFAULT_BUDGET, aim, loops } = work.gatingLab ?? {};
    const { label } = VARIANTS[variant];
    if (task.variants?.includes(variant) === false) unfit(`The task does not allow the variant “${label}”.`);
    const original = originalOf(circuit);
    const states = loops?.filter((state) => state < original.table.stateNames.length);
    const gating = gate(original, states ? { states } : aim ? { aim } : { budget });
    const { untestable, aborted } = testVariant(original, gating, variant);
    const [stopped, missed] = [variant === 'original' ? 0 : gating.stoppedShare, untestable.length + aborted];
    return {
      passed: 100 * stopped >= task.leastStoppedPercent && missed <= task.mostUntestable,
      found: `“${label}” stops the clock in ${percent(stopped, 1)} of cycles, and leaves ${counted(missed, 'fault')} without a test.`,
    };
  },

  async 'self-test'(task, { selfTest }, { circuit }) {
    const { judgeSelfTest } = await import('./self-test-check');
    return judgeSelfTest(circuit, task, selfTest);
  },

  async 'speed-up'(task, work, { circuit }) {
    // Only virtual processors repeat exactly, and the time-out is not the student's to choose.
    const settings = { ...DEFAULT_LAB, ...work.satLab, simulated: true, timeOut: DEFAULT_LAB.timeOut };
    if (settings.processors > task.mostProcessors)
      unfit(`There are ${settings.processors} processors; the task allows ${task.mostProcessors}.`);
    const [design, fault] = [fullScan(circuit), faultIn(circuit, task.fault)];
    const { single, parallel } = await studyVirtually(design, fault, settings);
    if (parallel.status === 'aborted') unfit('The search ran out of steps.');
    const speedUp = single.time / parallel.time;
    return {
      passed: speedUp >= task.least,
      found: `The speed-up on ${counted(settings.processors, 'processor')} is ${(Math.floor(100 * speedUp) / 100).toFixed(2)}.`,
    };
  },
};

/** `circuit` and `start` are the lesson's own, whatever the student has made of them. */
export async function checkTask(
  circuit: Circuit,
  start: Design['start'],
  task: Task,
  work: Work,
): Promise<Verdict> {
  const check = CHECKS[task.check] as (task: Task, work: Work, plain: Design) => Verdict | Promise<Verdict>;
  try {
    return await check(task, work, makeDesign(circuit, { start }));
  } catch (error) {
    if (error instanceof Unfit) return { passed: false, found: error.message };
    if (error instanceof Unsuitable)
      return { passed: false, found: `The lesson’s circuit cannot be gated: ${error.message}.` };
    throw error;
  }
}
