// What a netlist says of itself besides its gates.

/** A scan chain that the netlist was built with. Its multiplexers and pins are test hardware, not circuit. */
export interface ScanChain {
  readonly input: string;
  readonly output: string;
  /** From the input on. */
  readonly flipFlops: readonly number[];
  /** For each flip-flop, and then for the output: whether a bit that is shifted in arrives there inverted. */
  readonly inverted: readonly boolean[];
}

export interface BuiltInScan {
  readonly chains: readonly ScanChain[];
  /** The pins that make the chains shift, each with the value at which it does. */
  readonly enables: ReadonlyMap<string, number>;
  /** The inputs that set or clear flip-flops, each with the value at which it does not. */
  readonly resets: ReadonlyMap<string, number>;
}

export interface Origin {
  /** How the source was modelled, a sentence each. */
  readonly notes?: readonly string[];
  /** The inputs as declared, where some are none of the circuit's: clocks, supplies and scan pins. */
  readonly declaredInputs?: readonly string[];
  /** The inputs as release 0.1 read them, where it gave another order. Its test files name none. */
  readonly formerInputs?: readonly string[];
  /** Further names of flip-flops, each with the one that it has here. Release 0.1's test files may use them. */
  readonly flipFlopAliases?: ReadonlyMap<string, string>;
  readonly clock?: { readonly name: string; readonly isFalling: boolean };
  readonly scan?: BuiltInScan;
  /** By pin, where the format numbers its fanout branches. */
  readonly branchNames?: ReadonlyMap<number, string>;
  /** Whether the source gives every flip-flop a value to start with. */
  readonly hasInitialValues?: boolean;
  /** Whether it is a .bench with a MUX, which can be read in two ways. */
  readonly hasMultiplexer?: boolean;
}
