// Deductive fault simulation (Armstrong): one pass through the good circuit, which deduces for each line the list
// of faults that would flip it.

import type { Fault } from '../../../circuit/faults';
import { controllingValue, isParity } from '../../../circuit/gates';
import { sum } from '../../../support/lists';
import { excitedOn, simulate, type Line, type Outcome } from './lines';

type List = ReadonlySet<Fault>;

export interface Deduction extends Outcome {
  readonly lists: readonly List[];
}

const union = (lists: readonly List[]): Fault[] => [...new Set(lists.flatMap((list) => [...list]))];

/** The inputs of a gate that have its controlling value, and the others. */
export function byControl({ type, inputs }: Line, good: readonly number[]): [number[], number[]] {
  const controls = (input: number): boolean => good[input] === controllingValue(type);
  return [inputs.filter(controls), inputs.filter((input) => !controls(input))];
}

function passedOn(line: Line, good: readonly number[], lists: readonly List[]): Fault[] {
  const [controlling, others] = byControl(line, good).map((inputs) => inputs.map((input) => lists[input]));
  // A parity gate flips if an odd number of its inputs do.
  if (isParity(line.type))
    return union(others).filter((fault) => others.filter((list) => list.has(fault)).length % 2 === 1);
  // With no controlling input, any flip gets through.
  if (controlling.length === 0) return union(others);
  // Otherwise a fault must flip every controlling input, and no other.
  return [...controlling[0]].filter(
    (fault) => controlling.every((list) => list.has(fault)) && !others.some((list) => list.has(fault)),
  );
}

export function deduce(lines: readonly Line[], vector: string): Deduction {
  const good = simulate(lines, vector);
  const lists: List[] = [];
  let work = 0;
  lines.forEach((line, index) => {
    lists.push(new Set([...passedOn(line, good, lists), ...excitedOn(line, good[index])]));
    if (line.kind === 'gate') work += 1 + sum(line.inputs.map((input) => lists[input].size));
  });
  return { lists, work, detected: union(lists.filter((_, line) => lines[line].isEnd)) };
}
