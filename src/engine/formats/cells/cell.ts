// A standard cell, whichever library describes it.

import { range } from '../../support/lists';
import { evaluate, pinsOf, substituted, type Logic } from './logic';

/** In a cell's functions, the value that its flip-flop holds. */
export const STATE = '@state';

export interface CellRegister {
  /** The flip-flop captures when this rises. */
  readonly clock: Logic;
  readonly next: Logic;
  /** Asynchronous clears and sets. The first that is active wins. */
  readonly forces: readonly { readonly when: Logic; readonly value: number }[];
}

export interface Cell {
  readonly inputs: readonly string[];
  readonly outputs: ReadonlyMap<string, Logic>;
  readonly register?: CellRegister;
  /** Its pins as Verilog connects them by position, where that is known. */
  readonly order?: readonly string[];
  /** Why it cannot be modelled, as the end of a sentence that starts with its name. */
  readonly unfit?: string;
  /** Whether it is unfit only as a cell, and can be read as a module of the design. */
  readonly isComposite?: boolean;
}

/** A cell by its name. Cells are worked out when they are asked for, since a netlist uses few of a library's. */
export type CellLibrary = ReadonlyMap<string, () => Cell>;

export const unfitCell = (unfit: string): Cell => ({ inputs: [], outputs: new Map(), unfit });

export const LATCH = 'is a latch; only edge-triggered flip-flops are modelled';
export const TRI_STATE = 'is a tri-state; use a multiplexer';
export const CLOCK_GATE = 'gates the clock; use an enable instead';

const MOST_FORCING_PINS = 8;

/** Libraries say what a cell does while clear and set are both active. Here those act at the clock edge. */
export function whileNotForced(logic: Logic, { forces }: CellRegister): Logic {
  const pins = [...new Set(forces.flatMap(({ when }) => [...pinsOf(when)]))].slice(0, MOST_FORCING_PINS);
  const valueIn = (row: number, pin: string): boolean => ((row >> pins.indexOf(pin)) & 1) === 1;
  const idle = range(2 ** pins.length).find((row) =>
    forces.every(({ when }) => !evaluate(when, (pin) => valueIn(row, pin))),
  );
  return substituted(logic, (pin) =>
    idle !== undefined && pins.includes(pin) ? valueIn(idle, pin) : undefined,
  );
}

const POWER = /^(vdd|vcc|vpwr|vpb|vnw|kapwr|v(dd|cc)[a-z]{1,3}\d?)!?$/i;
const GROUND = /^(gnd|vss|vgnd|vnb|vpw|vss[a-z]{1,3}\d?)!?$/i;

/** The value of a supply pin, known by its name. */
export function supplyValue(name: string): boolean | undefined {
  return POWER.test(name) || (GROUND.test(name) ? false : undefined);
}

export const isSupply = (name: string): boolean => supplyValue(name) !== undefined;
