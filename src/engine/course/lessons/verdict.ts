// What every check of a task gives, and how one gives up.

import type { Circuit } from '../../circuit/circuit';
import { faultNamed, type Fault } from '../../circuit/faults';
import { quoted } from '../../circuit/problems';

export interface Verdict {
  readonly passed: boolean;
  /** What was found, as a sentence. */
  readonly found: string;
}

/** Work that cannot be judged, such as a design beyond the task's limits. */
export class Unfit extends Error {}

export function unfit(sentence: string): never {
  throw new Unfit(sentence);
}

export function faultIn(circuit: Circuit, name: string): Fault {
  return faultNamed(circuit, name) ?? unfit(`The circuit has no fault ${quoted(name)}.`);
}
