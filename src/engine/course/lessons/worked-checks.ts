// The checks of methods worked by hand. Any right answer passes, not only ours, and a verdict names no missing part.

import { firstGate, STEM, type Circuit } from '../../circuit/circuit';
import { fullScan, type Design } from '../../circuit/design';
import { faultsOfKind } from '../../circuit/fault-lists';
import { classOf } from '../../circuit/fault-relations';
import { faultName, representative, type Fault } from '../../circuit/faults';
import { quoted } from '../../circuit/problems';
import { controlledNets, makeStep, valuesToText, type Step } from '../../circuit/steps';
import type { Work } from '../../formats/documents/project-file';
import { wordsIn, type WorkedTask } from '../../formats/documents/worked-tasks';
import { detectionsOf } from '../../sim/detections';
import { LogicSimulator } from '../../sim/logic';
import { counted } from '../../support/words';
import { compareWithTests } from '../worked/all-tests';
import { smallestCover } from '../worked/cover';
import { deduce } from '../worked/fault-simulation/deductive';
import { linesOf } from '../worked/fault-simulation/lines';
import { Narrator } from '../worked/generation/narration';
import { playMoves } from '../worked/generation/referee';
import { logicBehind, refusalOf, type Refusal } from '../worked/logic';
import { faultIn, unfit, type Verdict } from './verdict';

function writtenIn({ written = '' }: Work): string {
  return written.trim() || unfit('There is no answer yet.');
}

/** Faults are parted by commas, lines, or a space after their value. "none" is the empty list. */
function faultsIn(circuit: Circuit, work: Work): Fault[] {
  const text = writtenIn(work).replace(/^\{|\}$/g, '');
  const names = /^(none|∅)$/i.test(text) ? [] : text.split(/[,;\n]|(?<=[/@]\s?[01])\s/);
  return [
    ...new Set(names.filter((name) => name.trim() !== '').map((name) => faultIn(circuit, name.trim()))),
  ];
}

function rowsOf(text: string, width: number, what: string): string[] {
  const rows = wordsIn(text);
  const odd = rows.find((row) => row.length !== width || /[^01X]/.test(row));
  return odd === undefined
    ? rows
    : unfit(`${quoted(odd)} is no ${what}: that has ${counted(width, 'value')}, each 0, 1 or X.`);
}

function stepsOf(design: Design, text: string): Step[] {
  const rows = rowsOf(text, controlledNets(design).length, 'vector of this circuit');
  return rows.length > 0
    ? rows.map((row) => makeStep(design, row, undefined))
    : unfit('The task gives no vector.');
}

function accepted<Value extends object>(value: Value | Refusal): Value {
  return 'refusal' in value ? unfit(value.refusal) : value;
}

/** `stray` ends the sentence about a fault that does not belong. */
function compared(
  circuit: Circuit,
  given: readonly Fault[],
  wanted: readonly Fault[],
  stray: string,
  standIn = (fault: Fault): Fault => fault,
): Verdict {
  const isWanted = new Set(wanted);
  const wrong = given.find((fault) => !isWanted.has(standIn(fault)));
  if (wrong !== undefined) return { passed: false, found: `${faultName(circuit, wrong)} ${stray}.` };
  const missing = wanted.length - given.length;
  return missing > 0
    ? { passed: false, found: `Those are right, but ${counted(missing, 'fault is', 'faults are')} missing.` }
    : { passed: true, found: `That is the whole list: ${counted(wanted.length, 'fault')}.` };
}

type WorkedChecks = {
  [Name in WorkedTask['check']]: (
    task: Extract<WorkedTask, { check: Name }>,
    work: Work,
    plain: Design,
  ) => Verdict | Promise<Verdict>;
};

