// The worksheets of the methods that go from the inputs to the outputs.

import type { Circuit } from '../../../circuit/circuit';
import { faultName, type Fault } from '../../../circuit/faults';
import { controllingValue, GATE_NAMES, isParity } from '../../../circuit/gates';
import { counted, listed } from '../../../support/words';
import { simulateConcurrently, visibleIn } from './concurrent';
import { byControl, deduce } from './deductive';
import { excitedOn, simulate, type Line } from './lines';
import { differingIn, passesOf, simulatePass } from './parallel';
import type { Entry, Worksheet } from './worksheet';

interface Telling {
  readonly opening: string;
  readonly closing: (detected: readonly Fault[]) => string;
  readonly entryFor: (line: number) => Omit<Entry, 'line' | 'stop'>;
  readonly sentenceFor: (gate: number) => string;
}

/** One stop for the inputs, one for each gate with its branches, and one for the outputs. */
function forwardSheet(lines: readonly Line[], good: readonly number[], telling: Telling): Worksheet {
  const stops = [{ net: -1, sentence: telling.opening }];
  const entries = lines.map(({ kind, net }, line) => {
    if (kind === 'gate') stops.push({ net, sentence: telling.sentenceFor(line) });
    return { line, stop: stops.length - 1, ...telling.entryFor(line) };
  });
  const detected = [...new Set(entries.flatMap(({ line, faults }) => (lines[line].isEnd ? faults : [])))];
  stops.push({ net: -1, sentence: telling.closing(detected) });
  return { lines, good, entries, stops, detected };
}

const namesOf = (circuit: Circuit, faults: Iterable<Fault>): string[] =>
  Array.from(faults, (fault) => faultName(circuit, fault));

/** "G10 = NAND(1, 0) = 1". */
function evaluation({ name, type, inputs }: Line, output: number, valueOf: (line: number) => number): string {
  return `${name} = ${GATE_NAMES[type]}${inputs.length > 0 ? `(${inputs.map(valueOf).join(', ')}) = ${output}` : ''}`;
}

/** The pass that has `chosen` in it. A word of two bits shows a serial pass beside the good circuit's values. */
export function wordSheet(
  circuit: Circuit,
  lines: readonly Line[],
  vector: string,
  width: number,
  chosen: Fault | null,
): Worksheet {
  const passes = passesOf(lines, width);
  const shown = Math.max(
    0,
    passes.findIndex((faults) => chosen !== null && faults.includes(chosen)),
  );
  const machines = passes[shown];
  const words = simulatePass(lines, vector, machines);
  const good = words.map((word) => word & 1);
  const bitOf = (line: number, bit: number): number => (words[line] >>> bit) & 1;
  const [names, pass] = [namesOf(circuit, machines), `Pass ${shown + 1} of ${passes.length}`];
  const injected = (line: number): string[] =>
    namesOf(
      circuit,
      lines[line].faults.filter((fault) => machines.includes(fault)),
    );
  const entryFor: Telling['entryFor'] = (line) => {
    const word = [0, ...machines].map((_, bit) => bitOf(line, bit)).join('');
    return { word, text: word, faults: differingIn(words[line], machines) };
  };

  const serial: Telling = {
    entryFor,
    opening: `${pass}: the good values are known, and the whole circuit is simulated again with ${names[0]}.`,
    closing: (detected) =>
      detected.length > 0
        ? `An output differs from the good one, so ${names[0]} is detected.`
        : `Every output is as in the good circuit, so ${names[0]} is not detected.`,
    sentenceFor(line) {
      if (injected(line).length > 0)
        return `${lines[line].name} is stuck at ${bitOf(line, 1)}. Its good value is ${good[line]}, so the fault is ${bitOf(line, 1) === good[line] ? 'not ' : ''}excited.`;
      const comparison =
        bitOf(line, 1) === good[line] ? 'as in the good circuit' : `where the good circuit has ${good[line]}`;
      return `${evaluation(lines[line], bitOf(line, 1), (input) => bitOf(input, 1))}, ${comparison}.`;
    },
  };
  const parallel: Telling = {
    entryFor,
    opening: `${pass}: each input’s value fills its word. The first bit is the good circuit, and each other bit has one fault, which a mask forces at its line.`,
    closing: (detected) =>
      `A bit that differs from the first at an output is a detected fault. This pass detects ${listed(namesOf(circuit, detected), 5) || 'none'}.`,
    sentenceFor(line) {
      const { name, type } = lines[line];
      const masks = injected(line).length > 0 ? ` Masks then force ${listed(injected(line))}.` : '';
      const differing = differingIn(words[line], machines).length;
      return `One ${GATE_NAMES[type]} of whole words evaluates gate ${name} for ${counted(machines.length + 1, 'circuit')}.${masks} ${differing === 0 ? 'No bit differs' : counted(differing, 'bit differs', 'bits differ')} from the good ${good[line]}.`;
    },
  };
  const telling = width === 2 && machines.length > 0 ? serial : parallel;
  return { ...forwardSheet(lines, good, telling), passes: { machines: passes, shown } };
}

