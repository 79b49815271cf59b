// What a netlist's reader may be told besides its text.

import type { CellLibrary } from '../cells/cell';

export interface ReadSettings {
  /** Verilog's top module; by default the one that no other uses. */
  readonly top?: string;
  /** Where several files were joined: the modules of the one that the user opened, among which the top is. */
  readonly mainModules?: readonly string[];
  /** Which data pin of a .bench MUX comes first: the one for select = 0, as by default, or as ABC has it. */
  readonly mux?: 'zero-first' | 'one-first';
  /** 1 gives the circuit that release 0.1 gave, which a project that it saved depends on. */
  readonly reader?: 1;
  /** Told when the wait for Yosys begins. */
  readonly onYosys?: () => void;
}

export interface ReadOptions extends ReadSettings {
  readonly libraries?: readonly CellLibrary[];
}
