// A gate-level module, as the parser gives it.

import { Gate } from '../../../circuit/gates';

export type Range = readonly [left: number, right: number];

export type Expression =
  | { readonly kind: 'net'; readonly name: string; readonly range: Range | null }
  /** "0", "1", "x" or "z" for each bit, the lowest first. */
  | { readonly kind: 'constant'; readonly bits: string }
  | {
      /** A `bit` is its operand, which must have one bit. `!` is 1 where all bits are 0, and `any` where one is 1. */
      readonly kind: 'concatenation' | 'bit' | '!' | 'any' | '~' | '&' | '|' | '^' | '~^' | '?';
      readonly operands: readonly Expression[];
    };

export interface Connection {
  readonly port: string | null;
  readonly value: Expression | null;
}

export interface Instance {
  readonly kind: 'instance';
  readonly type: string;
  readonly name: string;
  readonly connections: readonly Connection[];
  readonly line: number;
}

export interface Assignment {
  readonly kind: 'assign';
  readonly target: Expression;
  readonly value: Expression;
  readonly line: number;
}

/** A signal, and the value at which it acts. */
export interface Edge {
  readonly signal: Expression;
  readonly level: number;
}

export interface RegisterStatement extends Omit<Assignment, 'kind'> {
  readonly kind: 'register';
  readonly clock: Edge | null;
  /** Asynchronous clears and sets. The first that is active wins. */
  readonly forces: readonly (Edge & { readonly value: number })[];
}

export type Statement = Instance | Assignment | RegisterStatement;

export interface Declaration {
  readonly direction: string | null;
  readonly range: Range | null;
  readonly line: number;
}

export interface Module {
  readonly name: string;
  readonly line: number;
  readonly ports: string[];
  readonly nets: Map<string, Declaration>;
  readonly statements: Statement[];
  /** The registers that are given a start value. */
  readonly initialised: string[];
  /** The copies of pins that a specify block's timing checks drive, each with its pin. */
  readonly delayed: Map<string, string>;
}

export const PRIMITIVES: ReadonlyMap<string, Gate> = new Map(
  Object.entries({
    ...{ and: Gate.And, nand: Gate.Nand, or: Gate.Or, nor: Gate.Nor },
    ...{ xor: Gate.Xor, xnor: Gate.Xnor, buf: Gate.Buffer, not: Gate.Not },
  }),
);
export const SWITCH = /^(bufif[01]|notif[01]|r?[npc]mos|r?tran(if[01])?|pullup|pulldown)$/;
export const STRENGTH = /^(supply|strong|pull|weak|highz)[01]$/;

/** Only `buf` and `not` can have several outputs. */
export const outputCountOf = (type: Gate, pinCount: number): number =>
  type === Gate.Buffer || type === Gate.Not ? pinCount - 1 : 1;
