// The library's values are plain data with names in them, so that the engine's arrays and numbers can change.

/** Something wrong or doubtful in a file. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly line: number;
  readonly message: string;
}

/** Comes from `readCircuit`; a copy will not do. Names are in the order of declaration. */
export interface Circuit {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly flipFlops: readonly string[];
  readonly gateCount: number;
  readonly warnings: readonly Problem[];
}

/** A circuit with its clock groups, its scan chain and its start state. */
export interface Design {
  readonly circuit: Circuit;
  /** Flip-flops by name. One that is in no group and is not scanned is always clocked. */
  readonly groups: readonly (readonly string[])[];
  /** In the order of the chain. */
  readonly scan: readonly string[];
  /** Whether a step may pulse any subset of the groups, and not only one or all. */
  readonly anySubset: boolean;
  /** Every flip-flop starts at X, or at 0 once, or at 0 whenever a step asks. */
  readonly start: 'unknown' | 'reset' | 'resettable';
}

/** One step of a test: load the scan chain, apply the inputs, observe, pulse the clocks. */
export interface Step {
  /** "0", "1" or "X" for each input. */
  readonly inputs: string;
  /** The indexes of the groups that are pulsed; all, if absent. */
  readonly clocks?: readonly number[];
  /** A value for each scan flip-flop. */
  readonly scan?: string;
  /** Only for a resettable design: the step begins with every flip-flop at 0. */
  readonly reset?: boolean;
}

/** What a tester sees in one step, as "0", "1" and "X". */
export interface Observation {
  readonly outputs: string;
  /** What the scan flip-flops capture. */
  readonly scan: string;
}

export interface Test {
  readonly design: Design;
  readonly steps: readonly Step[];
  /** If the file has responses: the number of steps in which the good circuit does not give them. */
  readonly mismatches?: number;
  readonly warnings: readonly Problem[];
}

export interface GradedFault {
  readonly fault: string;
  /** The index of the first step that detects it, or null. */
  readonly detectedAt: number | null;
}

export interface Grading {
  readonly faults: number;
  readonly detected: number;
  readonly testerCycles: number;
  readonly results: readonly GradedFault[];
}

export interface TestedFault extends GradedFault {
  readonly status: 'detected' | 'untestable' | 'aborted';
  /** Why an untestable fault is so, and under which logic: sentences for people, whose wording may change. */
  readonly proof?: string;
}

export interface Tally {
  readonly faults: number;
  readonly detected: number;
  readonly untestable: number;
  /** Neither detected nor proved untestable. */
  readonly aborted: number;
}

export interface GeneratedTest extends Tally {
  readonly steps: readonly Step[];
  readonly testerCycles: number;
  readonly results: readonly TestedFault[];
}

export interface ReadOptions {
  /** Verilog's top module; by default the one that no other uses. */
  readonly top?: string;
  /** Cell libraries, in Liberty or Verilog. */
  readonly cells?: readonly { readonly fileName: string; readonly text: string }[];
  /** Which data pin of a .bench MUX comes first: by default the one for select = 0. ABC means `one-first`. */
  readonly mux?: 'zero-first' | 'one-first';
}

export interface WriteOptions {
  /** Writes .bench gate for gate, and not in the form that other programs need. */
  readonly exact?: boolean;
}

export interface SearchOptions {
  /** Multiplies the limits on work; 1 by default. */
  readonly effort?: number;
  /** Once it is aborted, the search ends at its next pause and returns what it has. */
  readonly signal?: { readonly aborted: boolean };
}

/** The command line's DESIGN flags. */
export interface DesignOptions extends SearchOptions {
  /** `auto` is the fewest groups that are each acyclic; 1 by default. */
  readonly clocks?: number | 'auto';
  readonly method?: 'fvs' | 'optimal' | 'init';
  /** Takase's M, for the method `init`; 4 by default. */
  readonly width?: number;
  /** `cycles` scans the fewest flip-flops that leave each group acyclic. By default, the netlist's own chains. */
  readonly scan?: 'none' | 'cycles' | 'full';
  readonly start?: Design['start'];
}

export type FaultListKind = 'collapsed' | 'all' | 'stems' | 'checkpoints' | 'dominance';

export interface FaultOptions {
  /** Names such as "G8 /0" and "G8->G15 /1"; by default those of `listFaults`. */
  readonly faults?: readonly string[];
}

export interface GenerateOptions extends SearchOptions, FaultOptions {
  readonly engine?: 'auto' | 'random' | 'podem' | 'directed' | 'sat' | 'exact';
  /** The seed of every random choice; 1 by default. */
  readonly seed?: number;
  readonly onProgress?: (soFar: Tally) => void;
}
