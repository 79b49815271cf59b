/** A cube: "0", "1" or "-" (either) for each variable. */
export type Cube = string;

/** As a present state, every state; as a next state, don't care. */
export const ANY_STATE = -1;

export interface Transition {
  readonly inputs: Cube;
  readonly from: number;
  readonly to: number;
  readonly outputs: Cube;
}

/** A Mealy machine. What no transition covers is don't care. */
export interface StateTable {
  readonly name: string;
  readonly inputNames: readonly string[];
  readonly outputNames: readonly string[];
  readonly stateNames: readonly string[];
  readonly reset: number;
  readonly transitions: readonly Transition[];
}

export function overlap(a: Cube, b: Cube): boolean {
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && a[index] !== '-' && b[index] !== '-') return false;
  }
  return true;
}

export function contains(outer: Cube, inner: Cube): boolean {
  for (let index = 0; index < outer.length; index++)
    if (outer[index] !== '-' && outer[index] !== inner[index]) return false;
  return true;
}

export function transitionsFrom({ transitions }: StateTable, state: number): Transition[] {
  return transitions.filter(({ from }) => from === state || from === ANY_STATE);
}
