import type { Circuit } from '../circuit/circuit';

/** A unit's input: data, or a select, enable or reset. */
export interface Port {
  readonly role: 'data' | 'control';
  /** The units that drive its bits; none for a constant. */
  readonly sources: readonly number[];
  /** Whether every bit is a different bit of one source, so that it takes any value if that source does. */
  readonly isFilled: boolean;
  /** The sources of which it reads every bit. */
  readonly wholeSources: readonly number[];
  readonly width: number;
}

/** When a value on one data port can be told from the output. */
export type Transparency =
  /** A register, a multiplexer, an inverter. */
  | 'always'
  /** Addition, subtraction and XOR: once the other operand is known. */
  | 'known'
  /** Multiplication, AND and OR: once the other operand is set to its neutral value. */
  | 'neutral'
  | 'never';

export interface Unit {
  readonly kind: 'input' | 'output' | 'register' | 'multiplexer' | 'operator';
  /** A signal's name, or an operator's symbol. */
  readonly name: string;
  readonly width: number;
  readonly line: number;
  readonly ports: readonly Port[];
  readonly transparency: Transparency;
  /** A register's, by bit; −1 where synthesis has removed one. */
  readonly flipFlops: readonly number[];
  readonly hasEnable: boolean;
}

/** The word-level netlist. Units are numbered by their place. */
export type Datapath = readonly Unit[];

export interface VerilogCircuit extends Circuit {
  readonly top: string;
  readonly modules: readonly string[];
  /** How the source was modelled. */
  readonly notes: readonly string[];
  /** After synthesis: where each module is defined, in the lines that `sourceLines` counts. */
  readonly moduleLines?: readonly { readonly name: string; readonly first: number; readonly last: number }[];
  /** Absent from a gate-level netlist. */
  readonly datapath?: Datapath;
}

export function isFromVerilog(circuit: Circuit): circuit is VerilogCircuit {
  return 'modules' in circuit;
}

export function datapathOf(circuit: Circuit): Datapath | undefined {
  return isFromVerilog(circuit) ? circuit.datapath : undefined;
}

export function registersOf(datapath: Datapath): number[] {
  return datapath.flatMap(({ kind }, unit) => (kind === 'register' ? unit : []));
}

export function flipFlopsOf(datapath: Datapath, registers: readonly number[]): number[] {
  return [...new Set(registers.flatMap((register) => datapath[register].flipFlops))].filter(
    (flipFlop) => flipFlop >= 0,
  );
}
