// Critical path tracing (Abramovici, Menon and Miller): back from the outputs along the lines whose flip would
// flip an output. Branches do not settle their stem, so each stem is flipped and simulated, which keeps this exact.

import { controllingValue } from '../../../circuit/gates';
import { evaluate, excitedOn, gateCount, simulate, type Line, type Outcome } from './lines';

export interface Tracing extends Outcome {
  readonly isCritical: readonly boolean[];
  /** For each stem with several branches: the lines that flip with it. */
  readonly flips: ReadonlyMap<number, readonly number[]>;
}

/** An input is sensitive if no other input has the controlling value. */
function sensitiveInputs({ type, inputs }: Line, good: readonly number[]): readonly number[] {
  const controlling = inputs.filter((input) => good[input] === controllingValue(type));
  return controlling.length === 0 ? inputs : controlling.length === 1 ? controlling : [];
}

export function branchesOf(lines: readonly Line[], stem: number): number[] {
  const branches: number[] = [];
  for (let line = stem + 1; lines[stem].kind !== 'branch' && lines[line]?.kind === 'branch'; line++)
    branches.push(line);
  return branches;
}

export function traceCriticalPaths(lines: readonly Line[], vector: string): Tracing {
  const good = simulate(lines, vector);
  let work = gateCount(lines);
  const flippedWith = (stem: number): number[] => {
    const flipped = new Set([stem]);
    for (let line = stem + 1; line < lines.length; line++) {
      const { kind, type, inputs } = lines[line];
      if (!inputs.some((input) => flipped.has(input))) continue;
      if (kind === 'gate') work++;
      const values = inputs.map((input) => good[input] ^ Number(flipped.has(input)));
      if (evaluate(type, values) !== good[line]) flipped.add(line);
    }
    return [...flipped];
  };

  const isCritical = lines.map(({ isEnd }) => isEnd);
  const flips = new Map<number, number[]>();
  for (let line = lines.length - 1; line >= 0; line--) {
    const branches = branchesOf(lines, line);
    if (branches.length === 1) isCritical[line] = isCritical[branches[0]];
    if (branches.length > 1) {
      const flipped = flippedWith(line);
      flips.set(line, flipped);
      isCritical[line] = flipped.some((each) => lines[each].isEnd);
    }
    if (lines[line].kind === 'gate' && isCritical[line]) {
      work++;
      for (const input of sensitiveInputs(lines[line], good)) isCritical[input] = true;
    }
  }
  const detected = lines.flatMap((line, at) => (isCritical[at] ? excitedOn(line, good[at]) : []));
  return { isCritical, flips, detected, work };
}