export function deductiveSheet(circuit: Circuit, lines: readonly Line[], vector: string): Worksheet {
  const [good, { lists }] = [simulate(lines, vector), deduce(lines, vector)];
  const joined = (some: readonly number[], sign: string): string =>
    some.map((line) => `L(${lines[line].name})`).join(` ${sign} `);
  const grouped = (term: string): string => (/ [∪∩−⊕] /.test(term) ? `(${term})` : term);
  const formulaOf = (line: number): string => {
    const [controlling, others] = byControl(lines[line], good);
    const isUnion = controlling.length === 0 && !isParity(lines[line].type);
    const passed =
      controlling.length === 0
        ? joined(others, isUnion ? '∪' : '⊕')
        : others.length === 0
          ? joined(controlling, '∩')
          : `${grouped(joined(controlling, '∩'))} − ${grouped(joined(others, '∪'))}`;
    const own = namesOf(circuit, excitedOn(lines[line], good[line])).map((name) => `{${name}}`);
    return (
      [isUnion || own.length === 0 ? passed : grouped(passed), ...own].filter(Boolean).join(' ∪ ') || '∅'
    );
  };
  const ruleOf = (line: Line): string => {
    const [controlling, others] = byControl(line, good);
    const names = listed(
      controlling.map((input) => lines[input].name),
      3,
    );
    if (line.inputs.length === 0) return 'Only its own fault can flip it.';
    if (line.inputs.length === 1) return 'Whatever flips its input flips it.';
    if (isParity(line.type)) return 'A fault gets through if it flips an odd number of the inputs.';
    if (controlling.length === 0)
      return 'No input is controlling, so a fault that flips any of them gets through.';
    const [verb, them] = controlling.length > 1 ? ['have', 'all of these'] : ['has', 'it'];
    return `${verb === 'has' ? 'Input' : 'Inputs'} ${names} ${verb} the controlling ${controllingValue(line.type)}, so a fault must flip ${them}${others.length > 0 ? ', and no other input' : ''}.`;
  };
  return forwardSheet(lines, good, {
    opening:
      'L(a) lists the faults that flip a. An input has only its own, stuck at the opposite of its value, if that is among the faults simulated. A branch adds its own to its stem’s.',
    closing: (detected) =>
      `The outputs’ lists together are what the vector detects: ${counted(detected.length, 'fault')}, in one pass.`,
    sentenceFor: (line) =>
      `${evaluation(lines[line], good[line], (input) => good[input])}. ${ruleOf(lines[line])}`,
    entryFor(line) {
      const [formula, faults] = [formulaOf(line), [...lists[line]]];
      const members =
        faults.length > 0
          ? `{${listed(namesOf(circuit, faults), 24).replace(/ and (?!\d+ more$)/, ', ')}}`
          : '∅';
      return { formula, faults, text: formula === members ? members : `${formula} = ${members}` };
    },
  });
}

export function concurrentSheet(
  circuit: Circuit,
  lines: readonly Line[],
  vector: string,
  before?: string,
): Worksheet {
  const earlier = before === undefined ? undefined : simulateConcurrently(lines, before).lists;
  const { lists } = simulateConcurrently(lines, vector, earlier);
  const good = lists.map((list) => list.good.output);
  const changesAt = (line: number): string => {
    const { good: own, bad, converged } = lists[line];
    const evaluated = [...bad].filter(([, { isKept }]) => !isKept).map(([fault]) => fault);
    const diverged = evaluated.filter((fault) => !earlier?.[line].bad.has(fault)).length;
    if (own.isKept && evaluated.length + converged.length === 0)
      return 'No event reaches this gate, so its list stays as it was, at no cost.';
    const fates = [
      [diverged, 'diverge'],
      [converged.length, 'converge'],
      [evaluated.length - diverged, 'change'],
      [bad.size - evaluated.length, 'stay'],
    ] as const;
    const told = fates
      .filter(([count]) => count > 0)
      .map(([count, verb]) => counted(count, `bad gate ${verb}s`, `bad gates ${verb}`));
    return `The good gate is ${own.isKept ? 'not ' : ''}evaluated again${told.length > 0 ? `; ${listed(told)}` : ''}.`;
  };
  const listAt = (line: number): string => {
    const [count, visible] = [lists[line].bad.size, visibleIn(lists[line]).length];
    if (count === 0) return 'No fault makes any of its pins differ.';
    return `It has ${counted(count, 'bad gate')}, one for each fault that makes a pin differ. The output is wrong in ${visible === 0 ? 'none of them' : `${visible} of them, which ${visible === 1 ? 'is' : 'are'} visible`}.`;
  };
  return forwardSheet(lines, good, {
    opening: earlier
      ? 'The lists stand as the vector before left them. Only an input that changes makes an event, and only events cost work.'
      : 'An input or branch that is stuck at the opposite of its value is visible: it starts a bad gate at each gate that reads it.',
    closing: (detected) =>
      `The bad gates that are visible at an output are what the vector detects: ${counted(detected.length, 'fault')}.`,
    sentenceFor: (line) =>
      `${evaluation(lines[line], good[line], (input) => good[input])}. ${earlier ? changesAt(line) : listAt(line)}`,
    entryFor(line) {
      const [{ good: own, converged }, faults] = [lists[line], visibleIn(lists[line])];
      if (lines[line].kind !== 'gate') return { faults, text: listed(namesOf(circuit, faults), 24) };
      const bad = [...lists[line].bad].map(([fault, copy]) => ({ fault, ...copy }));
      const texts = bad.map(
        ({ fault, inputs, output }) => `${faultName(circuit, fault)} (${inputs} gives ${output})`,
      );
      return { faults, gates: { good: own, bad, converged }, text: listed(texts, 24) };
    },
  });
}
