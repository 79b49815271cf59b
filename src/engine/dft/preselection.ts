// The three rules of Flottes, Pires, Rouzeyre and Volpe, which choose the registers that are candidates for scan.

import { untestableRegisters } from '../measures/register-testability';
import { registersOf, type Datapath } from '../rtl/datapath';
import { cheapest } from '../support/lists';

export interface Preselection {
  /** Rule 1 leaves these: the paper's R1. */
  readonly untestable: readonly number[];
  /** Rule 2: no other register's scan would help them. */
  readonly forced: readonly number[];
  /** Rule 3: they break the loops and reconvergences that are left. */
  readonly breaking: readonly number[];
  /** False if Algorithm 1 had too many subsets to try, and the choice was greedy. */
  readonly isMinimal: boolean;
}

/** In subsets × units. */
const MOST_WORK = 400_000;

function* subsets(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries())
    for (const rest of subsets(items.slice(index + 1), size - 1)) yield [item, ...rest];
}

export function preselect(datapath: Datapath, mostWork = MOST_WORK): Preselection {
  const untestable = untestableRegisters(datapath, []);
  const forced = untestable.filter((register) =>
    untestableRegisters(
      datapath,
      registersOf(datapath).filter((other) => other !== register),
    ).includes(register),
  );
  const leftBy = (chosen: readonly number[]): number[] =>
    untestableRegisters(datapath, [...forced, ...chosen]);
  // Narrow registers first, so that the first subset to succeed is a cheap one.
  const open = leftBy([]).sort((a, b) => datapath[a].width - datapath[b].width);

  let work = 0;
  for (let size = 0; size <= open.length && work < mostWork; size++) {
    for (const breaking of subsets(open, size)) {
      if ((work += datapath.length) > mostWork) break;
      if (leftBy(breaking).length === 0) return { untestable, forced, breaking, isMinimal: true };
    }
  }
  const breaking: number[] = [];
  for (let left = open; left.length > 0; left = leftBy(breaking))
    breaking.push(
      cheapest(left.slice(0, 32), (register) => leftBy([...breaking, register]).length) ?? left[0],
    );
  return { untestable, forced, breaking, isMinimal: false };
}