export const WORKED_CHECKS: WorkedChecks = {
  collapse({ list }, work, { circuit }) {
    const [given, wanted] = [faultsIn(circuit, work), faultsOfKind(circuit, list)];
    if (list === 'checkpoints') return compared(circuit, given, wanted, 'is on no checkpoint');
    const classes = given.map((fault) => representative(circuit, fault));
    const second = classes.findIndex((each, at) => classes.indexOf(each) < at);
    if (second >= 0) {
      const [a, b] = [given[classes.indexOf(classes[second])], given[second]].map((fault) =>
        faultName(circuit, fault),
      );
      return { passed: false, found: `${a} and ${b} are equivalent, so one of them is enough.` };
    }
    return compared(circuit, given, wanted, 'dominates another fault, so it can go', (fault) =>
      representative(circuit, fault),
    );
  },

  class(task, work, { circuit }) {
    const fault = faultIn(circuit, task.fault);
    const others = (faults: readonly Fault[]): Fault[] => faults.filter((each) => each !== fault);
    return compared(
      circuit,
      others(faultsIn(circuit, work)),
      others(classOf(circuit, fault)),
      `is not equivalent to ${task.fault} by any gate’s rule`,
    );
  },

  responses(task, work, plain) {
    const { circuit } = plain;
    const simulator = new LogicSimulator(
      plain,
      task.fault === undefined ? null : faultIn(circuit, task.fault),
    );
    const wanted = stepsOf(plain, task.vectors).map((step) => valuesToText(simulator.step(step)));
    const given = rowsOf(writtenIn(work), circuit.outputs.length, 'response');
    if (given.length !== wanted.length)
      unfit(`That is ${counted(given.length, 'response')} for ${counted(wanted.length, 'vector')}.`);
    const wrong = wanted.findIndex((response, step) => response !== given[step]);
    return {
      passed: wrong < 0,
      found: wrong < 0 ? 'Every response is right.' : `The response to vector ${wrong + 1} is wrong.`,
    };
  },

  detected({ vector, list, net: name }, work, { circuit }) {
    const [design, faults] = [fullScan(circuit), faultsOfKind(circuit, list)];
    const [steps, given] = [stepsOf(design, vector), faultsIn(circuit, work)];
    const unlisted = given.find((fault) => !faults.includes(fault));
    if (unlisted !== undefined) unfit(`${faultName(circuit, unlisted)} is not in the task’s list of faults.`);
    if (name === undefined)
      return compared(
        circuit,
        given,
        Array.from(detectionsOf(design, faults, steps)[0], (at) => faults[at]),
        `is not detected by ${vector}`,
      );
    if (!circuit.names.includes(name)) unfit(`The circuit has no net ${quoted(name)}.`);
    const net = circuit.names.indexOf(name);
    const logic = logicBehind(circuit, [], [net]);
    const lines = linesOf(accepted(refusalOf(logic, `The cone of ${name}`) ?? logic), faults);
    const flipping = deduce(lines, vector).lists[
      lines.findIndex((line) => line.net === net && line.pin === STEM)
    ];
    return compared(circuit, given, [...flipping], `does not flip ${name} under ${vector}`);
  },

  async cover({ vectors, list }, work, { circuit }) {
    const [design, faults] = [fullScan(circuit), faultsOfKind(circuit, list)];
    const [detections, offered] = [detectionsOf(design, faults, stepsOf(design, vectors)), wordsIn(vectors)];
    const given = new Set(rowsOf(writtenIn(work), firstGate(circuit), 'vector'));
    for (const vector of given)
      if (!offered.includes(vector)) unfit(`${vector} is not among the task’s vectors.`);
    const countOf = (some: readonly Int32Array[]): number => new Set(some.flatMap((each) => [...each])).size;
    const missed = countOf(detections) - countOf(detections.filter((_, at) => given.has(offered[at])));
    if (missed > 0)
      return {
        passed: false,
        found: `These miss ${counted(missed, 'fault')} that the other vectors detect.`,
      };
    const passed = given.size <= (await smallestCover(detections, faults.length)).chosen.length;
    return {
      passed,
      found: `That is a cover of ${counted(given.size, 'vector')}${passed ? '' : ', but there is a smaller one'}.`,
    };
  },

  'all-tests'(task, work, { circuit }) {
    const cubes = /^none$/i.test(writtenIn(work)) ? [] : rowsOf(writtenIn(work), firstGate(circuit), 'cube');
    const { wrongCube, missingShare } = accepted(
      compareWithTests(circuit, faultIn(circuit, task.fault), cubes),
    );
    if (wrongCube)
      return {
        passed: false,
        found: `${wrongCube} ${wrongCube.includes('X') ? 'holds a vector that ' : ''}is no test for ${task.fault}.`,
      };
    return {
      passed: missingShare === 0,
      found:
        missingShare === 0
          ? `Those are all the tests of ${task.fault}.`
          : `${task.fault} has tests that are not among these.`,
    };
  },

  moves(task, { moves = '' }, { circuit }) {
    const fault = faultIn(circuit, task.fault);
    const game = accepted(playMoves(circuit, fault, task.algorithm, moves));
    if (game.objection) unfit(`Move ${game.validCount + 1} is not valid. ${game.objection}`);
    if (game.verdict === 'open') unfit(`After ${counted(game.validCount, 'move')}, the search is not over.`);
    return { passed: true, found: new Narrator(circuit, fault, task.algorithm).ending(game) };
  },
};
